// The names that courses give the typing rules: Fun, Abs, T-Abs, CT-AbsInf, →I and so on.
#pragma once

#include <string_view>

#include "teach/derive/expression.hpp"

namespace mgu::teach::checking {

// In any case, with a course's prefix, or with a slip of one letter.
bool is_rule_name(std::string_view name);

// `is_assumed` says that the term is a name which the judgment's environment lists.
bool is_rule_for(std::string_view name, const Expression& term, bool is_assumed);

// Whether it is CS 421's MonOp, by which a library function such as `fst` may be applied.
bool is_monadic_rule(std::string_view name);

}  // namespace mgu::teach::checking
