// A plain derivation is marked for its substance.
#include <fmt/format.h>

#include <functional>

#include "teach/derivation.hpp"
#include "teach/types/typer.hpp"
#include "tests/teach/derivation_answers.hpp"

namespace mgu::teach::answers {
namespace {

TEST_CASE("a derivation may be spelled as other courses spell it") {
  const std::string key = R"(Fun {} |- fun g -> g 1 : (int -> 'a) -> 'a
    App {g : int -> 'a} |- g 1 : 'a
    Var {g : int -> 'a} |- g : int -> 'a
    Const {g : int -> 'a} |- 1 : int)";
  const std::string environment = "{g : int -> 'a}";
  const std::string named = with(key, environment, "Γ1");
  expect(Method::Plain, "fun g -> g 1",
         {{with(with(key, environment, "g : int -> 'a"), "{} ", ""), Verdict::Correct},
          {with(with(with(key, "Fun", "T-Abs"), "App", "(TApp)"), "Const", "[T-Int]"), Verdict::Correct},
          {with(with(with(key, "Fun", "→I"), "App", "->E"), "Var", "Ax:"), Verdict::Correct},
          {with(with(with(key, "Fun", "lamda"), "App", "Aplication"), "Const", "Cosnt"), Verdict::Correct},
          {with(with(with(with(key, "Fun ", ""), "App ", ""), "Var ", ""), "Const ", ""), Verdict::Correct},
          {"Let Γ1 = g : int -> 'a\n" + named, Verdict::Correct},
          {named + "\nwhere Γ1 = " + environment, Verdict::Correct},
          {with(with(key, environment, "Γ, g : int -> 'a"), "{}", "Γ"), Verdict::Correct},
          {with(with(key, environment, environment + " + G"), "{}", "G"), Verdict::Correct},
          {with(with(key, environment, "[g ↦ int -> 'a]"), "{}", "·"), Verdict::Correct},
          {with(key, environment, "[g -> int -> 'a]"), Verdict::Correct},
          {with(with(key, " : ", " :: "), "|-", "▷"), Verdict::Correct},
          {with(with(with(with(key, "fun g ->", "\\lambda g."), "->", "\\to"), "|-", "\\vdash"), "'a",
                "\\alpha"),
           Verdict::Correct},
          {"Derivation:\n" + key + "\nSo the principal type is (int -> 'b) -> 'b.", Verdict::Correct},
          {"My proof is below.\n" + with(key, "\n", "   (* fine *)\n  ------------\n"), Verdict::Correct},
          {with(key, "g 1 : 'a", "g 1 : 'a   because g takes an int"), Verdict::Correct},
          {with(key, "1 : int", "1 : int // a literal"), Verdict::Correct},
          {"1. " + with(with(key, "\n    App", "\n(2) App"), "\n    Var", "\n └─ Var"), Verdict::Correct},
          {with(named, "App Γ1", "App Γ1 = " + environment), Verdict::Correct},
          {with(named, "g 1 : 'a", "g 1 : 'a  where Γ1 = " + environment), Verdict::Correct},
          {with(with(key, "Fun {}", "Abs rule"), "|-", "|--"), Verdict::Correct},
          {with(with(key, "App", "+-- App"), "Var", "|   |-- Var"), Verdict::Correct},
          {with(key, "1 : int", "1 : int or bool"), Verdict::Unreadable},
          {with(key, "App", "Banana"), Verdict::Unreadable, "`Banana`"},
          {with(key, "} |- 1", "} => 1"), Verdict::Unreadable, "line 4"},
          {named, Verdict::Unreadable, "`Γ1` is not defined"},
          {with(key, "Const", "T-True"), Verdict::Wrong, "not the rule"},
          {key + "\nThe type is int", Verdict::Wrong},
          {key + "\nuntypable", Verdict::Unreadable, "deny"},
          {key.substr(0, key.rfind('\n')) + "\nuntypable", Verdict::Wrong, "has a type"}});

  expect(Method::Plain, "fun f x -> f (f x)",
         {{"G |- f : a -> a (Var)      G |- x : a (Var)\n--------------------- App\nG |- f : a -> a      G "
           "|- f x : a\n-----------\nG |- f (f x) : a\n"
           "----------- Abs\nG0 |- fun x -> f (f x) : a -> a\n----------- Abs\n|- fun f x -> f (f x) : (a -> "
           "a) -> a -> a\nwhere G0 = {f : a -> a} and G = G0, "
           "x : a.",
           Verdict::Correct},
          {"G |- f x : a\n|- fun f x -> f (f x) : (a -> a) -> a -> a\nG |- f (f x) : a\nG |- x : a\nG |- f : "
           "a -> a\n"
           "f : a -> a |- fun x -> f (f x) : a -> a\nG |- f : a -> a\nG = {f : a -> a, x : a}",
           Verdict::Correct}});

  expect(Method::Plain, "fun f x -> f x",
         {{"|- λfx.fx : (a -> b) -> a -> b\nf : a -> b |- λx.fx : a -> b\nG |- fx : b\nG |- f : a -> b\n"
           "G |- x : a\nG = f : a -> b, x : a",
           Verdict::Correct}});

  expect(Method::Plain, "fun total -> total",
         {{"|- \\total. total : a -> a\ntotal : a |- total : a", Verdict::Correct}});

  expect(Method::Plain, "fun t x -> x",
         {{"|- λt.λx.x : tt -> tx -> tx\nt : tt |- λx.x : tx -> tx\nt : tt, x : tx |- x : tx",
           Verdict::Correct}});

  const std::string damas_milner = R"(Let |- let id = fun x -> x in id 1 : int
    Gen |- fun x -> x : forall a. a -> a
    Abs |- fun x -> x : a -> a
    Taut x : a |- x : a
    Comb id : ∀a. a -> a |- id 1 : int
    Inst id : ∀a. a -> a |- id : int -> int
    Taut id : ∀a. a -> a |- id : ∀a. a -> a
    Int id : ∀a. a -> a |- 1 : int)";
  expect(Method::Plain, "let id = fun x -> x in id 1",
         {{damas_milner, Verdict::Correct},
          {with(damas_milner, "forall a. a -> a", "forall a. a list"), Verdict::Unreadable}});

  // An operator may be applied one argument at a time, and a variable may have a rule's name.
  expect(Method::Plain, "fun abs -> abs + 1",
         {{"|- fun abs -> abs + 1 : int -> int\nabs : int |- abs + 1 : int  App\nabs : int |- (+) abs : int "
           "-> int\n"
           "abs : int |- ( + ) : int -> int -> int\nabs : int |- abs : int\nabs : int |- 1 : int",
           Verdict::Correct}});
}

TEST_CASE("patterns give their names the types that they match") {
  const std::string swap = key_of(Method::Plain, "fun (a, b) -> (b, a)");
  expect(Method::Plain, "fun (a, b) -> (b, a)",
         {{swap, Verdict::Correct},
          {with(swap, ": 'a * 'b ->", ": 'a list ->"), Verdict::Wrong, "does not match"}});
  const std::string term = "fun l -> match l with [] -> 0 | x :: r -> x";
  const std::string head = key_of(Method::Plain, term);
  expect(Method::Plain, term,
         {{head, Verdict::Correct}, {with(head, "r : int list", "r : int"), Verdict::Wrong, "`r`"}});
}

// The right tree, with a type from `next` for each name and each judgment, and no thought for how they fit.
void thoughtless(const Derivation::Node& node, const std::function<std::string()>& next,
                 std::vector<Derivation::Assumption> environment, std::string& lines) {
  const std::size_t outer = environment.size();
  for (std::size_t index = outer; index < node.environment.size(); ++index)
    environment.push_back({node.environment[index].name, {{}, next()}});
  std::string listed;
  std::string type;
  for (const auto& [name, scheme] : environment) {
    listed += fmt::format("{}{} : {}", listed.empty() ? "" : ", ", name, scheme.type);
    if (name == node.expression) type = scheme.type;
  }
  std::string above;
  for (const Derivation::Node& premise : node.premises) thoughtless(premise, next, environment, above);
  if (type.empty()) type = next();
  lines += fmt::format("{} {{{}}} |- {} : {}\n{}", node.rule, listed, node.expression, type, above);
}

TEST_CASE("an answer with no thought in it earns under 0.15") {
  expect(Method::Plain, "fun g y -> g y", {{"'a", Verdict::Wrong}, {"untypable", Verdict::Wrong}});
  CHECK(
      mark_of(
          Method::Plain, "fun g y -> g y",
          "Fun {} |- fun g y -> g y : 'a -> 'b -> 'c\nFun {g : 'a} |- fun y -> g y : 'b -> 'c\n"
          "App {g : 'a, y : 'b} |- g y : 'c\nVar {g : 'a, y : 'b} |- g : 'a\nVar {g : 'a, y : 'b} |- y : 'b")
          .credit == 0);

  Random random(4, "");
  infer::Session session({.dialect = lang::Dialect::Textbook});
  for (int count = 0; count < 15;) {
    const std::string term = some_term(random);
    const Derived derived = derive(session, {source_from(term)});
    if (!derived.derivation) continue;
    ++count;
    int number = 0;
    const std::vector<std::function<std::string()>> habits{[] { return "int"; }, [] { return "'a"; },
                                                           [&] { return fmt::format("'t{}", ++number); }};
    for (const auto& habit : habits) {
      std::string answer;
      thoughtless(derived.derivation->root, habit, {}, answer);
      for (const Method method : {Method::Plain, all_methods.at(1 + random.index(3))}) {
        CAPTURE(name_of(method), answer);
        CHECK(mark_of(method, term, answer).credit < 15);
      }
    }
  }
}

TEST_CASE("one slip leaves most of the credit") {
  const std::string term = "fun f g x -> f x (g x)";
  const std::string key = key_of(Method::Plain, term);
  const Mark mark = mark_of(Method::Plain, term, with(key, "Fun {} ", "App {} "));
  CHECK(mark.verdict == Verdict::Wrong);
  CHECK(mark.credit == 90);
}

}  // namespace
}  // namespace mgu::teach::answers
