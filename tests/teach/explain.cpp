// The blackboard solves the checker's equations again, by other means. The two must always agree.
#include <fmt/format.h>

#include "lang/text/stack.hpp"
#include "teach/explanation.hpp"
#include "teach/marks.hpp"
#include "teach/sheet/random_terms.hpp"
#include "teach/types/parser.hpp"
#include "teach/types/typer.hpp"
#include "tests/catch.hpp"

namespace mgu::teach {
namespace {

constexpr std::string_view declarations = R"(
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree
type ('a, 'b) cell = {key : 'a; mutable value : 'b}
type point = int * int
exception Stop of int
)";

bool ends_in_failure(const Explanation& explanation) {
  const auto& steps = explanation.rounds.back().steps;
  return !explanation.obstacle.empty() || (!steps.empty() && steps.back().failure);
}

// Says whether the term has a type.
bool check_agreement(infer::Session& session, const std::string& term) {
  CAPTURE(term);
  const auto [explanation, report] = explain(session, {source_from(term)}, Detail::States);
  REQUIRE(explanation);
  REQUIRE(ends_in_failure(*explanation) == !report.ok());
  std::size_t number = 0;
  for (const Explanation::Round& round : explanation->rounds) {
    for (const Explanation::Constraint& each : round.constraints) REQUIRE(each.equation.number == ++number);
    if (!round.steps.empty() && !round.steps.back().failure) REQUIRE(round.steps.back().remaining.empty());
  }
  if (!report.ok()) return false;
  TypeTable table;
  const Type found = TypeParser(table, explanation->found).type();
  const Type printed = TypeParser(table, excerpt(report.signature, std::string::npos)).type();
  CAPTURE(explanation->found, report.signature);
  REQUIRE(unify::are_variants(table.store, found, printed));
  return true;
}

void check_own_derivation(const std::string& term) {
  const Mark revealed = grade({.kind = Kind::Derive, .question = term}, {.reveals = true});
  const Mark mark = grade({.kind = Kind::Derive, .question = term, .answer = revealed.answer});
  CAPTURE(term, revealed.answer, mark.feedback);
  REQUIRE(mark.verdict == Verdict::Correct);
}

TEST_CASE("every form of expression is explained, well typed or not") {
  const std::vector<std::pair<std::string, bool>> terms{
      {"function Leaf -> 0 | Node (l, x, _) when x > 0 -> x | _ -> 1", true},
      {"fun r -> r.value <- r.key; {r with key = true}", true},
      {"fun {key; value} -> {key = value; value = key}", true},
      {"fun x -> try x / 2 with Stop n -> n | Not_found | Exit -> raise (Stop 0)", true},
      {"fun a -> for i = 0 to 3 do a.(i) <- i done; while true do () done; [|a|]", true},
      {"fun (None as x) -> (x = Some 1, x = Some true)", true},
      {"match [] with l -> (1 :: l, true :: l)", true},
      {"let (a, b) = ((fun x -> x), []) in (a 1, a b, a true :: b)", true},
      {"let rec even n = n = 0 || odd (n - 1) and odd n : bool = even (n - 1) in odd", true},
      {"let rec f : 'a. 'a -> int = fun x -> f 1 + f true in f", true},
      {"fun (x : 'b) (y : _) -> let f = fun z -> (z : 'b) in (f x, y)", true},
      {"let open List in let exception E in lazy (assert (length [] = 0))", true},
      {"Printf.sprintf \"%d %s\" 1", true},
      {"let r = ref [] in r := [1]; r", true},
      {"let f ~a ?(b = 1) c = (a, b, c) in (f ~a:1 2, f true ~b:2 ~a:[], List.map (f ~a:()) [1])", true},
      {"let f ~x ~y = x - y in f ~y:1 ~x:2", true},
      {"let ( let* ) x f = f x and ( and* ) a b = (a, b) in let* a = 1 and* b = true in (b, a)", true},
      {"fix g. fun n -> if n = 0 then [] else n :: g (n - 1)", true},
      {"fun (type a) (x : a) -> [x]", true},
      {"let module M = struct let id x = x end in (M.id 1, M.id true)", true},
      {"let f ~x ~y = x - y in f ~y:true ~x:2", false},
      {"let f ~x = x + 1 in f ~z:2 ~x:1", false},
      {"(fun g -> g 1 + 1) (fun ~x -> x)", false},
      {"fun x -> x (let y = fun z -> z in y y) (let w = x in w)", false},
      {"fun f -> (let g = f in g) (let h = fun z -> f 1 in h)", false},
      {"fun x -> x (let y = x + 1 in y)", false},
      {"let r = ref [] in r := [1]; r := [true]", false},
      {"let f : 'a. 'a -> 'a = fun x -> 1 in f", false},
      {"Node (Leaf, 1)", false},
      {"{key = 1}", false},
      {"fun (p : point) -> fst p && true", false},
      {"if 1 then 2 else let x = 3 in x", false},
      {"function [x] | [_; x] -> x | x :: x2 -> x2", false},
  };
  infer::Session session({.dialect = lang::Dialect::Textbook});
  REQUIRE(session.check(source_from(declarations)).ok());
  for (const auto& [term, is_typable] : terms) {
    CAPTURE(term);
    CHECK(check_agreement(session, term) == is_typable);
  }
}

TEST_CASE("random terms are explained as they are typed, and their derivations check") {
  infer::Session session({.dialect = lang::Dialect::Textbook});
  Random random(1, "");
  int typable = 0;
  int untypable = 0;
  while (typable < 400) {
    const auto outline = static_cast<TermShape::Outline>(random.between(0, 2));
    const auto term = random_term(random, {outline, random.between(3, 14), random.between(1, 3)});
    if (!term) continue;
    const std::string text = print(*term);
    if (!check_agreement(session, text)) {
      ++untypable;
      continue;
    }
    ++typable;
    check_own_derivation(text);
  }
  CHECK(untypable > 400);
}

TEST_CASE("the derivations of awkward terms check too") {
  for (const std::string term :
       {R"(fun x -> (x ^ "a |- b : c Instance: {", ':', -1, -. 1.5))", "let (+) a b = a in 1 + true",
        "fun x -> fun x -> let x = x in x", "λx:int. λ_. x mod 2 = 0 && not false", "fun r -> r := !r + 1",
        "let rec e n = n = 0 || o (n - 1) and o n = e (n - 1) in (e, o, ())", "List.fold_left (+) 0 [1; 2]",
        "fun by -> let instance = fun x -> x in instance [by]", "let (|-) a b = a in 1 |- 2",
        "let _ = [] in Hashtbl.create 1", "let f = (fun x -> x) (fun y -> y) in (f 1, f true)",
        "format_of_string"}) {
    check_own_derivation(term);
  }
}

TEST_CASE("an expression is printed so that it reads back the same") {
  lang::on_large_stack([] {
    TypeTable table;
    Typer typer(table);
    const auto read = [&](const std::string& text) {
      const lang::Tree tree = typer.parse(text);
      return read_expression(tree, typer.names(), tree.root);
    };
    for (const std::string text :
         {"a - (b - c) - d", "(a :: b) :: c :: d", "(a @ b) @ c", "f (-1) (-x) (- -x) - -2", "-(f x) * -. y",
          "! !r", "!(f x) y", "~- 1", "(a := b), c", "a ** (b ** c) lsl d mod e", "( * ) (mod) Stdlib.(+)",
          "(if a then b else c) + (fun x -> x) 1", "if a then (let x = b in x) else fun y -> y",
          "[(fun x -> x); (a, b)]", "(a || b) && c = (d < e)", "\"a\\\"\n\", '\\'', '\"'", "(-1) ** 2.",
          "let rec f (x : int) _ = g and g = 1 in (let y = f in y) x"}) {
      const std::string printed = print(read(text));
      CAPTURE(text, printed);
      CHECK(same(read(printed), read(text)));
    }
  });
}

}  // namespace
}  // namespace mgu::teach
