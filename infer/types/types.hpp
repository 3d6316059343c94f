// Types are terms. This table gives their symbols a meaning: what each type constructor was declared as.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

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
inline constexpr TypeId list{2};
inline constexpr TypeId array{3};
inline constexpr TypeId lazy{4};
inline constexpr TypeId format{5};
inline constexpr TypeId integer{6};
inline constexpr TypeId int32{7};
inline constexpr TypeId int64{8};
inline constexpr TypeId nativeint{9};
inline constexpr TypeId floating{10};
inline constexpr TypeId character{11};
inline constexpr TypeId string{12};
inline constexpr TypeId bytes{13};
inline constexpr TypeId boolean{14};
inline constexpr TypeId unit{15};
inline constexpr TypeId exception{16};
inline constexpr std::uint32_t count = 17;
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
  bool is_nameless = false;  // an abbreviation that is always spelled out, from `with type t := ...`
  std::size_t birth = 0;     // no variable older than this term may come to mention the type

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
  // The scheme ∀α. α, which a faulty definition gets so that it causes no further errors.
  [[nodiscard]] Type anything() const { return anything_; }
  Type arrow(Type from, Type to) { return store.compound(builtin::arrow, {from, to}); }
  // `(arguments) id`. An abbreviation becomes an alias of its meaning.
  Type apply(TypeId id, std::span<const Type> arguments);
  // `id` applied to fresh variables.
  Type fresh_instance(TypeId id, Level level);
  // `body` with `arguments` in place of the generic variables `parameters`.
  Type substitute(Type body, std::span<const Type> parameters, std::span<const Type> arguments);

  // Instantiation is renaming apart: each generic variable gives way to a fresh one.
  Type instantiate(Type scheme, Level level) {
    if (store.level(store.find(scheme)) != unify::generic) return scheme;
    return renamer_.rename(scheme, unify::generic, [&](Type) { return store.variable(level); });
  }

  // The constructor at the head of a type, seen through abbreviations, or `no_symbol` for a variable.
  TypeId head(Type type) {
    type = store.expand(type);
    return store.is_variable(type) ? unify::no_symbol : store.symbol(type);
  }
  // Whether the two are the same type as they stand, binding nothing.
  bool equal(Type left, Type right);

  // The two halves of a constructor's or a field's scheme.
  [[nodiscard]] Type domain(Type arrow) { return store.children(store.find(arrow))[0]; }
  [[nodiscard]] Type range(Type arrow) { return store.children(store.find(arrow))[1]; }
  std::vector<Type> arguments_of(const Constructor& constructor);

  TypeId declare(TypeDeclaration declaration);
  ConstructorId declare(Constructor constructor);
  FieldId declare(Field field);
  TypeDeclaration& operator[](TypeId id) { return declarations_[static_cast<std::size_t>(id)]; }
  const Constructor& operator[](ConstructorId id) const {
    return constructors_[static_cast<std::size_t>(id)];
  }
  const Field& operator[](FieldId id) const { return fields_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] std::optional<ConstructorId> constructor_named(TypeId owner, Name name) const;
  [[nodiscard]] std::optional<FieldId> field_named(TypeId owner, Name name) const;

 private:
  unify::Renamer renamer_{store};
  std::deque<TypeDeclaration> declarations_;
  std::deque<Constructor> constructors_;
  std::deque<Field> fields_;
  std::unordered_map<std::uint64_t, ConstructorId> constructors_by_name_;
  std::unordered_map<std::uint64_t, FieldId> fields_by_name_;
  std::vector<Type> constants_;
  Type anything_;
};

}  // namespace mgu::infer
