// The textbook core agrees with the checker, each method's key is right, and a changed key is not.
#include <fmt/format.h>

#include <cctype>

#include "lang/text/stack.hpp"
#include "teach/check/marking.hpp"
#include "teach/methods/rules.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"
#include "tests/teach/derivation_answers.hpp"

namespace mgu::teach::answers {
namespace {

const std::vector<std::string> chosen_terms{
    "let rec map f l = match l with [] -> [] | x :: r -> f x :: map f r in map",
    "fun (a, b) -> (b, a)",
    "let (f, n) = ((fun x -> x), 1) in (f n, f true)",
    "fun l -> match l with [x; _] -> x | 1 :: y :: _ -> -y | _ -> 0",
    "let rec f (a, b) = if a then b else f (true, b) in f",
    "λx:'p. λy:'q. λz:'r. x z (y z)",
    "λf:'p. let n = f 1 in λg:'p. g",
    "fun g -> let f = fun x -> g x in (f 1, f 2)",
    "fun x -> let y = x + 1 in let z = (x, y) in [z; z]",
    "let f = let g = fun x -> x in g g in f f",
    "fun x -> fun x -> let x = x in x",
    "let (+) a b = a in fun _ -> (1 + true, \"a, b : c |- (\", ',')",
    "List.fold_left (+) 0 (List.map fst [])",
    "let rec l = 1 :: l in l",
    "fun x -> x x",
    "let f = 1 2 in f",
    "fun f -> (f 1, f true)",
};

TEST_CASE("the textbook algorithms find the type that the checker finds") {
  lang::on_large_stack([] {
    Random random(2, "");
    std::vector<std::string> terms = chosen_terms;
    while (terms.size() < 500) terms.push_back(some_term(random));
    TypeTable table;
    Typer typer(table);
    std::size_t typable = 0;
    for (const std::string& text : terms) {
      CAPTURE(text);
      const lang::Tree tree = typer.parse(text);
      const std::optional<Type> checked = typer.infer(tree).type;
      typable += checked ? 1 : 0;
      const Library library = [&](const std::string& name) { return typer.scheme_of(name); };
      const Lowered term =
          lower(table, read_expression(tree, typer.names(), tree.root), library, Operators::Curried);
      textbook::Types types = textbook_types(table);
      HandedDown unused;
      for (const textbook::Working& working : {textbook::infer_by_constraints(types, term.given, term.term),
                                               textbook::infer_by_algorithm_w(types, term.given, term.term),
                                               infer_by_equations(types, term.given, term.term, unused),
                                               infer_by_substitution(types, term.given, term.term, unused)}) {
        REQUIRE(working.type.has_value() == checked.has_value());
        if (checked) REQUIRE(unify::are_variants(table.store, *working.type, *checked));
      }
    }
    CHECK(typable > 100);
    CHECK(terms.size() - typable > 100);
  });
}

TEST_CASE("each method's key earns full marks, and so does the sample on a sheet") {
  for (const Method method : all_methods) {
    CAPTURE(name_of(method));
    for (const std::string& term : chosen_terms)
      expect(method, term, {{key_of(method, term, term.size() % 2 == 0), Verdict::Correct}});
    expect(method, "fun x -> x", {{std::string(sample_of(method)), Verdict::Correct}});
  }
}

// Where `int`, `bool` and the type variables stand. The random terms have none of these among their own
// words.
std::vector<std::string_view> types_in(std::string_view key) {
  std::vector<std::string_view> found;
  for (std::size_t at = 0, end = 0; at < key.size(); at = end + 1) {
    for (end = at;
         end < key.size() && (std::isalnum(static_cast<unsigned char>(key[end])) != 0 || key[end] == '\'');)
      ++end;
    const std::string_view word = key.substr(at, end - at);
    const bool is_numbered = word.size() > 1 && word.find_first_of("ab") == 0 && word[1] <= '9';
    if (word == "int" || word == "bool" || word.starts_with('\'') || is_numbered) found.push_back(word);
  }
  return found;
}

std::string with_other_names(const std::string& key) {
  std::string renamed = key;
  const std::vector<std::string_view> types = types_in(key);
  for (auto word = types.rbegin(); word != types.rend(); ++word) {
    if (*word == "int" || *word == "bool") continue;
    const std::string_view stem = word->substr(word->starts_with('\'') ? 1 : 0);
    renamed.replace(static_cast<std::size_t>(word->data() - key.data()), word->size(),
                    fmt::format("'my{}", stem));
  }
  return renamed;
}

TEST_CASE("a key earns full marks under any names, and loses them by one change") {
  Random random(3, "");
  for (const Method method : all_methods) {
    for (int count = 0; count < 15;) {
      const std::string term = some_term(random);
      const std::string key = key_of(method, term);
      CAPTURE(name_of(method));
      if (key.ends_with("untypable")) {
        if (random.percent(20)) expect(method, term, {{key, Verdict::Correct}});
        continue;
      }
      ++count;
      expect(method, term, {{with_other_names(key), Verdict::Correct}});

      const std::vector<std::string_view> types = types_in(key);
      std::vector<std::string_view> judgments = lines_of(key);
      std::erase_if(judgments, [](std::string_view line) {
        return line.find("|-") == std::string::npos && line.find("W(") == std::string::npos;
      });
      const std::string_view type = types[random.index(types.size())];
      const std::string_view judgment = judgments[random.index(judgments.size())];
      for (const std::string_view part : {type, judgment}) {
        const auto at = static_cast<std::size_t>(part.data() - key.data());
        const std::string changed = std::string(key).replace(at, part.size(), part == type ? "char" : "");
        CAPTURE(term, changed);
        CHECK(mark_of(method, term, changed).credit < full_credit);
      }
    }
  }
}

TEST_CASE("constraints, as Cornell and TAPL write them") {
  const std::string cornell = R"({} |- fun g -> g 1 : 'a -> 'b -| 'a = int -> 'b
      {}, g : 'a |- g 1 : 'b -| 'a = int -> 'b
        {}, g : 'a |- g : 'a -| {}
        {}, g : 'a |- 1 : int -| {}
    unify('a = int -> 'b) = {(int -> 'b) / 'a}      so the type is (int -> 'b) -> 'b)";
  const std::string tree = cornell.substr(0, cornell.find("unify"));
  expect(
      Method::Constraints, "fun g -> g 1",
      {{cornell, Verdict::Correct},
       {with(cornell, "'a = int -> 'b", "int -> 'b = 'a"), Verdict::Correct},
       {with(with(cornell, "{}, g", "I, g"), "{} |-", "I |-"), Verdict::Correct},
       {tree + "Solution: {'a = int -> 'b}\nType: (int -> 'c) -> 'c.", Verdict::Correct},
       {tree + "S = ['a |-> int -> 'b]\nS('a -> 'b) = (int -> 'b) -> 'b\nbecause g is applied to 1",
        Verdict::Correct},
       {tree + "'a := int -> 'b\ntherefore |- fun g -> g 1 : (int -> 'b) -> 'b", Verdict::Correct},
       {tree +
            "Now we solve:\nunify({'a = int -> 'b})\n= {(int -> 'b) / 'a}; unify({})\n= {(int -> 'b) / 'a}\n"
            "Applying this to 'a -> 'b gives (int -> 'b) -> 'b",
        Verdict::Correct},
       {tree, Verdict::Wrong, "unifier"},
       {tree + "{(int -> 'b) / 'a}", Verdict::Wrong, "end with the type"},
       {tree + "{(int -> int) / 'a}; {int / 'b}\n(int -> int) -> int", Verdict::Wrong, "most general"},
       {with(cornell, "is (int -> 'b) -> 'b", "is (int -> 'b) -> 'c"), Verdict::Wrong, "line 5"},
       {cornell + "\nor (int -> int) -> int", Verdict::Unreadable},
       {cornell + "\n'a -> 'a", Verdict::Wrong},
       {with(cornell, "g 1 : 'b -| 'a = int -> 'b", "g 1 : 'b -| {}"), Verdict::Wrong},
       {with(cornell, "'b", "'a"), Verdict::Wrong},
       {with(cornell, "g : 'a -| {}", "g : 'a -| C7"), Verdict::Unreadable, "`C7` is not defined"},
       {"(int -> 'a) -> 'a", Verdict::Wrong, "working"},
       {"untypable", Verdict::Wrong},
       {"see the attached page", Verdict::Unreadable}});

  const std::string tapl = R"(CT-AbsInf ∅ ⊢ λx. if x then 1 else 2 : X → Int |_{X} {X = Bool, Int = Int}
      CT-If x:X ⊢ if x then 1 else 2 : Int |{} {X = Bool, Int = Int}
        CT-Var x:X ⊢ x : X | {}
        x:X ⊢ 1 : Int | ∅   (CT-Int)
        x:X ⊢ 2 : Int | {} by CT-Const
    σ = [X ↦ Bool]
    Bool → Int)";
  expect(Method::Constraints, "fun x -> if x then 1 else 2",
         {{tapl, Verdict::Correct},
          {with(tapl, ", Int = Int", ""), Verdict::Correct},
          {with(tapl, "CT-If", "CT-App"), Verdict::Wrong, "not the rule"},
          {with(tapl, "X = Bool, ", ""), Verdict::Wrong, "line 2"}});

  expect(Method::Constraints, "fun f -> f (f 1)",
         {{"f:X |- f : X | {}\nf:X |- f : X | {}\nf:X |- 1 : Int | {}\nf:X |- f 1 : Y |_{Y} C1 = {X = Int -> "
           "Y}\n"
           "f:X |- f (f 1) : Z |{Y, Z} C2 = C1 ∪ {X = Y -> Z}\n|- λf:X. f (f 1) : X -> Z | C2\n"
           "[X ↦ Int -> Int, Y ↦ Int, Z ↦ Int]\nPrincipal type: (Int -> Int) -> Int",
           Verdict::Correct}});

  // An operator may be taken whole, and a fresh variable may not serve twice.
  expect(Method::Constraints, "fun x -> x + 1",
         {{"|- fun x -> x + 1 : a -> int -| a = int\nx : a |- x + 1 : int -| a = int\nx : a |- x : a\nx : a "
           "|- 1 : int\n"
           "{int / a}\nint -> int",
           Verdict::Correct}});
  const std::string twice = key_of(Method::Constraints, "fun f x -> if f x then f x else true");
  expect(Method::Constraints, "fun f x -> if f x then f x else true",
         {{with(twice, "'d", "'c"), Verdict::Wrong, "not fresh"}});
}

TEST_CASE("equations, as Karlsruhe and Strasbourg write them") {
  const std::string karlsruhe = R"(Abs   ⊢ λg. g 1 : α1
      App   g : α2 ⊢ g 1 : α3
        Var   g : α2 ⊢ g : α4
        Const g : α2 ⊢ 1 : α5
    C  = {α1 = α2 → α3, α4 = α5 → α3, α4 = α2, α5 = int}
    σC = [α1 ⇨ (int → α3) → α3, α2 ⇨ int → α3, α4 ⇨ int → α3, α5 ⇨ int]
    σC(α1) = (int → α3) → α3)";
  const std::string columns = R"(|- λg. g 1 : t1   t1 = t2 -> t3
    g : t2 |- g 1 : t3   t5 -> t3 = t4
    g : t2 |- g : t4     t4 = t2
    g : t2 |- 1 : t5     t5 = int
    t1 := (int -> t3) -> t3
    t2 := int -> t3
    t4 := int -> t3
    t5 := int
    type: (int -> t3) -> t3)";
  expect(Method::Equations, "fun g -> g 1",
         {{karlsruhe, Verdict::Correct},
          {columns, Verdict::Correct},
          {with(karlsruhe, "α4 = α2, α5 = int", "int = α5,\n α2 = α4"), Verdict::Correct},
          {with(karlsruhe, "\n        Const", "\n (g : α2)(g) = α2\n 1 ∈ Const\n Const"), Verdict::Correct},
          {with(karlsruhe, "C  = {α1 = α2 → α3, α4 = α5 → α3, α4 = α2, α5 = int}",
                "α1 = α2 → α3\nα4 = α5 → α3\nα4 = α2\nα5 = int"),
           Verdict::Correct},
          {with(karlsruhe, "α4 = α2, ", ""), Verdict::Wrong},
          {with(karlsruhe, "α5 = int", "α5 = bool"), Verdict::Wrong, "no rule gives"},
          {with(karlsruhe, "α4 ⇨ int → α3", "α4 ⇨ α5 → α3"), Verdict::Wrong, "unifier"},
          {with(karlsruhe, "1 : α5", "1 : α4"), Verdict::Wrong}});
}

