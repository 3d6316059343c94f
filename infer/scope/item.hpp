// What a name can stand for. Scopes and module signatures are both lists of these.
#pragma once

#include <array>

#include "infer/types/types.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::infer {

// Each sort of thing has its own names.
enum class Sort : std::uint8_t { Value, TypeName, Constructor, Field, Module, ModuleType };
inline constexpr std::size_t sort_count = 6;

// One small number for each name of each sort.
inline std::size_t key_of(Sort sort, Name name) {
  return static_cast<std::size_t>(name) * sort_count + static_cast<std::size_t>(sort);
}

// The versions of OCaml's library that have an item.
enum class Release : std::uint8_t { Both, Old, New };

// Names the place where an item was declared; see `World::origin`.
enum class OriginId : std::uint32_t {};
inline constexpr OriginId no_origin{std::numeric_limits<std::uint32_t>::max()};

struct Item {
  Sort sort = Sort::Value;
  bool is_monomorphic : 1 = false;   // a value bound by `fun`, or by `let rec` within its own definition
  bool rests_on_error : 1 = false;   // a value whose definition has an error, or uses such a value
  bool is_unknown : 1 = false;       // mgu cannot see what it is, so `id` means nothing and any use fits
  bool is_lacking : 1 = false;       // unknown, and a use must say so: no diagnostic has yet
  bool is_derived : 1 = false;       // lacking, because a preprocessor would write it for [@@deriving]
  bool is_predefined : 1 = false;    // such as `int` and `Some`, which no unknown module is thought to hide
  bool continues_group : 1 = false;  // a type declared with `and`
  bool is_nonrec : 1 = false;        // a type declared with `nonrec`
  bool is_unboxed : 1 = false;       // a type declared with [@@unboxed]
  Release release = Release::Both;
  Name name = lang::no_name;
  Name primitive = lang::no_name;  // of an `external`: all that follows its `=`
  std::uint32_t id = 0;
  lang::NodeId node = lang::no_node;  // where a local name is bound, in the phrase being checked
  OriginId origin = no_origin;        // where an item of a user's file or module was declared

  template <class Id>
  static Item of(Sort sort, Name name, Id id, lang::NodeId node = lang::no_node) {
    return {.sort = sort, .name = name, .id = static_cast<std::uint32_t>(id), .node = node};
  }
  static constexpr Item unknown(Sort sort, Name name) {
    return {.sort = sort, .is_unknown = true, .name = name};
  }

  [[nodiscard]] bool is_library() const {
    return node == lang::no_node && origin == no_origin && !is_unknown;
  }
  [[nodiscard]] bool is_local() const { return node != lang::no_node && origin == no_origin; }

  [[nodiscard]] Type scheme() const { return Type{id}; }
  [[nodiscard]] TypeId type() const { return TypeId{id}; }
  [[nodiscard]] ConstructorId constructor() const { return ConstructorId{id}; }
  [[nodiscard]] FieldId field() const { return FieldId{id}; }
  [[nodiscard]] ModuleId module() const { return is_unknown ? no_module : ModuleId{id}; }
};

// Stands for any name that an unknown module may have.
inline const Item& unknown_item(Sort sort) {
  constexpr auto nameless = [](Sort each) { return Item::unknown(each, lang::no_name); };
  static constexpr std::array<Item, sort_count> items{
      nameless(Sort::Value), nameless(Sort::TypeName), nameless(Sort::Constructor),
      nameless(Sort::Field), nameless(Sort::Module),   nameless(Sort::ModuleType)};
  return items[static_cast<std::size_t>(sort)];
}

// The word for a sort in a message.
inline std::string_view noun(Sort sort) {
  switch (sort) {
    case Sort::Value: return "value";
    case Sort::TypeName: return "type";
    case Sort::Constructor: return "constructor";
    case Sort::Field: return "record field";
    case Sort::Module: return "module";
    case Sort::ModuleType: return "module type";
  }
  return {};
}

// The only constructors that are items of their own are exceptions.
inline std::string_view noun_in_signature(Sort sort) {
  return sort == Sort::Constructor ? "exception" : noun(sort);
}

// Calls `visit` with the item, and with the constructors and fields that a type brings along.
template <class Visit>
void with_members(Types& types, const Item& item, Visit visit) {
  visit(item);
  if (item.sort != Sort::TypeName || item.is_unknown) return;
  const TypeDeclaration& declaration = types[item.type()];
  const auto member = [&](Sort sort, auto id) {
    Item made = Item::of(sort, types[id].name, id);
    made.is_predefined = item.is_predefined;
    made.release = item.release;
    made.origin = item.origin;
    visit(made);
  };
  for (const ConstructorId id : declaration.constructors) member(Sort::Constructor, id);
  for (const FieldId id : declaration.fields) member(Sort::Field, id);
}

}  // namespace mgu::infer
