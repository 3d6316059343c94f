// The path F(A): a functor applied to a module that has a path itself.
#pragma once

#include "infer/scope/world.hpp"

namespace mgu::infer {

// Whether `functor` is one that takes a module, and `argument` provides all that its parameter asks for.
bool accepts(World& world, ModuleId functor, ModuleId argument);

// The functor's result, with the argument in the place of the parameter. It is the same module each time, so
// two applications of Set.Make to Int agree on their type of sets. Unknown if either side is.
ModuleId application(World& world, ModuleId functor, ModuleId argument);

}  // namespace mgu::infer
