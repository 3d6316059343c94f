// A module inside an expression: `let module M = ... in`, or `let open ... in`.
#pragma once

#include <vector>

#include "infer/scope/environment.hpp"

namespace mgu::infer {

// What the module language needs from the rules for expressions. The types of a local module's values are
// solved with the rest of the phrase, so these only add constraints.
class CoreLanguage {
 public:
  // Types a LetItem or an ExpressionItem as if it were a `let` around the rest, and gives its values.
  virtual std::vector<Item> define(lang::NodeId item) = 0;
  // One of those values must have the scheme `wanted`, or a more general one.
  virtual void require(const Item& value, Type wanted) = 0;

 protected:
  ~CoreLanguage() = default;
};

// The item to bind as `name`, or without a name the item to open. Leaves nothing bound.
Item local_module(Environment& environment, const lang::Tree& tree, lang::NodeId module, Name name,
                  CoreLanguage& core, Diagnostics& problems);

}  // namespace mgu::infer
