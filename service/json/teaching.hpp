// Explanations, derivations, sheets and marks as JSON. docs/teaching.md lists the keys.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "teach/derivation.hpp"
#include "teach/explanation.hpp"
#include "teach/marks.hpp"

namespace mgu::service {

// `source` is the subject's, in which the spans lie. Explain with `Detail::States` for this.
nlohmann::ordered_json to_json(const lang::Source& source, const teach::Explained& explained);
nlohmann::ordered_json to_json(const lang::Source& source, const teach::Derived& derived);
nlohmann::ordered_json to_json(const teach::Sheet& sheet, teach::Answers answers);
nlohmann::ordered_json to_json(const teach::Mark& mark);

// The lines that the commands print with --json.
std::string explain_json(const lang::Source& source, const teach::Explained& explained);
std::string derive_json(const lang::Source& source, const teach::Derived& derived);
std::string sheet_json(const teach::Sheet& sheet, teach::Answers answers);
std::string marks_json(const teach::MarkedSheet& sheet);

}  // namespace mgu::service
