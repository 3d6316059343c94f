// Between the URIs that name an editor's documents and the paths that name files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace mgu::service::lsp {

// The path of a `file:` URI, and nothing for any other. Every spelling of a URI gives the same path. One on
// Windows is /c:/folder/a.ml, or /unc:/host/share/a.ml, which is how the build for Node names its files.
std::optional<std::string> path_of_uri(std::string_view uri);

std::string uri_of_path(std::string_view path);

}  // namespace mgu::service::lsp
