// Takes apart the line of a judgment, or of a call of W. Its pieces are read later, once every name is known.
#pragma once

#include "teach/check/values.hpp"

namespace mgu::teach {

struct Pieces {
  Claim claim;  // with its place, its expression and its rule
  std::string_view environment{};
  std::string_view type{};     // empty for a call that has no result yet
  std::string_view outcome{};  // constraints or a substitution
  std::string_view instance{};
};

// `Rule Γ |- e : τ -| C`, where the rule may also stand last, and a remark may follow.
Pieces split_judgment(ValueReader& values, Typer& typer, std::string_view line);
// `W(Γ, e)`, from its `W` on. It leaves what follows the call in `line`.
Pieces split_call(ValueReader& values, Typer& typer, std::string_view& line);
// `= (S, τ)` or `= fail`.
void split_result(ValueReader& values, std::string_view text, Pieces& call);

// The text without a remark after it. Throws if the remark offers another answer.
std::string_view without_remark(const ValueReader& values, std::string_view text);

}  // namespace mgu::teach
