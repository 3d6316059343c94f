// Answers as the students of many courses write them. The answers are made up.
#include "tests/teach/answers.hpp"

namespace mgu::teach {
namespace {

using namespace answers;

void check_all(const Problem& problem, Verdict verdict, std::initializer_list<const char*> texts) {
  std::vector<Row> rows;
  for (const char* text : texts) rows.push_back({text, verdict});
  check(problem, rows);
}

TEST_CASE("a type among labels and remarks") {
  const Problem problem{.kind = Kind::TypeOf, .question = "fun g y -> g y"};
  check_all(problem, correct,
            {"f :: (a -> b) -> a -> b\nbecause g is applied to y",
             "g :: (a -> b) -> a -> b",
             "The principal type is (a -> b) -> a -> b.",
             "Type:\n  ('a -> 'b) ->\n  'a -> 'b",
             "(a -> b)\n -> a -> b",
             "τ = (α → β) → α → β",
             "⊢ fun g y -> g y : (X → Y) → X → Y",
             "val it = fn : ('a -> 'b) -> 'a -> 'b",
             "It has type (t1 -> t2) -> t1 -> t2, since g takes y, so the result is t2",
             "(a -> b) -> a -> b -- application",
             "(a -> b) -> a -> b (this is just apply)",
             "(a -> b) -> a -> b is the most general type",
             "(a -> b) -> a -> b, where a and b are any types",
             "(a -> b) -> a -> b. There is no clash.",
             "(a -> b) -> a -> b for all a, b",
             "(a -> b) -> a -> b, e.g. (int -> int) -> int -> int",
             "(a -> b) -> a -> b or equivalently with other names",
             "(a -> b) -> a -> b, or (c -> d) -> (c -> d)",
             "y : a\ng : a -> b\nso the type is (a -> b) -> a -> b",
             "Since g is applied to y, the type is (a -> b) -> a -> b",
             "I think it is (a -> b) -> a -> b",
             "I think it's (a -> b) -> a -> b",
             "That’s ('s -> 't) -> 's -> 't.",
             "We obtain (a -> b) -> a -> b",
             "The expected type is (a -> b) -> a -> b",
             "(a -> b) -> a -> b\nThe result has type b.",
             "(a -> b) -> a -> b\nNothing forces y to be int or bool.",
             "(a -> b) -> a -> b\nOtherwise g y would fail",
             "(a -> b) -> a -> b (a and b arbitrary)",
             "Fun(Fun(a, b), Fun(a, b))",
             "for all a b. (a -> b) -> a -> b",
             "$(\\alpha \\to \\beta) \\to \\alpha \\to \\beta$",
             "(alpha --> beta) --> alpha --> beta",
             "(Tx -> Ty) -> Tx -> Ty",
             "(`a -> `b) -> `a -> `b",
             "\"(𝛼 → 𝛽) → 𝛼 → 𝛽\""});
  check_all(problem, wrong,
            {"f :: a -> b -> a", "The type is int, because it is a number", "It is untypable"});
  check_all(
      problem, unreadable,
      {"see my scanned page", "dunno", "no idea", "I can't type this", "?", "y : a\ng : a -> b",
       "(a -> b) -> a -> b or a -> a", "(a -> b) -> a -> b\na -> a", "(a -> b) -> a -> b (or untypable)",
       "(a -> b) -> a -> b / untypable", "(a -> b) -> a -> b, maybe int", "(a -> b) -> a -> b\nuntypable",
       "either (a -> b) -> a -> b or int", "not (a -> b) -> a -> b",
       "(a -> b) -> a -> b\nIt could also be a -> a", "(a -> b) -> a -> b but it might be untypable",
       "(a -> b) -> a -> b, if not then untypable", "(a -> b) -> a -> b\n-> (",
       "(a -> b) -> a -> b because of g, or else a -> a"});
  check_all({.kind = Kind::TypeOf, .question = "fun x -> [x + 1]"}, correct,
            {"Nat → List Nat", "Integer -> [Integer]", "number -> list(number)", "int -> (int list)"});
}

TEST_CASE("a product written with the letter x") {
  const Problem problem{.kind = Kind::TypeOf, .question = "fun x -> ([x], x, 1)"};
  check_all(
      problem, correct,
      {"'a -> 'a list x 'a x int", "x -> x list * x * int", "fun x -> ([x], x, 1) : α -> α list x α x int"});
  check_all(problem, wrong, {"'a -> 'a x 'a x int"});
}

TEST_CASE("ways to say that there is no answer") {
  for (const Problem& problem : {Problem{.kind = Kind::TypeOf, .question = "fun g -> g g"},
                                 Problem{.kind = Kind::Unify, .question = "g(x) = x"}}) {
    check_all(problem, correct,
              {"false.",
               "No",
               "FAIL!",
               "It is untypable",
               "untypeble",
               "This term has no type.",
               "Doesn't type check",
               "ill-typed",
               "There is no unifier",
               "can’t be unified",
               "They do not unify because x occurs in g(x)",
               "occurs check",
               "Fails the occurs check",
               "not unifiable (occurs check)",
               "mgu = ⊥",
               "impossible",
               "Error: infinite type",
               "The mgu does not exist",
               "non-unifiable",
               "ununifiable",
               "DNE",
               "type error: 'a = 'a -> 'b",
               "No, it would be circular",
               "g is applied to itself, so it cannot be typed",
               "Unification fails",
               "untypable because it would have to be int or bool",
               "fail, x = g(x)",
               "Answer: none",
               "There isn't one.",
               "I don't think it has a type"});
    check_all(problem, unreadable,
              {"not sure", "I failed to do this one", "no time", "it does not fail", "no clash", "n/a"});
  }
  check_all({.kind = Kind::TypeOf, .question = "fun g -> g g"}, unreadable,
            {"untypable or 'a -> 'b", "untypable / 'a -> 'b", "untypable\n'a -> 'b",
             "untypable (or maybe 'a)", "'a -> 'b, otherwise untypable", "untypable, 'a -> 'b"});
  check_all({.kind = Kind::Unify, .question = "g(x) = x"}, unreadable,
            {"fail or {x -> g(x)}", "fail\n{x -> g(x)}", "x = g(x) or fail", "fail; {}"});
}

TEST_CASE("a unifier in other forms") {
  const Problem problem{.kind = Kind::Unify, .question = "g(x, y) = g(h(y), a)"};
  check_all(problem, correct,
            {"{h(y) / x}; {a / y}",
             "{h(y) / x}\n{a / y}",
             "{x -> h(y)}, then {y -> a}",
             "[a/y][h(y)/x]",
             "[h(y)/x][a/y]",
             "S = [x := h(a), y := a]",
             "mgu(g(x, y), g(h(y), a)) = {x/h(a), y/a}",
             "Yes, with x = h(a), y = a",
             "The most general unifier is θ = {x ← h(a), y ← a}.",
             "x = h(a) and y = a",
             "[(x, h(a)), (y, a)]",
             "<x := h(a), y := a>",
             "⟨x ↦ h(a), y ↦ a⟩",
             "σ(x) = h(a), σ(y) = a",
             "x = h(a) & y = a",
             "{h(a) = x, a = y}",
             "- x = h(a)\n- y = a",
             "x = h(a),\ny = a ;\nfalse.",
             "{y -> a} o {x -> h(y)} o id = {x -> h(a), y -> a}",
             "X = h(a),\nY = a.",
             "{x: h(a), y: a}",
             "{x <- h(a), y <- a}",
             "x ↦ h(a)   (from the first argument)\ny ↦ a",
             "unifiable: {x = h(a), y = a}",
             "{x -> h(a), y -> a} since y must be a",
             "{x -> h(a), y -> a}\nBoth sides become g(h(a), a).",
             "\\{x \\mapsto h(a), y \\mapsto a\\}",
             "Unify {g(x, y) = g(h(y), a)}\n= Unify {y = a} o {x -> h(y)}\n= {x -> h(a), y -> a}"});
  check_all(problem, wrong,
            {"{a / y}; {h(y) / x}", "x = h(y), y = a", "mgu: {x -> h(a)}", "they cannot be unified"});
  check_all(problem, unreadable,
            {"{x -> h(a), y -> a} or {x -> a}", "{x -> h(a), y -> a}\n{x -> a}",
             "{x -> h(a), y -> a}; {y -> b}", "x = h(a)\ny = (a", "x = h(a), y = a hopefully", "on paper"});
  check_all({.kind = Kind::Unify, .question = "f(X, Y) = f(Y, a)"}, correct, {"X = Y, Y = a."});
  check_all({.kind = Kind::Unify, .question = "f(X) = f(X)"}, correct,
            {"true.", "trivial", "the empty substitution", "σ = ∅"});
  check_all({.kind = Kind::Unify, .question = "α₁ → β = int → α₁"}, correct, {"alpha1 = Int, beta = Int"});
  check_all({.kind = Kind::Unify, .question = "'a = 'b list"}, correct, {"a = [b]"});
}

TEST_CASE("steps in other courses' forms") {
  const Problem problem{.kind = Kind::Steps, .question = "g(x, y) = g(h(y), a), b = z"};
  check_all(
      problem, correct,
      {"= {x = h(y), y = a, b = z} by Decomposition\n= {x = h(y), y = a, z = b} by Swap\n"
       "= {x = h(a), y = a, z = b} by variable elimination\n= {x -> h(a), y -> a, z -> b}",
       "{g(x, y) ≐ g(h(y), a), b ≐ z}\n⇒ {x ≐ h(y), y ≐ a, b ≐ z} (decomp)\n⇒ {x ≐ h(a), y ≐ a, b ≐ z} "
       "[subst y]\n"
       "⇒ {x ≐ h(a), y ≐ a, z ≐ b} -- flip\nThis is in solved form.",
       "Step 1: Decompse: x = h(y), y = a, b = z\nStep 2: Orient: x = h(y), y = a, z = b\n"
       "Step 3: Eliminate: x = h(a), y = a, z = b\nSo the mgu is {h(a)/x, a/y, b/z}",
       "{g(x, y) = g(h(y), a), b = z}  decompose\n{x = h(y), y = a, b = z}  orient\n"
       "{x = h(y), y = a, z = b}  eliminate\n{x = h(a), y = a, z = b}",
       "Decompose\n{x = h(y), y = a, b = z}\nOrient\n{x = h(y), y = a, z = b}\nEliminate\n{x = h(a), y "
       "= a, z = b}",
       "{x = h(y), y = a, z = b} by Decompose and Orient\n{y = a, z = b}; {x := h(y)} by Eliminate\n"
       "{}; {x := h(a), y := a, z := b} by Eliminate twice\nσ = {x := h(a), y := a, z := b}",
       "{x = h(y), y = a, b = z} => {x = h(y), y = a, z = b} => {x = h(a), y = a, z = b}",
       "By decomposition we get {x = h(y), y = a, b = z}.\nSwapping gives [x = h(y); y = a; z = b]\n"
       "Substituting a for y gives {x = h(a), y = a, z = b}, and the occurs check passes.",
       "({x = h(y), y = a, z = b}, {}) by Decompose, Swap\n({}, {x -> h(a), y -> a, z -> b}) by Eliminate"});
  check_all(problem, wrong,
            {"{x -> h(a), y -> a, z -> b}", "{x = h(a), y = a, z = b}", "{x = h(y), y = a, b = z} by Swap",
             "{x = h(y), y = a, z = b} by Decompose and Orient",
             "{x = h(y), y = a, b = z} by Decompose\nFail by Clash", "fail"});
  check_all(problem, unreadable,
            {"{x = h(y), y = a, b = z} by Decompose or Orient", "{x = h(y), y = a, b = z} by magic",
             "see the photo"});

  const Problem clash{.kind = Kind::Steps, .question = "g(x, a) = g(x, b)"};
  check_all(clash, correct,
            {"= Unify {x = x, a = b} by Decompose\n= Fail by Clash",
             "{x = x, a = b} (Decompose)\n{a = b} (Trivial)\n⊥ (Conflict)",
             "{x = x, a = b} by Decompose\nclash between a and b\nSo there is no unifier.",
             "{x = x, a = b} by Decompose\n{a = b} by Delete => fail",
             "{x = x, a = b} by Decompose\nFails because a and b differ"});
  check_all(clash, wrong, {"{x = x, a = b} by Decompose\nFail by occurs check", "Fail by Clash"});
  check_all({.kind = Kind::Steps, .question = "f(g(x)) = f(x)"}, correct,
            {"{g(x) = x} by Decompose\nFail (occurs check)"});
}

TEST_CASE("a step that changes nothing earns nothing, and each line gets its verdict") {
  Problem problem{.kind = Kind::Steps, .question = "x = a, f(y) = f(b)"};
  problem.answer = "{x = a, f(y) = f(b)} by Eliminate\n";
  CHECK(grade(problem).credit == 0);
  problem.answer = "{x = a, y = b} by Decompose\n{x = b} by Eliminate";
  const std::vector<LineMark> lines = grade(problem).lines;
  REQUIRE(lines.size() == 2);
  CHECK((lines[0].verdict == correct && lines[1].line == 2 && lines[1].verdict != correct));
}

TEST_CASE("a term as a definition, or among words") {
  const Problem problem{.kind = Kind::Term, .question = "'a -> 'b -> 'a"};
  check_all(
      problem, correct,
      {"let k x y = x", "let k x _ = x;;", "k x y = x", "k = \\x y -> x", "fun k x y = x",
       "val k = fn x => fn y => x", "The term is λx. λy. x", "Term: fun x y -> x",
       "M = lambda x. lambda y. x", "k :: a -> b -> a\nk x y = x",
       "For example, fun x y -> x : 'a -> 'b -> 'a", "fun x y -> x\nThis is the K combinator.",
       "fun x y -> x because y is ignored", "\\x y -> x -- const", "fun x y -> x (the constant function)"});
  check_all(problem, wrong, {"let k x y = y", "fun x y -> z", "let rec k x y = x", "impossible"});
  check_all(problem, unreadable, {"see my scanned page", "fun x y -> x or fun x y -> y", "K"});
}

TEST_CASE("a term whose names have one letter each") {
  const Problem twice{.kind = Kind::Term, .question = "('a -> 'a) -> 'a -> 'a"};
  check_all(twice, correct, {"λfx.f(fx)", "λf.λx.f(fx)", "\\fx.f (f x)", "\\lambda f. \\lambda x. f (f x)"});
  check_all(twice, wrong, {"λfx.fx", "λfx.f(xf)", "λfx.f(y)"});
  check_all({.kind = Kind::Term, .question = "'a -> 'b -> 'a"}, correct, {"λxy.x", "λx.λxs.x"});
}

}  // namespace
}  // namespace mgu::teach
