// Two types that do not unify, in words.
#pragma once

#include "infer/errors/search/difference.hpp"
#include "infer/print/style.hpp"
#include "infer/scope/environment.hpp"

namespace mgu::infer::errors {

struct Contrast {
  struct Side {
    std::string whole;
    std::string part;  // where it differs from the other
    TypeId head;       // of that part
  };
  Side has;
  Side needs;
  bool is_long;  // a sentence had better name only the parts
  // Further lines for a message, each after a line break: two long types one above the other with their
  // differing parts marked, and why a type would be infinite. Empty where there is nothing to add.
  std::string details;
};

// Nothing if the types unify. Binds some of their variables.
std::optional<Contrast> contrast(Environment& environment, Style style, Type has, Type needs);

std::string show_type(Environment& environment, Style style, Type type);

}  // namespace mgu::infer::errors
