// The typed result: all that inference learns about one phrase. Checking keeps only the resulting schemes, so
// whoever wants more makes one of these, usually in a `Session::Inspector`.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "infer/constraint.hpp"
#include "infer/print/style.hpp"
#include "infer/solve/choices.hpp"

namespace mgu::infer {

// Its types last as long as it does, and it leaves the environment as it was. In a phrase that is ill typed,
// the constraints that fail are left out, and the others still give what they can.
class TypedPhrase {
 public:
  // The phrase is a LetItem, an ExpressionItem or an expression, and the modules that it names must be read.
  // `cursor` is the offset in the source that `visible` is about.
  TypedPhrase(Environment& environment, const lang::Tree& tree, lang::NodeId phrase,
              std::optional<std::uint32_t> cursor = std::nullopt);
  TypedPhrase(const TypedPhrase&) = delete;
  TypedPhrase& operator=(const TypedPhrase&) = delete;

  [[nodiscard]] bool is_well_typed() const { return is_well_typed_; }
  [[nodiscard]] const Constraints& constraints() const { return constraints_; }
  [[nodiscard]] const Choices& choices() const { return choices_; }

  // The innermost expression or pattern that holds the offset, or ends there; otherwise `no_node`.
  [[nodiscard]] lang::NodeId node_at(std::uint32_t offset) const;
  // Of an expression or a pattern; otherwise `no_type`. The use of a name has an instance of its scheme.
  [[nodiscard]] Type type_of(lang::NodeId node) const;
  // What a Variable in an expression stands for, with its scheme and its place. Null if it is unbound.
  [[nodiscard]] const Item* binder_of(lang::NodeId use) const;
  // The variables that were generalised for a name that this phrase binds.
  [[nodiscard]] std::span<const Type> quantified_at(lang::NodeId binder) const;
  // The names in scope at the cursor, newest first.
  [[nodiscard]] std::span<const Item> visible() const { return visible_; }

  // Each type on one line, with the same name for a variable in all of them.
  [[nodiscard]] std::vector<std::string> print(std::span<const Type> types, Style style) const;

 private:
  void generate(lang::NodeId phrase, std::optional<std::uint32_t> cursor);
  void solve();
  void note_quantified(const Constraint& generalization);

  Environment& environment_;
  const lang::Tree& tree_;
  unify::Tentative tentative_{environment_.world.types.store};
  Constraints constraints_;
  Choices choices_;
  bool is_well_typed_ = false;
  std::unordered_map<lang::NodeId, Type> types_;
  std::unordered_map<lang::NodeId, Item> binders_;
  std::unordered_map<lang::NodeId, std::vector<Type>> quantified_;
  std::vector<Item> visible_;
};

}  // namespace mgu::infer
