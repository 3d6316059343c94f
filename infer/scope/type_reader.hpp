// From the syntax of a type to the type.
#pragma once

#include <unordered_map>

#include "infer/scope/environment.hpp"

namespace mgu::infer {

// What the names 'a, 'b ... stand for while types are read.
struct TypeVariables {
  std::unordered_map<Name, Type> known{};
  Level level = unify::generic;  // of a variable that is met for the first time
  bool closed = false;           // in a declaration, which may use only its parameters
};

// A fault is added to `problems`, and the unknown type stands in for the faulty part.
class TypeReader {
 public:
  TypeReader(Environment& environment, const lang::Tree& tree, TypeVariables& variables,
             Diagnostics& problems)
      : environment_(environment), tree_(tree), variables_(variables), problems_(problems) {}

  // `level` is for the variable that each `_` stands for.
  Type read(lang::NodeId node, Level level = unify::generic);

  // Reads `'a 'b. t` with new variables for 'a and 'b, deeper than `level`, and adds them to `quantified`.
  // The same for `type a b. t`, which leaves a and b in scope.
  Type read_quantified(lang::NodeId node, Level level, std::vector<Type>& quantified);
  // The type of a record's field, which alone may keep a quantifier.
  Type read_field(lang::NodeId node);

 private:
  Type variable(lang::NodeId node);
  Type application(lang::NodeId node, Level level);
  Type alias(lang::NodeId node, Level level);
  Type uncovered(lang::NodeId node);
  Type new_variable(Name name, Level level);
  std::vector<Type> read_all(lang::Nodes nodes, Level level);
  Type fault(lang::Diagnostic problem);

  Environment& environment_;
  const lang::Tree& tree_;
  TypeVariables& variables_;
  Diagnostics& problems_;
  Types& types_ = environment_.world.types;
};

// Brings the a of `(type a)` into scope as another name for a type, which is a variable.
void bind_local_type(Environment& environment, Name name, Type variable);

// `element option`, which the library declares.
Type option_of(World& world, Type element);

// "1 argument", "2 arguments".
std::string count_of(std::size_t count, std::string_view noun);

}  // namespace mgu::infer