TEST_CASE("substitutions, as Illinois writes them") {
  const std::string illinois =
      R"(Fun {} |- fun g -> g 1 : 'a | {'a -> (int -> 'c) -> 'c, 'b -> int -> 'c, 'd -> int}
      App {g : 'b} |- g 1 : 'c | {'b -> int -> 'c, 'd -> int}
        Var {g : 'b} |- g : 'd -> 'c | {'b -> 'd -> 'c}
        Const {g : 'd -> 'c} |- 1 : 'd | {'d -> int})";
  const std::string named = R"(Fun {} |- fun g -> g 1 : 'a | {'a -> (int -> 'c) -> 'c} o s2 o s1
      App G |- g 1 : 'c | s2 o s1
        Var G |- g : 'd -> 'c | s1 = unify{('d -> 'c, 'b)} = {'b -> 'd -> 'c}
        Const s1(G) |- 1 : 'd | s2
    G = {g : 'b}
    s2 = {'d -> int})";
  expect(Method::Substitution, "fun g -> g 1",
         {{illinois, Verdict::Correct},
          {named, Verdict::Correct},
          {with(named, "| s2 o s1", "| s1 o s2"), Verdict::Wrong, "applied"},
          {with(illinois, "{g : 'd -> 'c} |-", "{g : 'b} |-"), Verdict::Wrong, "environment"},
          {with(illinois, "'c | {'b -> int -> 'c, 'd -> int}", "'c | {'d -> int}"), Verdict::Wrong},
          {illinois + "\nso the type is int -> int", Verdict::Wrong}});
}

TEST_CASE("Algorithm W, as Wisconsin writes it") {
  const std::string wisconsin = R"(W({}, λg. g 1)
      W(g:b1, g 1)
        W(g:b1, g) = (I, b1)
        W(g:b1, 1) = (I, int)
        U = Unify(b1, int → b2) = {b1 : int → b2}
      = (U, b2)
    = (U, (int → b2) → b2))";
  expect(Method::W, "fun g -> g 1",
         {{wisconsin, Verdict::Correct},
          {with(with(wisconsin, "W(g:", "W(A.g:"), "{},", "A,"), Verdict::Correct},
          {with(with(wisconsin, "W(g:b1, g) =", "(R, r) = W(g:b1, g) ="), "(U, b2)", "(UIR, b2)"),
           Verdict::Correct},
          {with(wisconsin, "= (U, b2)", "W(g:b1, g 1) = ([(int → b2) / b1], b2)"), Verdict::Correct},
          {with(with(wisconsin, "= (U, b2)", "(U, b2)"), "= (U, (", "return (U, ("), Verdict::Correct},
          {with(with(wisconsin, "U = Unify", "mgu"), "b2}", "b2} = U"), Verdict::Correct},
          {with(wisconsin, "(U, (int → b2) → b2)", "(U, b1 → b2)"), Verdict::Wrong, "applied"},
          {with(wisconsin, "(U, b2)", "(I, b2)"), Verdict::Wrong},
          {with(wisconsin, "Unify(b1, int", "Unify(b1, bool"), Verdict::Wrong, "line 5"},
          {with(wisconsin, "(U, b2)", "(V, b2)"), Verdict::Unreadable, "`V`"},
          {wisconsin.substr(0, wisconsin.rfind('\n')), Verdict::Wrong, "not finished"}});
}

TEST_CASE("a half-written answer starts from the first line, and is told which lines hold") {
  const std::vector<std::string> openings{"Fun {} |- fun g -> g 1 : ?", "{} |- fun g -> g 1 : ? -| ?",
                                          "Abs |- fun g -> g 1 : a1", "Fun {} |- fun g -> g 1 : 'a | ?",
                                          "W({}, fun g -> g 1)"};
  for (const Method method : all_methods) {
    lang::on_large_stack([&] {
      TermQuestion question({.kind = Kind::Derive, .question = "fun g -> g 1"});
      const std::string opening = first_line(question, method);
      CHECK(opening == openings[static_cast<std::size_t>(method)]);
      const Mark mark = mark_of(method, "fun g -> g 1", opening);
      REQUIRE(mark.lines.size() == 1);
      CHECK(mark.lines[0].verdict == Verdict::Blank);
    });
  }
  const Mark mark = mark_of(Method::W, "fun g -> g 1",
                            "W({}, fun g -> g 1)\nW(g:a, g 1)\nW(g:a, g) = (I, a)\nW(g:a, 1) = (I, bool)");
  std::vector<Verdict> verdicts;
  verdicts.reserve(mark.lines.size());
  for (const LineMark& line : mark.lines) verdicts.push_back(line.verdict);
  CHECK(verdicts == std::vector{Verdict::Blank, Verdict::Blank, Verdict::Correct, Verdict::Wrong});
}

TEST_CASE("definitions that go round in a circle, or double at each step, end") {
  std::string doubling = "|- 1 : int -| C60\nC0 = {int = int}\n";
  for (int count = 1; count <= 60; ++count) doubling += fmt::format("C{0} = C{1} + C{1}\n", count, count - 1);
  expect(Method::Constraints, "1",
         {{"|- 1 : int -| C1\nC1 = C2\nC2 = C1", Verdict::Unreadable, "itself"},
          {"G1 |- 1 : int\nG1 = G2\nG2 = G1", Verdict::Unreadable, "itself"},

          {doubling, Verdict::Unreadable, "limit"}});
}

}  // namespace
}  // namespace mgu::teach::answers
