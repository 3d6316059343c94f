// Copies the checker's types into a table.
#pragma once

#include <unordered_set>

#include "infer/scope/environment.hpp"
#include "teach/types/table.hpp"

namespace mgu::teach {

class Importer {
 public:
  Importer(infer::Environment& environment, TypeTable& table) : environment_(environment), table_(table) {}

  // The type as far as it is solved. A type is copied once, and keeps its copy whatever is solved later.
  Type copy(infer::Type type);
  Scheme copy_scheme(infer::Type scheme);
  // From now on, a type that is new is copied as it was made, without what has been solved of it.
  void freeze() { first_frozen_ = store_.size(); }

  // A variable that the program names keeps that name, as in `(x : 'key)`.
  bool keeps_names = false;

  struct Variable {
    infer::Type original;
    Type copy;
  };
  [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }

 private:
  Type copy_variable(infer::Type variable);
  const std::string& name_of(infer::TypeId id);

  infer::Environment& environment_;
  TypeTable& table_;
  unify::TermStore& store_ = environment_.world.types.store;
  std::size_t first_frozen_ = std::numeric_limits<std::size_t>::max();
  std::unordered_map<infer::Type, Type> copies_;
  std::vector<Variable> variables_;
  std::unordered_map<infer::TypeId, std::string> names_;
  std::unordered_set<std::string> names_taken_;
};

// What the checker put for each generic variable of a scheme, in order, to make this instance of it.
unify::Substitution renaming_between(unify::TermStore& store, infer::Type scheme, infer::Type instance);

}  // namespace mgu::teach
