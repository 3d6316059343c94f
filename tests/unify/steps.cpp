// What a grader or an explainer needs: single rules, reading parts of a line, and terms of any store.
#include <fmt/format.h>

#include "tests/catch.hpp"
#include "unify/notation/latex.hpp"
#include "unify/notation/print.hpp"
#include "unify/notation/writer.hpp"

namespace mgu::unify {
namespace {

struct Posed {
  explicit Posed(std::string_view text) : equations(workspace.read_problem(text).equations()) {}

  Workspace workspace;
  std::vector<Equation> equations;
  Printer printer{workspace};
  Writer writer{[this](TermId term) { return printer(term); }};
};

std::string outcome_of(std::string_view problem, Rule rule, std::size_t index) {
  Posed posed(problem);
  const RuleOutcome outcome = apply_rule(posed.workspace.store(), {posed.equations}, rule, index);
  if (const auto* next = std::get_if<RuleState>(&outcome)) return posed.writer.state(*next);
  if (const auto* failure = std::get_if<Failure>(&outcome)) return posed.writer.failure(*failure);
  return std::string(std::get<Inapplicable>(outcome).reason);
}

}  // namespace

TEST_CASE("a rule applies to the chosen equation, or says why not") {
  CHECK(outcome_of("x = a, f(y) = f(y)", Rule::Delete, 1) == "Unify {(x = a)}");
  CHECK(outcome_of("f(x) = f(y)", Rule::Delete, 0) == "its two sides are not the same term");

  CHECK(outcome_of("x = a, f(y, b) = f(c, z), w = a", Rule::Decompose, 1) ==
        "Unify {(x = a), (y = c), (b = z), (w = a)}");
  CHECK(outcome_of("a = a", Rule::Decompose, 0) == "Unify {}");
  CHECK(outcome_of("f(x) = f(x, y)", Rule::Decompose, 0) == "clash between f(x) and f(x, y)");
  CHECK(outcome_of("x = f(y)", Rule::Decompose, 0) == "its left side is a variable");
  CHECK(outcome_of("f(y) = x", Rule::Decompose, 0) == "its right side is a variable");

  CHECK(outcome_of("y = b, a = x", Rule::Orient, 1) == "Unify {(y = b), (x = a)}");
  CHECK(outcome_of("x = y", Rule::Orient, 0) == "its left side is a variable already");
  CHECK(outcome_of("a = b", Rule::Orient, 0) == "its right side is not a variable");

  CHECK(outcome_of("f(x) = y, x = a, z = x", Rule::Eliminate, 1) == "Unify {(f(a) = y), (z = a)} o {x ↦ a}");
  CHECK(outcome_of("x = f(x)", Rule::Eliminate, 0) == "the occurs check fails, as x occurs in f(x)");
  CHECK(outcome_of("a = x", Rule::Eliminate, 0) == "its left side is not a variable");
  CHECK(outcome_of("x = x", Rule::Eliminate, 0) == "its two sides are the same variable");
}

TEST_CASE("an answer is read by the problem's rule for variables") {
  Posed posed("Knows(John, x) = Knows(y, Mother(y))");
  const TermStore& store = posed.workspace.store();
  CHECK(store.is_variable(posed.workspace.read_term("z1")));
  CHECK_FALSE(store.is_variable(posed.workspace.read_term("X")));
  CHECK_FALSE(store.is_variable(posed.workspace.read_term("'a")));
  CHECK(unifies(posed.workspace.store(), posed.workspace.read_substitution("{Mother(John) / x, John / y}"),
                posed.equations));
  CHECK_THROWS_WITH(posed.workspace.read_substitution("{John -> y}"), Contains("`John` is not a variable"));
}

TEST_CASE("the parts of a line of steps are read one after another") {
  Posed posed("list('a) = list(int), bool = 'b");
  const std::string_view line = "= Unify {(bool = ’b)} o {'a -> int} by Eliminate on ('a = int) and so on";
  std::size_t position = line.find('{');
  CHECK(posed.writer.equations(posed.workspace.read_equations(line, &position)) == "{(bool = 'b)}");
  REQUIRE(line.substr(position, 3) == " o ");
  position += 2;
  CHECK(posed.writer.substitution(posed.workspace.read_substitution(line, &position)) == "{'a ↦ int}");
  REQUIRE(line.substr(position, 3) == " by");
  position = line.rfind('(');
  CHECK(posed.writer.equation(posed.workspace.read_equation(line, &position)) == "('a = int)");
  CHECK(line.substr(position) == " and so on");

  position = 3;
  try {
    posed.workspace.read_equations("so {(int = )}", &position);
    FAIL("the text was read");
  } catch (const ReadError& error) {
    CHECK(error.offset == 11);
  }
}

TEST_CASE("substitutions are compared on all variables, or on some") {
  Posed posed("f(x, y) = f(y, x)");
  TermStore& store = posed.workspace.store();
  const std::vector<TermId> own = posed.workspace.variables();
  const auto read = [&](std::string_view text) { return posed.workspace.read_substitution(text); };
  CHECK(is_more_general(store, read("{x := y}"), read("{y := x}")));
  CHECK(is_more_general(store, read("{x := y}"), read("{x := a, y := a}")));
  CHECK_FALSE(is_more_general(store, read("{x := a, y := a}"), read("{x := y}")));
  CHECK_FALSE(is_more_general(store, read("{x := y}"), read("{x := a}")));
  CHECK_FALSE(is_more_general(store, read("{x := z, y := z}"), read("{x := y}")));
  CHECK(is_more_general(store, read("{x := z, y := z}"), read("{x := y}"), own));
}

TEST_CASE("the rules work on a store with links and aliases") {
  const std::array<std::string_view, 6> names{"int", "list", "ints", "a", "b", "c"};
  TermStore store;
  const TermId integer = store.compound(Symbol{0});
  const TermId ints =
      store.make(TermKind::Alias, Symbol{2}, std::array{store.compound(Symbol{1}, {integer})});
  const TermId a = store.variable(outermost, Symbol{3});
  const TermId b = store.variable(outermost + 1, Symbol{4});
  const TermId c = store.variable(generic, Symbol{5});
  store.link(a, store.compound(Symbol{1}, {b}));
  CHECK(equal(store, ints, store.compound(Symbol{1}, {integer})));

  const TermPrinter print = [&](TermId term) {
    const std::string name(names.at(static_cast<std::size_t>(store.symbol(term))));
    return store.arguments(term).empty() ? name : fmt::format("{} {}", print(store.arguments(term)[0]), name);
  };
  const RuleTrace trace =
      solve_by_rules(store, {{substitute(store, {}, a), substitute(store, {}, ints)}, {c, b}});
  CHECK(Writer(print, true).steps(trace) ==
        "Unify {(b list = int list), (c = b)}\n"
        "= Unify {(b = int), (c = b)} by Decompose on (b list = int list)\n"
        "= Unify {(c = int)} o {b -> int} by Eliminate on (b = int)\n"
        "= Unify {} o {c -> int} o {b -> int} by Eliminate on (c = int)\n"
        "= {b -> int, c -> int}\n");
  CHECK(store.find(b) == b);
}

TEST_CASE("text stays text in LaTeX") {
  CHECK(latex_math("α list") == "\\alpha \\ \\mathit{list}");
  CHECK(latex_math("{x↦a→b}") == "\\{x\\mapsto a\\to b\\}");
  CHECK(latex_math("\\def$%#&_") == "\\backslash \\mathit{def}\\$\\%\\#\\&\\_");
  CHECK(latex_math("é漢") == "\\textit{é}\\mbox{[U+6F22]}");
}

}  // namespace mgu::unify
