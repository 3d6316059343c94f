#include "service/lsp/protocol.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace mgu::service::lsp {
namespace {

constexpr std::array encoding_names{"utf-8", "utf-16", "utf-32"};  // in the order of `Encoding`

// The editor lists them as it prefers them.
Encoding encoding_among(const Json& offered) {
  for (const Json& name : offered) {
    for (std::size_t index = 0; index < encoding_names.size(); ++index) {
      if (name == encoding_names[index]) return static_cast<Encoding>(index);
    }
  }
  return Encoding::Utf16;
}

std::uint32_t count_in(const Json& number) {
  if (!number.is_number_unsigned()) {
    throw RpcError(ErrorCode::InvalidParams, "a line or a character is a whole number, from 0");
  }
  return static_cast<std::uint32_t>(
      std::min<std::uint64_t>(number.get<std::uint64_t>(), std::numeric_limits<std::uint32_t>::max()));
}

}  // namespace

Client client_in(const Json& params) {
  const Json& can = member(params, {"capabilities"});
  const auto says = [](const Json& flag) { return flag.is_boolean() && flag.get<bool>(); };
  const Json& formats = member(can, {"textDocument", "hover", "contentFormat"});
  return {
      .encoding = encoding_among(member(can, {"general", "positionEncodings"})),
      .reads_markdown = std::find(formats.begin(), formats.end(), "markdown") != formats.end(),
      .nests_symbols =
          says(member(can, {"textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport"})),
      .has_inlay_hints = member(can, {"textDocument", "inlayHint"}).is_object(),
      .watches_files = says(member(can, {"workspace", "didChangeWatchedFiles", "dynamicRegistration"})),
      .shows_documents = says(member(can, {"window", "showDocument", "support"})),
      .shows_explanations = says(member(params, {"initializationOptions", "showsExplanations"})),
  };
}

Json capabilities_for(const Client& client) {
  Json capabilities = Json::parse(R"({
    "textDocumentSync": {"openClose": true, "change": 2, "save": {"includeText": false}},
    "hoverProvider": true,
    "definitionProvider": true,
    "documentSymbolProvider": true,
    "inlayHintProvider": true,
    "codeActionProvider": true,
    "completionProvider": {"triggerCharacters": ["."]},
    "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}}
  })");
  capabilities["positionEncoding"] = encoding_names[static_cast<std::size_t>(client.encoding)];
  capabilities["executeCommandProvider"]["commands"] = Json::array({explain_command});
  // Lenses say what the hints do, so an editor gets only one of the two.
  if (!client.has_inlay_hints) capabilities["codeLensProvider"]["resolveProvider"] = false;
  return capabilities;
}

std::string uri_in(const Json& params) { return params.at("textDocument").at("uri").get<std::string>(); }

Position position_in(const Json& position) {
  return {count_in(position.at("line")), count_in(position.at("character"))};
}

Range range_in(const Json& range) { return {position_in(range.at("start")), position_in(range.at("end"))}; }

std::optional<std::int64_t> version_in(const Json& params) {
  const Json& version = member(params, {"textDocument", "version"});
  return version.is_number_integer() ? std::optional(version.get<std::int64_t>()) : std::nullopt;
}

Json position_json(const LineIndex& lines, std::uint32_t offset) {
  const Position position = lines.position(offset);
  return {{"line", position.line}, {"character", position.character}};
}

Json range_json(const LineIndex& lines, lang::Span span) {
  return {{"start", position_json(lines, span.begin)}, {"end", position_json(lines, span.end)}};
}

}  // namespace mgu::service::lsp
