// Reports as JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "infer/session.hpp"

namespace mgu::service {

// [line, column, end line, end column]
nlohmann::ordered_json to_json(const lang::Source& source, lang::Span span);

// A diagnostic about another source than `subject` also has a "file".
nlohmann::ordered_json to_json(const infer::Diagnostics& diagnostics, const lang::Source* subject);

// One line of ASCII, so that it is valid and harmless whatever bytes the input had.
std::string json_line(const nlohmann::ordered_json& value);

// The lines that `mgu check --json` and `mgu type --json` print.
std::string check_json(const std::string& path, const lang::Source* source, const infer::Report& report);
std::string type_json(const lang::Source& source, const infer::Report& report);

}  // namespace mgu::service
