// Prints types as OCaml does: fewest parentheses, and variables named in order of appearance.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>

#include "infer/print/layout.hpp"
#include "infer/print/style.hpp"
#include "infer/scope/scope.hpp"
#include "infer/scope/world.hpp"

namespace mgu::infer {

// The numbers in '_weak1, '_weak2 ..., which last from one printed type to the next.
using WeakNumbers = std::unordered_map<Type, std::size_t>;

class TypePrinter {
 public:
  static constexpr int margin = 78;

  // `scope` tells which types a bare name stands for.
  TypePrinter(World& world, const Scope& scope, Style style, WeakNumbers& weak_numbers)
      : world_(world), scope_(scope), style_(style), weak_numbers_(weak_numbers) {}

  ModuleId current_module = no_module;  // paths are written from inside this module
  std::size_t max_length = 2'000;       // past this, the rest of a type is written "..."
  bool was_cut_short = false;
  // Writing this very term notes its bytes in `marked_text`.
  Type marked = no_type;
  lang::Span marked_text{};

  // Types that are shown together share the names of their variables. `begin` starts such a group, and
  // each of its types is introduced before any is printed.
  void begin();
  void introduce(Type type);

  std::string on_one_line(Type type);

  enum class Place : std::uint8_t { Anywhere, LeftOfArrow, Operand };
  void write(Layout& layout, Type type, Place place = Place::Anywhere);

 private:
  void write_marked(Layout& layout, Place place);
  void write_variable(Layout& layout, Type variable);
  void write_forall(Layout& layout, Type type);
  void write_arrow(Layout& layout, Type type);
  void write_list(Layout& layout, Type type, std::string_view separator, Place place);
  void write_application(Layout& layout, Type type);
  void write_name(Layout& layout, TypeId id);
  [[nodiscard]] bool is_weak(Type variable) const;
  [[nodiscard]] std::string given_name(Type variable) const;
  bool is_hidden(TypeId id);

  World& world_;
  const Scope& scope_;
  Style style_;
  WeakNumbers& weak_numbers_;
  unify::TermStore& store_ = world_.types.store;

  std::unordered_map<Type, std::string> names_;
  std::vector<Type> unseen_;
  std::size_t next_name_ = 0;
  std::unordered_set<std::string> reserved_;  // the names that the user wrote
  std::unordered_set<std::string> taken_;
  std::unordered_set<Name> ambiguous_;  // type names that stand for two types in this group
};

}  // namespace mgu::infer
