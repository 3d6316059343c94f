// Resolves names and paths: first in the scope, then among the modules of other files and the prelude.
//
// A name that mgu cannot see, such as one from a library that it does not have, resolves to an unknown item.
// That is no mistake, so the first use is only noted, in `passed_over`.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "infer/scope/likeness.hpp"
#include "infer/scope/scope.hpp"
#include "infer/scope/world.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::infer {

enum class Version : std::uint8_t;

using Diagnostics = std::vector<lang::Diagnostic>;

// Checking a file stops after this many errors.
inline constexpr std::size_t max_errors = 100;

inline std::size_t count_errors(const Diagnostics& diagnostics) {
  const auto is_error = [](const lang::Diagnostic& one) { return one.severity == lang::Severity::Error; };
  return static_cast<std::size_t>(std::count_if(diagnostics.begin(), diagnostics.end(), is_error));
}

class Environment {
 public:
  // Gives the top-level module of that name, or null if there is none. The span is where it is first needed.
  using FindModule = std::function<const Item*(Name, lang::Span)>;

  // Starts with the builtin types, and with Stdlib open.
  Environment(World& shared, FindModule find_module);

  World& world;
  Scope scope;
  ModuleId current_module = no_module;
  Version version{};  // of the library, for hints

  // Null when the name is unbound, which is a mistake.
  const Item* find(Sort sort, Name path, lang::Span span) {
    const bool is_plain = sort != Sort::Module && world.names.qualifier(path) == lang::no_name;
    const Item* item = is_plain ? scope.find(sort, path) : nullptr;
    if (item == nullptr || item->is_lacking) return find_further(sort, path, span);
    world.note_use(*item);
    return item;
  }
  // Why `find` gave null.
  lang::Diagnostic why_unbound(Sort sort, Name path, lang::Span span);
  // Like `find` for a module, but a mistake is added to `problems`. The result is then the module that was
  // meant, or an unknown one.
  Item require_module(Name path, lang::Span span, Diagnostics& problems);
  // Like `find`, but throws a `Refusal`.
  Item require(Sort sort, Name path, lang::Span span);

  void bind(const Item& item);
  void open(ModuleId module);
  void open(const Item& module) { open(module.module()); }
  void open_unknown() { scope.open_unknown(); }
  // Lets in the names that a module with such a rest may have.
  void admit(Module::Rest rest);

  // Diagnostics of kind Unsupported, for the caller to take. There is one for each cause in an input.
  Diagnostics passed_over;
  void pass_over(std::string_view cause, lang::Span span, std::string message);
  void end_input();

 private:
  struct Guess {
    Name module = lang::no_name;
    Likeness likeness = Likeness::None;
  };

  const Item* find_further(Sort sort, Name path, lang::Span span);
  const Item* look_up(Sort sort, Name path, lang::Span span, const Item* member);
  const Item* look_up_module(Name name, lang::Span span, const Item* member);
  const Item* look_up_application(Name path, lang::Span span);
  const Item* missing_module(Name name, lang::Span span, const Item* member);
  void note_unknown_rest(ModuleId module, lang::Span span);
  Guess guess_module(Name written);

  FindModule find_module_;
  Item applied_;                             // the last application that was looked up
  std::unordered_set<Name> causes_;          // of what was passed over
  std::unordered_map<Name, Guess> guesses_;  // for the modules that were not found
};

}  // namespace mgu::infer
