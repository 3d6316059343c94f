#include "teach/methods/method.hpp"

#include "teach/text.hpp"

namespace mgu::teach {
namespace {

struct MethodFacts {
  std::string_view name;
  std::string_view task;
  std::string_view sample;
};

const MethodFacts& facts_of(Method method) {
  static constexpr std::array<MethodFacts, all_methods.size()> facts{{
      {"plain", "Derive the principal type, showing each judgment and its rule.",
       "Fun {} |- fun x -> x : 'a -> 'a\n"
       "  Var {x : 'a} |- x : 'a"},
      {"constraints", "Gather the constraints from the leaves up, unify them, and give the type.",
       "{} |- fun x -> x : 'a -> 'a -| {}\n"
       "  {}, x : 'a |- x : 'a -| {}\n"
       "unify({}) = {}\n"
       "so the type is 'a -> 'a"},
      {"equations", "Give each judgment a variable, list the equations, unify them, and give the type.",
       "Abs |- fun x -> x : a1\n"
       "  Var x : a2 |- x : a3\n"
       "C = {a1 = a2 -> a3, a3 = a2}\n"
       "S = [a1 := a2 -> a2, a3 := a2]\n"
       "S(a1) = a2 -> a2"},
      {"substitution", "Hand a type down to each judgment, find its substitution, and give the type.",
       "Fun {} |- fun x -> x : 'a | {'a -> 'b -> 'b, 'c -> 'b}\n"
       "  Var {x : 'b} |- x : 'c | {'c -> 'b}\n"
       "so the type is 'b -> 'b"},
      {"w", "Run Algorithm W, showing each call and its result.",
       "W({}, fun x -> x)\n"
       "  W({x : b1}, x) = (I, b1)\n"
       "= (I, b1 -> b1)"},
  }};
  return facts.at(static_cast<std::size_t>(method));
}

}  // namespace

std::string_view name_of(Method method) { return facts_of(method).name; }
std::string_view task_of(Method method) { return facts_of(method).task; }
std::string_view sample_of(Method method) { return facts_of(method).sample; }

std::optional<Method> method_named(std::string_view name) {
  for (const Method method : all_methods) {
    if (name_of(method) == lowered(name)) return method;
  }
  return std::nullopt;
}

}  // namespace mgu::teach
