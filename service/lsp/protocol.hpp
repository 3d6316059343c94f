// The shapes that many of the protocol's messages share, and what the two sides agree on at the start.
#pragma once

#include <optional>
#include <string>

#include "lang/text/source.hpp"
#include "service/lsp/positions.hpp"
#include "service/lsp/rpc.hpp"

namespace mgu::service::lsp {

inline constexpr const char* explain_command = "mgu.explain";

// What the editor can do.
struct Client {
  Encoding encoding = Encoding::Utf16;
  bool reads_markdown = false;
  bool nests_symbols = false;
  bool has_inlay_hints = false;
  bool watches_files = false;
  bool shows_documents = false;
  bool shows_explanations = false;  // by itself, from the command's result
};

// From the parameters of `initialize`.
Client client_in(const Json& params);
Json capabilities_for(const Client& client);

// These throw when the JSON has another shape.
std::string uri_in(const Json& params);
Position position_in(const Json& position);
Range range_in(const Json& range);
std::optional<std::int64_t> version_in(const Json& params);

Json position_json(const LineIndex& lines, std::uint32_t offset);
Json range_json(const LineIndex& lines, lang::Span span);

}  // namespace mgu::service::lsp
