// Types are terms. This table gives their symbols a meaning: what each type constructor was declared as.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "infer/types/member_table.hpp"
#include "lang/text/names.hpp"
#include "unify/rename.hpp"
#include "unify/store.hpp"

namespace mgu::infer {

using lang::Name;
using unify::Level;

// A type scheme is a type too: its quantified variables are those whose level is `generic`.
using Type = unify::TermId;
inline constexpr Type no_type = unify::no_term;

using TypeId = unify::Symbol;
enum class ConstructorId : std::uint32_t {};
enum class FieldId : std::uint32_t {};
enum class ModuleId : std::uint32_t {};
inline constexpr ModuleId no_module{std::numeric_limits<std::uint32_t>::max()};

// The types that the typing rules themselves mention.
namespace builtin {
inline constexpr TypeId arrow{0};
inline constexpr TypeId tuple{1};
inline constexpr TypeId forall{2};  // the type of a polymorphic field: a tuple of variables, and a body
inline constexpr TypeId unknown{3};
inline constexpr TypeId list{4};  // from here on, a program can name them
inline constexpr TypeId array{5};
inline constexpr TypeId lazy{6};
inline constexpr TypeId format{7};
inline constexpr TypeId integer{8};
inline constexpr TypeId int32{9};
inline constexpr TypeId int64{10};
inline constexpr TypeId nativeint{11};
inline constexpr TypeId floating{12};
inline constexpr TypeId character{13};
inline constexpr TypeId string{14};
inline constexpr TypeId bytes{15};
inline constexpr TypeId boolean{16};
inline constexpr TypeId unit{17};
inline constexpr TypeId exception{18};
inline constexpr std::uint32_t count = 19;
}  // namespace builtin

// Where a parameter may occur in its type's definition.
struct Variance {
  bool positive = false;
  bool negative = false;  // left of an arrow, or in a mutable place

  friend bool operator==(Variance, Variance) = default;
};
inline constexpr Variance covariant{true, false};
inline constexpr Variance contravariant{false, true};
inline constexpr Variance invariant{true, true};

// Of a function's parameter: none, `name:` or `?name:`.
struct Label {
  Name name = lang::no_name;
  bool is_optional = false;

  [[nodiscard]] bool is_none() const { return name == lang::no_name; }
  friend bool operator==(Label, Label) = default;
};

struct TypeDeclaration {
  enum class Form : std::uint8_t { Abstract, Variant, Record };

  Name name = lang::no_name;
  ModuleId owner = no_module;
  std::vector<Type> parameters{};  // generic variables
  std::vector<Variance> variance{};
  Type manifest = no_type;  // what the type abbreviates
  Form form = Form::Abstract;
  std::vector<ConstructorId> constructors{};
  std::vector<FieldId> fields{};
  bool is_private = false;
  bool is_inline_record = false;
  bool is_nameless = false;      // an abbreviation that is always spelled out, from `with type t := ...`
  bool is_injective = false;     // marked `!`, which is only printed
  Label label{};                 // each label has an arrow of its own, so unification tells them apart
  std::size_t terms_before = 0;  // no variable among these may come to mention the type

  [[nodiscard]] bool is_abbreviation() const {
    return manifest != no_type && !(is_private && form == Form::Abstract);
  }
};

struct Constructor {
  Name name;
  TypeId owner;
  std::uint32_t arity;
  Type scheme;  // `argument -> result`, with several arguments as a tuple, or just `result`
};

struct Field {
  Name name;
  TypeId owner;
  bool is_mutable;
  Type scheme;  // `record -> field`
};

// What a step costs of the store's allowance when it goes through a map or a set.
inline constexpr std::int64_t steps_for_each_lookup = 10;

class Types {
 public:
  explicit Types(lang::Names& names);
  Types(const Types&) = delete;
  Types& operator=(const Types&) = delete;

  unify::TermStore store;

  // A builtin type without parameters.
  [[nodiscard]] Type constant(TypeId id) const { return constants_[static_cast<std::size_t>(id)]; }
  Type arrow(Type from, Type to) { return store.compound(builtin::arrow, {from, to}); }
  // `label:from -> to`. In `?label:int -> to`, `from` is int, and not an option.
  Type arrow(Label label, Type from, Type to);
  [[nodiscard]] bool is_arrow(TypeId id) const { return id == builtin::arrow || !label_of(id).is_none(); }
  [[nodiscard]] Label label_of(TypeId id) const {
    const bool is_declared = id != unify::no_symbol && static_cast<std::uint32_t>(id) >= builtin::count;
    return is_declared ? declarations_[static_cast<std::size_t>(id)].label : Label{};
  }
  // False as long as no type at all has a label, which spares most programs the search for one.
  [[nodiscard]] bool has_labels() const { return !labelled_arrows_.empty(); }

