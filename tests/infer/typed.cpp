// What a TypedPhrase knows, and what a Session forgets.
#include "infer/typed.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <sstream>

#include "infer/generate/generator.hpp"
#include "infer/print/type_printer.hpp"
#include "infer/session.hpp"
#include "tests/catch.hpp"

namespace mgu::infer {
namespace {

lang::SourcePtr typed_source(const std::string& text) {
  return std::make_shared<const lang::Source>("test", text);
}

// The phrase that holds the `^` in a program, and the node just after that mark.
struct Marked {
  World& world;
  const TypedPhrase& typed;
  lang::NodeId node;

  [[nodiscard]] std::string show(Type type) const { return typed.print({&type, 1}, Style::OCaml).front(); }
};

std::string ask_at_mark(std::string text, const std::function<std::string(const Marked&)>& ask) {
  const auto offset = static_cast<std::uint32_t>(text.find('^'));
  text.erase(offset, 1);
  const auto holds_mark = [&](const lang::Tree& tree, lang::NodeId item) {
    return tree[item].kind == lang::Kind::LetItem && tree[item].span.contains({offset, offset});
  };
  std::string answer = "not shown";
  Session({}).inspect_items(typed_source(text), holds_mark,
                            [&](Environment& environment, const lang::Tree& tree, lang::NodeId phrase) {
                              const TypedPhrase typed(environment, tree, phrase, offset);
                              answer = ask({environment.world, typed, typed.node_at(offset)});
                            });
  return answer;
}

std::string type_at_mark(const std::string& text) {
  return ask_at_mark(text, [](const Marked& at) { return at.show(at.typed.type_of(at.node)); });
}

TEST_CASE("each expression and pattern has its type") {
  CHECK(type_at_mark("let f ^x = x + 1") == "int");
  CHECK(type_at_mark("let n = ^List.length [1.5]") == "float list -> int");
  CHECK(type_at_mark("let f = function ^[] -> 0 | c :: _ -> Char.code c") == "char list");
  CHECK(type_at_mark("module M = struct let p = (1, ^[true]) end") == "bool list");
  CHECK(type_at_mark("let f ~a ~b = a + b let g = ^f ~b:1") == "a:int -> b:int -> int");
  CHECK(type_at_mark("let f x = Zarith.use ^x") == "_");
}

TEST_CASE("an ill-typed phrase still has the types that can be found") {
  CHECK(type_at_mark("let f x = (1 + true, ^x +. 1.)") == "float");
  CHECK(type_at_mark("let f x = (nonesuch, not ^x)") == "bool");
  CHECK(type_at_mark("let n = 1 + ^\"one\"") == "string");
}

TEST_CASE("a use has its binder, with the scheme beside the instance") {
  const auto scheme_and_place = [](const Marked& at) {
    const Item& binder = *at.typed.binder_of(at.node);
    const Origin* origin = at.world.origin(binder);
    return fmt::format("{} as {}, {}", at.show(binder.scheme()), at.show(at.typed.type_of(at.node)),
                       origin != nullptr   ? fmt::format("at {}", origin->binder.begin)
                       : binder.is_local() ? "local"
                                           : "library");
  };
  CHECK(ask_at_mark("let id x = x let n = ^id 1", scheme_and_place) == "'a -> 'a as int -> int, at 4");
  CHECK(ask_at_mark("let n = let id x = x in ^id 1", scheme_and_place) == "'a -> 'a as int -> int, local");
  CHECK(ask_at_mark("let n = ^ignore 1", scheme_and_place) == "'a -> unit as int -> unit, library");
}

TEST_CASE("a let quantifies only its own variables") {
  const auto count = [](const Marked& at) { return std::to_string(at.typed.quantified_at(at.node).size()); };
  CHECK(ask_at_mark("let f y = let ^pair x = (x, y) in pair", count) == "1");
  CHECK(ask_at_mark("let ^f y = let pair x = (x, y) in pair", count) == "2");
}

TEST_CASE("the constructor or field that was chosen is kept") {
  const auto owner = [](const Marked& at) {
    Types& types = at.world.types;
    const bool is_field = at.show(at.typed.type_of(at.node)) == "int";
    const TypeId type = is_field ? types[at.typed.choices().field(at.node).value()].owner
                                 : types[at.typed.choices().constructor(at.node).value()].owner;
    return std::string(at.world.names.text(types[type].name));
  };
  CHECK(ask_at_mark("type a = X type b = X let v : a = ^X", owner) == "a");
  CHECK(ask_at_mark("type a = X type b = X let v = ^X", owner) == "b");
  CHECK(ask_at_mark("type a = {x : int} type b = {x : int} let f (r : a) = r.^x", owner) == "a");
}

TEST_CASE("the names in scope at a place include the local ones") {
  const auto newest = [](const Marked& at) {
    std::string names;
    for (const Item& item : at.typed.visible().first(3)) names += at.world.names.text(item.name);
    return names;
  };
  CHECK(ask_at_mark("let a = 1 let f b = (let gone = 1 in gone) + let c = 2 in ^0", newest) == "cba");
}

TEST_CASE("a session keeps nothing of a query") {
  Session session({.dialect = lang::Dialect::Textbook, .toplevel = true});
  World& world = session.environment().world;
  const auto sizes = [&] {
    const World::Mark mark = world.mark();
    return std::vector{world.types.store.size(), mark.types.types, mark.types.constructors, mark.modules,
                       mark.origins};
  };
  const auto before = sizes();
  const std::string text =
      GENERATE("fun x -> (x, 1)", "List.map succ", "1 + true", "let exception E in fun ~a -> raise E");
  lang::SourcePtr source = typed_source(text);
  const std::weak_ptr<const lang::Source> watched = source;
  session.type_of(std::move(source));
  CHECK(sizes() == before);

  source = typed_source("1 + 1");
  const std::weak_ptr<const lang::Source> phrase = source;
  CHECK(session.check_or_undo(std::move(source)).signature == "- : int\n");

  // The text and the tree go with the next query at the latest.
  session.type_of(typed_source("0"));
  CHECK(watched.expired());
  CHECK(phrase.expired());
}

std::string single_spaced(const std::string& text) {
  std::istringstream words(text);
  std::string spaced;
  for (std::string word; words >> word;) spaced += word + ' ';
  return spaced;
}

TEST_CASE("the architecture's list of constraints is the real one") {
  std::string listed;
  const auto list = [&](Environment& environment, const lang::Tree& tree, lang::NodeId phrase) {
    Constraints constraints;
    Generator(environment).generate(tree, phrase, constraints);
    WeakNumbers weak_numbers;
    TypePrinter printer(environment.world, environment.scope, Style::OCaml, weak_numbers);
    int number = 0;
    for (const Constraint& one : constraints.list) {
      const std::string actual = printer.on_one_line(one.actual);
      const std::string claim =
          one.kind == ConstraintKind::Generalize
              ? fmt::format("generalise {} above level {}", actual, one.level)
              : fmt::format("{}{} = {}", one.kind == ConstraintKind::Instance ? "an instance of " : "",
                            actual, printer.on_one_line(one.expected));
      listed += fmt::format("{} {} {} ", ++number, claim, tree.text(one.node));
    }
  };
  REQUIRE(Session({})
              .inspect_definition(typed_source("let tag y = let pair x = (x, y) in pair 1"), "tag", list)
              .ok());
  REQUIRE(!listed.empty());
  CAPTURE(listed);
  const bool is_there = single_spaced(lang::read_file(MGU_SOURCE_DIR "/docs/architecture.md")).find(listed) !=
                        std::string::npos;
  CHECK(is_there);
}

}  // namespace
}  // namespace mgu::infer
