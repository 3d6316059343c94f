// The requests about an open document. Each puts the protocol's form on one function of service/editing.
#pragma once

#include "service/lsp/protocol.hpp"
#include "service/lsp/workspace.hpp"

namespace mgu::service::lsp {

// Throws an `RpcError` for an unknown method. A document that is not open has null for every answer.
Json answer_query(Workspace& workspace, const Client& client, const std::string& method, const Json& params);

// What the command `mgu.explain` gives. Its one argument has a `textDocument` and a `position`.
std::string explanation_for(Workspace& workspace, const Json& params);

}  // namespace mgu::service::lsp
