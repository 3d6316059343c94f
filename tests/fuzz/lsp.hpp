// The fuzz target for the language server.
#pragma once

#include <string_view>

namespace mgu::fuzz {

// The input is a stream of messages. It is also served as a document, with a cursor that its length picks.
void lsp(std::string_view input);

}  // namespace mgu::fuzz
