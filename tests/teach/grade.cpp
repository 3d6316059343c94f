// Grading is generous in spelling and strict in meaning.
#include <fmt/format.h>

#include "teach/types/typer.hpp"
#include "tests/teach/answers.hpp"

namespace mgu::teach {
namespace {

using namespace answers;

std::string repeated(std::string_view text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  REQUIRE(text.find(from) != std::string::npos);
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

TEST_CASE("types") {
  check({.kind = Kind::TypeOf, .question = "fun x y -> ([x], y, 1)"},
        {{"'b -> 'a -> 'b list * 'a * int", correct},
         {"α → β → α list × β × int", correct},
         {"⍺→∆→⍺ list * ∆ * int", correct},
         {"‘a ⇒ (’b ⇒ (list(‘a) * ’b * int)).", correct},
         {"∀αβ. α → β → List[α] * β * Int", correct},
         {"forall a b. a -> b -> ([a], b, Int)", correct},
         {"- : T1 -> T2 ->\n List<T1> * T2 * int;;", correct},
         {"?x -> ?y -> List ?x * ?y * int", correct},
         {"'a -> 'a -> 'a list * 'a * int", instance, "`'a` for two types"},
         {"bool -> 'b -> bool list * 'b * int", instance, "`bool` where any type"},
         {"'a -> 'b -> ('a list * 'b) * int", wrong},
         {"('a -> 'b) -> 'a list * 'b * int", wrong},
         {"'a -> 'b -> 'c", wrong, "too general"},
         {"Untypable", wrong},
         {"'a ->\n 'b -> )", unreadable, "line 2, column 8"},
         {"'a -> 'b, or untypable", unreadable},
         {repeated("(", 200'000), unreadable},
         {repeated("'a -> ", 100'000), unreadable, "limit"},
         {" \n ", blank}});
  check({.kind = Kind::TypeOf, .question = "λx. x x"},
        {{"UNTYPEABLE.", correct}, {"not typable (occurs check)", correct}, {"'a -> 'b", wrong}});
  check({.kind = Kind::TypeOf, .question = "Hashtbl.find"}, {{"('k, 'v) Hashtbl.t -> 'k -> 'v", correct}});
  check({.kind = Kind::TypeOf, .question = "twice not", .assumptions = {"twice : ∀α. (α → α) → α → α"}},
        {{"bool -> bool", correct}});
}

TEST_CASE("unifiers") {
  check({.kind = Kind::Unify, .question = "f(x, y) = f(y, g(z))"},
        {{"{y ↦ g(z), x ↦ g(z)}", correct},
         {"{g(z) / x, g(z) / y}", correct},
         {"σ = {x |-> g(z); y |-> g(z)}", correct},
         {" x := g(z)\n y := g(z)", correct},
         {"{y -> g(z)} ∘ {x -> y}", correct},
         {"{x -> g(w), y -> g(w), z -> w}", correct},
         {"{x -> y} o {y -> g(z)}", wrong},
         {"{x -> y, y -> g(z)}", wrong, "all apply at once"},
         {"{x -> g(a), y -> g(a), z -> a}", instance, "`a` where any term"},
         {"{x -> g(z), y -> g(z), u -> a}", instance, "does not have"},
         {"fail", wrong},
         {"{x -> g(z), x -> a}", unreadable, "twice"},
         {"{x -> g(z), y -> g(z)} or fail", unreadable},
         {repeated("{x -> f(x, x)} o ", 400) + "{}", wrong},
         {repeated("{} o ", 40'000) + "{}", unreadable, "limit"}});
  check({.kind = Kind::Unify, .question = "'a list = 'b -> int"},
        {{"no unifier: clash", correct}, {"{}", wrong}});
  check({.kind = Kind::Unify, .question = "'a = 'b list -> int"}, {{"{list('b) → int / 'a}", correct}});
  check({.kind = Kind::Unify, .question = "f(a, x) = f(x, b)", .vars = "a, b"},
        {{"{a := x, b := x}", correct}});
  check({.kind = Kind::Unify, .question = "x likes y = ann likes (x too)", .notation = "words"},
        {{"{x := ann, y := ann too}", correct}});
}

TEST_CASE("steps") {
  const std::string first = "Unify {(f(x, a) = f(g(y), y))}\n";
  const std::string decompose = "= Unify {(a = y), (x = g(y))} by Decompose on (f(x, a) = f(g(y), y))\n";
  const std::string orient = "= Unify {(y = a), (x = g(y))} by Orient on (a = y)\n";
  const std::string eliminate = "= Unify {(y = a)} o {x -> g(y)} by Eliminate on (x = g(y))\n";
  const std::string last = "= Unify {} o {y -> a} o {x -> g(y)} by Eliminate on (y = a)\n";
  const std::string steps = first + decompose + orient + eliminate + last;
  const std::string key = steps + "= {x -> g(a), y -> a}";
  const Problem problem{.kind = Kind::Steps, .question = "f(x, a) = f(g(y), y)"};
  check(problem,
        {{key, correct},
         {key.substr(first.size()), correct},
         {replaced(replaced(key, " by ", "\n\n  BY "), " o ", " ∘ "), correct},
         {replaced(key, "{y -> a} o {x -> g(y)}", "{a / y, g(a) / x}"), correct},
         {replaced(key, " on (a = y)", ""), correct},
         {replaced(key, "{y -> a} o {x -> g(y)}", "{x -> g(y)} o {y -> a}"), wrong, "step 4, on line 5"},
         {replaced(key, "g(a)", "g(y)"), wrong, "composition"},
         {replaced(key, "{(a = y),", "{(y = a),"), wrong, "step 1"},
         {first + decompose + eliminate + last, wrong, "step 2"},
         {first + "= {x -> g(a), y -> a}", wrong, "equations left"},
         {first + decompose + "= Fail by Decompose on (a = y)", wrong, "Orient"},
         {"Unify {}\n= {}", wrong, "not the problem's"},
         {steps, wrong, "last line"},
         {first + decompose + "= Unify {(y = ", unreadable, "line 3"}});
  check({.kind = Kind::Steps, .question = "x = g(x), a = b"},
        {{"Fail by Decompose on (a = b)", correct},
         {"= fail by eliminate on x = g(x)", correct},
         {"= Fail by Eliminate on (a = b)", wrong},
         {"fail", wrong},
         {"= Unify {(a = b)} o {x -> g(x)} by Eliminate on (x = g(x))", wrong, "occurs"}});

  const auto credit = [&](const std::string& answer) {
    Problem answered = problem;
    answered.answer = answer;
    return grade(answered).credit;
  };
  CHECK(credit(repeated(first, 50)) == 0);
  CHECK(credit(first + decompose + orient) == 40);
  CHECK(credit(steps) == 80);
}

TEST_CASE("derivations") {
  const std::string key = R"(Fun {} |- fun x -> let f = fun y -> x in f 1 : 'a -> 'a
  Let {x : 'a} |- let f = fun y -> x in f 1 : 'a
    Fun {x : 'a} |- fun y -> x : 'b -> 'a
      Var {x : 'a, y : 'b} |- x : 'a
    App {x : 'a, f : ALL 'b. 'b -> 'a} |- f 1 : 'a
      Var {x : 'a, f : ALL 'b. 'b -> 'a} |- f : int -> 'a  Instance: {'b -> int}
      Const {x : 'a, f : ALL 'b. 'b -> 'a} |- 1 : int)";
  const std::string scheme = "ALL 'b. 'b -> 'a";
  const std::string greedy = replaced(key, scheme, "ALL 'a 'b. 'b -> 'a");
  check({.kind = Kind::Derive, .question = "λx. let f y = x in f 1"},
        {{key, correct},
         {replaced(replaced(replaced(key, "'a", "τ"), "|-", "⊢"), "ALL ", "∀"), correct},
         {replaced(replaced(key, scheme, "forall 'c. 'c -> 'a"), "{'b -> int}", "{int / 'c}"), correct},
         {replaced(replaced(key, "\n    ", "\n\t"), "fun y -> x", "(\\y. x)"), correct},
         {replaced(key, "{x : 'a, y : 'b}", "{y:'b,x:'a}"), correct},
         {replaced(key, "  Instance: {'b -> int}", ""), correct},
         {replaced(key, "  Instance", "\n Instance"), correct},
         {replaced(key, "Const {x : 'a, f : " + scheme + "} |- 1 : int",
                   "{x : 'a, f : " + scheme + "} |- 1 : int by const"),
          correct},
         {replaced(replaced(replaced(key, "  Instance: {'b -> int}", ""), "ALL 'b. ", ""), "'b", "int"),
          correct},
         {replaced(key, "'a", "bool"), instance},
         {replaced(greedy, "{'b -> int}", "{'a -> 'a, 'b -> int}"), wrong,
          "line 2: `'a` may not be generalised"},
         {replaced(key, scheme, "ALL 'b 'c. 'b -> 'c"), wrong, "line 2"},
         {replaced(key, scheme, "ALL 'a. 'a -> 'a"), wrong, "line 2"},
         {replaced(key, "ALL 'b. ", ""), wrong, "line 6"},
         {replaced(key, "{'b -> int}", "{'b -> bool}"), wrong, "Instance"},
         {replaced(key, "{x : 'a, y : 'b}", "{x : 'a}"), wrong, "lacks `y`"},
         {replaced(key, "Let {", "LetRec {"), wrong, "not the rule"},
         {replaced(key, "Fun {} |-", "Fun {z : int} |-"), wrong, "line 1"},
         {key.substr(0, key.rfind('\n')), wrong, "stops short"},
         {key + "\nConst {} |- 1 : int", wrong, "line 8"},
         {"Fun {} |- fun x -> x : 'a -> 'a\nVar {x : 'a} |- x : 'a", wrong, "whole term"},
         {"untypable", wrong},
         {replaced(key, "f 1 : 'a\n      Var", "f 1 :\n      Var"), unreadable, "line 5"},
         {"no idea", unreadable}});

  const std::string recursive = R"(LetRec {} |- let rec f = fun x -> f 1 in f : int -> 'b
    Fun {f : int -> 'a} |- fun x -> f 1 : int -> 'a
    App {f : int -> 'a, x : int} |- f 1 : 'a
    Const {f : int -> 'a, x : int} |- 1 : int
    Var {f : int -> 'a, x : int} |- f : int -> 'a
    Var {f : ALL 'a. int -> 'a} |- f : int -> 'b)";
  check({.kind = Kind::Derive, .question = "let rec f x = f 1 in f"},
        {{recursive, correct}, {replaced(recursive, "{f : int", "{f : ALL 'a. int"), wrong, "line 1"}});

  const std::string cell = R"(Let {} |- let r = ref [] in 1 : int
    App {} |- ref [] : 'a list ref
    Const {} |- ref : 'a list -> 'a list ref
    Const {} |- [] : 'a list
    Const {r : 'a list ref} |- 1 : int)";
  check({.kind = Kind::Derive, .question = "let r = ref [] in 1"},
        {{cell, correct}, {replaced(cell, "{r : ", "{r : ALL 'a. "), wrong, "not a value"}});
}

TEST_CASE("terms") {
  check({.kind = Kind::Term, .question = "'a * 'b -> 'b * 'a"},
        {{"fun (a, b) -> b, a", correct},
         {"fn p => let (x, y) = p in (y, x)", correct},
         {"λp:'a * 'b. match p with x, y -> y, x", correct},
         {"fun p -> (snd p, fst p)", wrong, "`snd`"},
         {"fun p -> q", wrong, "not closed"},
         {"fun (a, b) -> if true then (a, b) else (b, a)", instance},
         {"fun p -> p p", wrong, "no type"},
         {"fun p ->", unreadable},
         {"let f x = (x, x) in " + repeated("let f x = f (f x) in ", 40) + "f", unreadable, "limit"}});
  check({.kind = Kind::Term, .question = "'a -> 'b"},
        {{"let rec f x = f x in f", wrong, "recursion"},
         {"fun x -> assert false", wrong},
         {"fun x -> match [] with y :: _ -> y", wrong, "can fail"},
         {"fun x -> let Some y = None in y", wrong},
         {"Obj.magic", wrong}});
  check({.kind = Kind::Term, .question = "α → α → α"},
        {{"\\x y. (\\f. (\\a b. a) x (\\g. g (f x) (f y))) (\\z. z)", correct},
         {"\\x y. x", wrong, "more general"},
         {"fun (x : 'a) (y : 'a) -> x", wrong, "annotations"}});
  check({.kind = Kind::Term, .question = "int -> int"}, {{"λx:int. x", correct}});
}

TEST_CASE("what surrounds an answer does not count") {
  check({.kind = Kind::TypeOf, .question = "fun x -> x"}, {{"- : 'a -> 'a = <fun>", correct},
                                                           {"val id : 'a -> 'a", correct},
                                                           {"`'a -> 'a`", correct},
                                                           {"```\n'a -> 'a\n```", correct},
                                                           {"'a –> 'a (* the\n identity *)", correct},
                                                           {"'a -> 'a # identity", correct},
                                                           {"(* → *) )", unreadable, "column 9"},
                                                           {"'a -> 'a lst", unreadable, "`lst` is no type"}});
  check({.kind = Kind::TypeOf, .question = "fun x -> x x"}, {{"untypable\nx is applied to itself", correct},
                                                             {"not well typed", correct},
                                                             {"untypable, or 'a", unreadable},
                                                             {"untypable\nor 'a", unreadable}});
  check({.kind = Kind::Steps, .question = "a = x"},
        {{"(1) Unify {x = a} (Orient)\n(2) Unify {} o\n{x -> a} [by Eliminate with x = a]\n{x -> a}\nnote: "
          "done",
          correct},
         {"Unify {x = a} by Orient\nUnify {} o {x -> a} by Eliminate\n= {x -> a}\nno unifier", unreadable}});
  check(
      {.kind = Kind::Steps, .question = "x = g(x)"},
      {{"= Fail by Eliminate on (x = g(x))\nno unifier: the occurs check fails\nnote: taken as variables: x",
        correct},
       {"= Fail by Eliminate (occurs check)", correct},
       {"no unifier", wrong, "must name its rule"}});
}

TEST_CASE("unifiers as other courses write them") {
  check({.kind = Kind::Unify, .question = "Knows(John, x), Knows(y, Mother(y))"},
        {{"{y/John, x/Mother(John)}", correct},
         {"{y/John, x/John}", wrong},
         {"{y/John, Mother(John)/x}", unreadable}});
  check({.kind = Kind::Unify, .question = "'a = int list * 'b"}, {{"{'a := (List[Int], 'b)}", correct},
                                                                  {"{'a := List Int × 'b}", correct},
                                                                  {"{'a := ('b, List[Int])}", wrong}});
  check({.kind = Kind::Unify, .question = "'a = int -> Int"}, {{"{'a := Int -> int}", wrong}});
  check({.kind = Kind::Unify, .question = "[_, X | _] = [1, 2, Y]"},
        {{"X = 2", correct}, {"X = 1", wrong}, {"{}", wrong}, {"X = 2, Y = 3", instance}});
}

TEST_CASE("derivations in other orders, and with gaps") {
  const std::vector<std::string> lines{"Let {} |- let f = fun x -> x in f f : b -> b\n",
                                       "Fun {} |- fun x -> x : a -> a\n",
                                       "Var {x : a} |- x : a\n",
                                       "App {f : ALL a. a -> a} |- f f : b -> b\n",
                                       "Var {f : ALL a. a -> a} |- f : (b -> b) -> b -> b\n",
                                       "Var {f : ALL a. a -> a} |- f : b -> b  Instance: a := b\n"};
  const auto in_order = [&](std::string_view order) {
    std::string answer;
    for (const char line : order) answer += lines.at(static_cast<std::size_t>(line - '0'));
    return answer;
  };
  Problem problem{.kind = Kind::Derive, .question = "let f = fun x -> x in f f"};
  check(problem, {{in_order("012354"), correct},
                  {in_order("214530"), correct},
                  {in_order("012355"), wrong},
                  {in_order("24530"), wrong, "premise about `fun x -> x`"}});
  problem.answer = in_order("02345");
  CHECK(grade(problem).credit == 66);
  problem.answer = replaced(in_order("012345"), "|- x :", "|- y :");
  CHECK(grade(problem).credit == 66);

  const std::string first =
      "Fun {} |- fun p -> fst p : a * b -> a\nMonOp {p : a * b} |- fst p : a\nVar {p : a * b} |- p : a * b";
  check({.kind = Kind::Derive, .question = "fun p -> fst p"},
        {{first, correct}, {replaced(first, "p : a\n", "p : b\n"), wrong}});
}

TEST_CASE("a match may take a list apart if it leaves out no case") {
  check({.kind = Kind::Term, .question = "'a list -> 'a list"},
        {{"function [] -> [] | _ :: rest -> rest", correct},
         {"fun l -> match l with [x] -> [x] | _ -> l", correct},
         {"function [] -> [] | [x] -> [x] | _ :: _ :: r -> r", correct},
         {"function [] -> [] | [x] -> [x]", wrong, "can fail"},
         {"function [] -> [] | _ :: r when true -> r", wrong, "can fail"}});
}

TEST_CASE("a returned sheet may be numbered differently") {
  const Sheet set = read_sheet(source_from("1. type: 1\n2. type: true\n3. unify: a = x\nanswer:\nvars: a"));
  const auto credit = [&](std::string_view text) {
    return grade(read_sheet(source_from(text)), &set).credit();
  };
  CHECK(credit("1. type: true\nanswer: bool\n1. type: 1\nanswer: int") == 200);
  CHECK(credit("1 type: 1\nanswer: int\n3: Unify: a = x\nanswer: {a := x}") == 200);
  CHECK(credit("1. type: 1\nanswer: int\n2. bool") == 100);
  CHECK(credit("1. type: true\nanswer: bool\n2. type: true\nanswer: bool") == 100);
}

TEST_CASE("a faulty problem is not judged") {
  for (const Problem& problem :
       std::vector<Problem>{{.kind = Kind::TypeOf, .question = "fun x ->"},
                            {.kind = Kind::TypeOf, .question = "fun x -> y"},
                            {.question = "x", .assumptions = {"x : 'a"}},
                            {.kind = Kind::Derive, .question = "function x -> x"},
                            {.kind = Kind::Derive, .question = "Printf.sprintf \"%d\""},
                            {.kind = Kind::Unify, .question = "f(x"},
                            {.kind = Kind::Steps, .question = "x = y", .vars = "z-"},
                            {.kind = Kind::Term, .question = "'a ->"}}) {
    CAPTURE(problem.question);
    CHECK_FALSE(grade(problem).is_judged);
  }
}

}  // namespace
}  // namespace mgu::teach
