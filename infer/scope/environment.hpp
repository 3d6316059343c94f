// Resolves names and paths: first in the scope, then among the modules of other files and the prelude.
#pragma once

#include <functional>
#include <optional>

#include "infer/scope/scope.hpp"
#include "infer/scope/world.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

using Diagnostics = std::vector<lang::Diagnostic>;

// Checking a file stops after this many errors.
inline constexpr std::size_t max_errors = 100;

inline std::size_t count_errors(const Diagnostics& diagnostics) {
  const auto is_error = [](const lang::Diagnostic& one) { return one.severity == lang::Severity::Error; };
  return static_cast<std::size_t>(std::count_if(diagnostics.begin(), diagnostics.end(), is_error));
}

class Environment {
 public:
  // Gives the top-level module of that name, or null. The span is where it is first needed.
  using FindModule = std::function<const Item*(Name, lang::Span)>;

  // Starts with the builtin types, and with Stdlib open.
  Environment(World& shared, FindModule find_module);

  World& world;
  Scope scope;
  ModuleId current_module = no_module;

  // Null when the name is unbound, or is something that the prelude lacks.
  const Item* find(Sort sort, Name path, lang::Span span) {
    const Item* item = look_up(sort, path, span);
    if (item != nullptr) world.note_use(*item);
    return item == nullptr || item->is_lacking ? nullptr : item;
  }
  // Why `find` gave null: a scope error, or a part of the library that is unsupported.
  lang::Diagnostic why_unbound(Sort sort, Name path, lang::Span span);
  // Like `find`, but throws a `Refusal`.
  Item require(Sort sort, Name path, lang::Span span);

  void bind(const Item& item);
  void open(ModuleId module);

 private:
  const Item* look_up(Sort sort, Name path, lang::Span span) {
    if (sort != Sort::Module && world.names.qualifier(path) == lang::no_name) return scope.find(sort, path);
    return look_up_in_modules(sort, path, span);
  }
  const Item* look_up_in_modules(Sort sort, Name path, lang::Span span);

  FindModule find_module_;
};

}  // namespace mgu::infer
