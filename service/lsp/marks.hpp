// A document's diagnostics and their fixes, as the protocol writes them.
#pragma once

#include "service/lsp/protocol.hpp"
#include "service/lsp/workspace.hpp"

namespace mgu::service::lsp {

Json marks_of(Workspace& workspace, OpenDocument& document);

// A code action for each fix of each diagnostic that touches the span.
Json quick_fixes(Workspace& workspace, OpenDocument& document, lang::Span span);

// A place in any source, open or not.
Json location_json(Workspace& workspace, const lang::Source& source, lang::Span span);

}  // namespace mgu::service::lsp
