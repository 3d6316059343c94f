// The installed header, by itself.
#include <mgu/unify.hpp>

#include "tests/catch.hpp"

using namespace mgu::terms;

TEST_CASE("two terms unify") {
  const Term left = parse("f(X, b)");
  const Result result = unify(left, parse("f(a, Y)"));
  REQUIRE(result);
  CHECK(result.unifier().text() == "{X ↦ a, Y ↦ b}");
  CHECK(result.unifier().apply(left) == parse("f(a, b)"));
  CHECK(unify(parse_equations("α → β = int → α list")).unifier().text() == "{α ↦ int, β ↦ int list}");
}

TEST_CASE("a failure has its subterms") {
  const Failure clash = unify(parse("f(X, g(X))"), parse("f(a, h(Y))")).failure();
  CHECK(clash.kind == Failure::Kind::Clash);
  CHECK(clash.left == parse("g(a)"));
  CHECK(clash.message() == "clash between g(a) and h(Y)");

  const Failure cycle = unify(parse_equations("x = f(y), y = g(x)")).failure();
  CHECK(cycle.kind == Failure::Kind::Occurs);
  CHECK(cycle.left == Term::variable("x"));
  CHECK(cycle.right.text() == "f(g(x))");
}

TEST_CASE("terms are built and taken apart") {
  const Term a = Term::variable("a");
  const Term arrow = Term::compound("->", {Term::compound("->", {a, a}), Term::compound("int")});
  CHECK(arrow.text() == "(a -> a) -> int");
  CHECK(arrow == parse("(a→a)→int"));
  CHECK(parse("(a→a)→int").text() == "(a→a)→int");
  CHECK(arrow.name() == "->");
  CHECK(arrow.arguments()[0].arguments()[1].is_variable());
  CHECK(parse("f(y, a, x, y)").variables() == std::vector<std::string>{"y", "x"});
  CHECK(parse("f(y, a, x, y)", "a").variables() == std::vector<std::string>{"a"});
  CHECK_FALSE(a == Term::compound("a"));
  CHECK(unify(a, Term::compound("a")).unifier().bindings().size() == 1);
  CHECK(parse("('a * 'b) * 'c").text() == "('a * 'b) * 'c");
  CHECK(parse("x * y * z").text() == "x * y * z");
}

TEST_CASE("substitutions are values") {
  const Substitution first = parse_substitution("{x ↦ f(y), y ↦ z}");
  const Substitution both = first.then(parse_substitution("{x ↦ a, y ↦ b, z ↦ y}"));
  CHECK(both == Substitution({{"z", Term::variable("y")}, {"w", Term::variable("w")}, {"x", parse("f(b)")}}));
  CHECK(first.is_more_general_than(both));
  CHECK_FALSE(both.is_more_general_than(first));
  CHECK_THROWS_AS(Substitution({{"x", parse("a")}, {"x", parse("b")}}), Error);
}

TEST_CASE("renaming, matching and generalising") {
  CHECK(rename_apart({parse("(⍺→⍺)→⍵"), parse("⍺→⍵→⍵")})[1].text() == "∆→∊→∊");
  CHECK(match(parse("f(X, X)"), parse("f(g(Y), g(Y))"))->text() == "{X ↦ g(Y)}");
  CHECK_FALSE(match(parse("f(X, a)"), parse("f(b, Y)")));
  const Generalization least = generalize({parse("int -> int list"), parse("bool -> bool list")});
  CHECK(least.term.text() == "'a -> 'a list");
  CHECK(least.back[1].text() == "{'a ↦ bool}");
  CHECK_THROWS_AS(generalize({}), Error);
}

TEST_CASE("a malformed text names its place") {
  try {
    parse("f(α,\n  →)");
    FAIL("the text was read");
  } catch (const ParseError& error) {
    CHECK(error.line() == 2);
    CHECK(error.column() == 3);
    CHECK_THAT(error.what(), Contains("expected a term"));
  }
  CHECK_THROWS_AS(parse("a = b"), ParseError);
  CHECK_THROWS_AS(parse_equations("f(x)"), ParseError);
  CHECK_THROWS_AS(parse("a", "z-a"), Error);
}

TEST_CASE("deep and shared terms cost their graph") {
  Term deep = Term::variable("X");
  Term ground = Term::compound("z");
  for (int depth = 0; depth < 100'000; ++depth) {
    deep = Term::compound("s", {deep});
    ground = Term::compound("s", {ground});
  }
  CHECK(unify(deep, ground).unifier().text() == "{X ↦ z}");

  Term wide = Term::variable("X");
  Term twin = Term::variable("Y");
  for (int depth = 0; depth < 200; ++depth) {
    wide = Term::compound("g", {wide, wide});
    twin = Term::compound("g", {twin, twin});
  }
  CHECK(unify(wide, twin).unifier().apply(twin) == wide);
  CHECK(match(wide, twin)->text() == "{X ↦ Y}");
  CHECK(generalize({wide, twin}).back[1].bindings().size() == 1);
  CHECK_THAT(unify(wide, Term::variable("X")).failure().message(), Contains("X occurs in g(g("));
}

TEST_CASE("a cycle may close on a shared part") {
  const Term shared = parse("f(X, Y)");
  const Failure cycle =
      unify({{Term::variable("A"), shared}, {Term::variable("Y"), Term::compound("g", {shared})}}).failure();
  CHECK(cycle.message() == "the occurs check fails, as Y occurs in g(f(X, Y))");
}
