#include "infer/modules/functors.hpp"

#include "infer/modules/inclusion.hpp"

namespace mgu::infer {

bool accepts(World& world, ModuleId functor, ModuleId argument) {
  if (world[functor].parameter == no_module) return false;
  if (world.application(world.canonical(functor), world.canonical(argument))) return true;
  Diagnostics differences;
  InclusionCheck(world, Style::OCaml, nullptr, {}, differences).check(argument, world[functor].parameter);
  return differences.empty();
}

ModuleId application(World& world, ModuleId functor, ModuleId argument) {
  if (functor == no_module || argument == no_module || world[functor].parameter == no_module)
    return no_module;
  functor = world.canonical(functor);
  argument = world.canonical(argument);
  if (const auto known = world.application(functor, argument)) return *known;

  const ModuleId result = world.add_module(lang::no_name, no_module);
  world[result].applied_functor = functor;
  world[result].argument = argument;
  Substitution substitution(world);
  substitution.replace(world[functor].parameter, argument);
  substitution.copy(world[functor].result, result, Substitution::Identity::New);
  world.remember(result);
  return result;
}

}  // namespace mgu::infer
