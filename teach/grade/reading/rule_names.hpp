// What books and courses call the rules of unification.
#pragma once

#include <optional>
#include <string_view>

#include "unify/rules.hpp"

namespace mgu::teach {

struct RuleName {
  unify::Rule rule;
  bool fails = false;  // Clash is Decompose when it fails, and the occurs check is Eliminate
};

// The word is in lower case, and may be slightly misspelled.
std::optional<RuleName> unification_rule_named(std::string_view word);

}  // namespace mgu::teach