  // The type of what mgu cannot judge. It fits any type, and makes that type's variables unknown too, so
  // nothing is blamed or guessed because of it.
  Type unknown() {
    has_unknowns_ = true;
    return store.wildcard;
  }
  // An unknown type that is printed as it was written, such as `int Z.t`.
  Type unknown(Name path, std::span<const Type> arguments);
  bool is_unknown(Type type) { return store.expand(type) == store.wildcard; }
  // Whether printing the type would have to write `_` for a part of it.
  bool shows_unknown(Type type);

  // `(arguments) id`. An abbreviation becomes an alias of its meaning.
  Type apply(TypeId id, std::span<const Type> arguments);
  // `id` applied to fresh variables.
  Type fresh_instance(TypeId id, Level level);
  // `body` with `arguments` in place of the generic variables `parameters`.
  Type substitute(Type body, std::span<const Type> parameters, std::span<const Type> arguments);

  // Instantiation is renaming apart: each generic variable gives way to a fresh one.
  Type instantiate(Type scheme, Level level) {
    return store.level(store.find(scheme)) == unify::generic ? rename_apart(scheme, level) : scheme;
  }

  // The constructor at the head of a type, seen through abbreviations, or `no_symbol` for a variable.
  [[gnu::always_inline]] TypeId head(Type type) {
    type = store.expand(type);
    return store.is_variable(type) ? unify::no_symbol : store.symbol(type);
  }
  // Whether the two are the same type as they stand, binding nothing. An unknown type equals any.
  bool equal(Type left, Type right);

  // The two halves of an arrow, such as a constructor's or a field's scheme, or of a `forall`.
  [[nodiscard]] Type domain(Type arrow) { return store.children(store.expand(arrow))[0]; }
  [[nodiscard]] Type range(Type arrow) { return store.children(store.expand(arrow))[1]; }
  std::vector<Type> arguments_of(const Constructor& constructor);

  TypeId declare(TypeDeclaration declaration);
  ConstructorId declare(Constructor constructor);
  FieldId declare(Field field);
  TypeDeclaration& operator[](TypeId id) { return declarations_[static_cast<std::size_t>(id)]; }
  const Constructor& operator[](ConstructorId id) const { return constructors_[id]; }
  const Field& operator[](FieldId id) const { return fields_[id]; }
  // None for an exception, whose name only the scope can give a meaning.
  [[nodiscard]] std::optional<ConstructorId> constructor_named(TypeId owner, Name name) const {
    return owner == builtin::exception ? std::nullopt : constructors_.find(owner, name);
  }
  [[nodiscard]] std::optional<FieldId> field_named(TypeId owner, Name name) const {
    return fields_.find(owner, name);
  }
  bool is_inline_record(Type type) {
    return head(type) != unify::no_symbol && (*this)[head(type)].is_inline_record;
  }

  // `[]`, `::`, `()`, `true` or `false` in its usual meaning. None for any other name.
  [[nodiscard]] std::optional<ConstructorId> builtin_constructor(Name name) const;
  // Whether it is one of those, perhaps under another name for its type.
  bool is_builtin(const Constructor& constructor);

  // These say what was declared anywhere, in scope or not, and so spare most programs a search.
  [[nodiscard]] bool redefines_builtin_constructors() const { return redefines_builtin_constructors_; }
  [[nodiscard]] std::size_t count_fields_named(Name name) const;
  [[nodiscard]] bool may_be_polymorphic_field(Name name) const {
    return !polymorphic_fields_.empty() && polymorphic_fields_.contains(name);
  }
  [[nodiscard]] bool has_exception_named(Name name) const {
    const auto index = static_cast<std::size_t>(name);
    return index < is_exception_name_.size() && is_exception_name_[index];
  }

  // Declarations that were made after a checkpoint of the store must be forgotten when it is rewound.
  struct Mark {
    std::size_t types;
    std::size_t constructors;
    std::size_t fields;
  };
  [[nodiscard]] Mark mark() const { return {declarations_.size(), constructors_.size(), fields_.size()}; }
  void forget_since(Mark mark);

 private:
  Type rename_apart(Type scheme, Level level);

  unify::Renamer renamer_{store};
  std::deque<TypeDeclaration> declarations_;
  MemberTable<ConstructorId, Constructor> constructors_;
  MemberTable<FieldId, Field> fields_;
  std::vector<std::uint32_t> field_counts_;  // by name
  std::unordered_set<Name> polymorphic_fields_;
  std::vector<bool> is_exception_name_;
  std::unordered_map<std::uint64_t, TypeId> labelled_arrows_;
  std::unordered_map<std::uint64_t, TypeId> unknown_paths_;
  std::vector<Type> constants_;
  bool has_unknowns_ = false;
  bool redefines_builtin_constructors_ = false;
};

}  // namespace mgu::infer
