// Explanations and derivations as JSON. docs/studying.md lists the keys.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "teach/derivation.hpp"
#include "teach/explanation.hpp"
#include "teach/marks.hpp"

namespace mgu::service {

// `source` is the subject's, in which the spans lie. Explain with `Detail::States` for this.
nlohmann::ordered_json to_json(const lang::Source& source, const teach::Explained& explained);
nlohmann::ordered_json to_json(const lang::Source& source, const teach::Derived& derived);

// The lines that the commands print with --json.
std::string explain_json(const lang::Source& source, const teach::Explained& explained);
std::string derive_json(const lang::Source& source, const teach::Derived& derived);

}  // namespace mgu::service
