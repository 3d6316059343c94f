// Takes apart the line of a judgment, or of a call of W. Its pieces are read later, once every name is known.
#pragma once

#include "teach/check/read/values.hpp"

namespace mgu::teach::checking {

struct Pieces {
  Claim claim;  // with its place, its expression and its rule
  std::string_view environment{};
  std::string_view type{};     // empty for a call that has no result yet
  std::string_view outcome{};  // constraints or a substitution
  std::string_view instance{};
  std::string_view scheme{};  // in place of a type, where a course has rules for ∀
};

// `Rule Γ |- e : τ -| C`, where the rule may also stand last, and a remark may follow.
Pieces split_judgment(PieceReader& values, Typer& typer, std::string_view line);
// Premises may stand side by side.
std::vector<std::string_view> judgments_in(std::string_view line);

// `W(Γ, e)`, from its `W` on. It leaves what follows the call in `line`.
Pieces split_call(PieceReader& values, Typer& typer, std::string_view& line);
// What follows the `=` or the `return` that starts a line, or a bare pair.
std::optional<std::string_view> result_in(std::string_view line);
// `(S, τ)` or `fail`.
void split_result(PieceReader& values, std::string_view text, Pieces& call);

// Throws if the text starts with a word such as `or`.
void refuse_alternative(const PieceReader& values, std::string_view text);
// The text without a remark after it, which must be no alternative.
std::string_view without_remark(const PieceReader& values, std::string_view text);

}  // namespace mgu::teach::checking
