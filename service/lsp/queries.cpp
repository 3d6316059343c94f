#include "service/lsp/queries.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "service/editing/completion.hpp"
#include "service/editing/definition.hpp"
#include "service/editing/hints.hpp"
#include "service/editing/hover.hpp"
#include "service/editing/outline.hpp"
#include "service/editing/steps.hpp"
#include "service/lsp/marks.hpp"

namespace mgu::service::lsp {
namespace {

struct Query {
  Workspace& workspace;
  const Client& client;
  OpenDocument& document;
  const Json& params;

  [[nodiscard]] Buffer buffer() const { return workspace.buffer_of(document); }
  [[nodiscard]] const LineIndex& lines() const { return document.text.lines(); }
  [[nodiscard]] std::uint32_t cursor() const { return lines().offset(position_in(params.at("position"))); }
  [[nodiscard]] lang::Span selection() const {
    const Range range = range_in(params.at("range"));
    return {lines().offset(range.start), lines().offset(range.end)};
  }
  [[nodiscard]] Json command_to_explain(const std::string& title, std::uint32_t offset) const {
    const Json place{{"textDocument", {{"uri", document.uri}}}, {"position", position_json(lines(), offset)}};
    return {{"title", title}, {"command", explain_command}, {"arguments", Json::array({place})}};
  }
};

// The protocol's numbers for a kind of name.
struct Numbers {
  int in_completion;
  int in_outline;
};

Numbers numbers_of(NameKind kind) {
  switch (kind) {
    case NameKind::Value: return {6, 13};
    case NameKind::Function: return {3, 12};
    case NameKind::Type: return {22, 23};
    case NameKind::Constructor: return {20, 22};
    case NameKind::Field: return {5, 8};
    case NameKind::Module: return {9, 2};
    case NameKind::ModuleType: return {8, 11};
    case NameKind::Keyword: return {14, 20};
  }
  return {};
}

Json hover_answer(const Query& query) {
  const std::optional<Hover> hover = hover_at(query.buffer(), query.cursor());
  if (!hover) return nullptr;
  const bool is_markdown = query.client.reads_markdown;
  const auto code = [&](const std::string& text) {
    return is_markdown ? fmt::format("```ocaml\n{}\n```", text) : text;
  };
  std::string text = code(hover->text);
  if (!hover->instance.empty()) text += fmt::format("\nHere it is used as\n{}", code(hover->instance));
  return {{"contents", {{"kind", is_markdown ? "markdown" : "plaintext"}, {"value", text}}},
          {"range", range_json(query.lines(), hover->span)}};
}

Json definition_answer(const Query& query) {
  const std::optional<Place> place = definition_of(query.buffer(), query.cursor());
  return place ? location_json(query.workspace, *place->source, place->span) : Json();
}

Json completion_answer(const Query& query) {
  const Completions found = completions_at(query.buffer(), query.cursor());
  const Json replaced = range_json(query.lines(), found.typed);
  Json items = Json::array();
  for (const Candidate& candidate : found.candidates) {
    Json item{{"label", candidate.word},
              {"kind", numbers_of(candidate.kind).in_completion},
              {"sortText", fmt::format("{:05}", items.size())},
              {"textEdit", {{"range", replaced}, {"newText", candidate.word}}}};
    if (!candidate.type.empty()) item["detail"] = candidate.type;
    items.push_back(std::move(item));
  }
  return {{"isIncomplete", items.size() >= Candidates::most}, {"items", std::move(items)}};
}

void add_symbols(const Query& query, const std::vector<Symbol>& symbols, Json& list) {
  for (const Symbol& symbol : symbols) {
    Json made{{"name", symbol.name}, {"kind", numbers_of(symbol.kind).in_outline}};
    const Json range = range_json(query.lines(), symbol.span);
    if (query.client.nests_symbols) {
      made.update({{"range", range},
                   {"selectionRange", range_json(query.lines(), symbol.name_span)},
                   {"detail", symbol.type},
                   {"children", Json::array()}});
    } else {
      made["location"] = {{"uri", query.document.uri}, {"range", range}};
    }
    list.push_back(std::move(made));
    add_symbols(query, symbol.children, query.client.nests_symbols ? list.back()["children"] : list);
  }
}

Json outline_answer(const Query& query) {
  Json list = Json::array();
  add_symbols(query, outline_of(query.buffer()), list);
  return list;
}

Json inlay_hint_answer(const Query& query) {
  Json list = Json::array();
  for (const TypeHint& hint : type_hints(query.buffer(), query.selection())) {
    const std::string label = hint.offset == hint.name_span.end
                                  ? fmt::format(": {}", hint.type)
                                  : fmt::format("(* {} : {} *)", hint.name, hint.type);
    list.push_back({{"position", position_json(query.lines(), hint.offset)},
                    {"label", label},
                    {"kind", 1},
                    {"paddingLeft", true}});
  }
  return list;
}

Json code_lens_answer(const Query& query) {
  const Buffer buffer = query.buffer();
  Json list = Json::array();
  for (const TypeHint& hint : type_hints(buffer, buffer.whole())) {
    if (hint.is_local) continue;
    const std::string title = fmt::format("{} : {}", hint.name, hint.type);
    list.push_back({{"range", range_json(query.lines(), hint.name_span)},
                    {"command", query.command_to_explain(title, hint.name_span.begin)}});
  }
  return list;
}

Json code_action_answer(const Query& query) {
  const Json& only = member(query.params, {"context", "only"});
  const lang::Span selection = query.selection();
  const bool wants_fixes = only.empty() || std::find(only.begin(), only.end(), "quickfix") != only.end();
  Json actions = wants_fixes ? quick_fixes(query.workspace, query.document, selection) : Json::array();
  // Offered unasked, an explanation would put a light bulb on every line.
  constexpr int automatic = 2;
  if (!only.empty() || member(query.params, {"context", "triggerKind"}) == automatic) return actions;
  if (const std::optional<std::string> name = name_defined_at(query.buffer(), selection.begin)) {
    const std::string title = fmt::format("Explain the type of `{}`", *name);
    actions.push_back({{"title", title}, {"command", query.command_to_explain(title, selection.begin)}});
  }
  return actions;
}

constexpr auto answerers = std::to_array<std::pair<std::string_view, Json (*)(const Query&)>>({
    {"textDocument/hover", hover_answer},
    {"textDocument/definition", definition_answer},
    {"textDocument/completion", completion_answer},
    {"textDocument/documentSymbol", outline_answer},
    {"textDocument/inlayHint", inlay_hint_answer},
    {"textDocument/codeLens", code_lens_answer},
    {"textDocument/codeAction", code_action_answer},
});

}  // namespace

Json answer_query(Workspace& workspace, const Client& client, const std::string& method, const Json& params) {
  for (const auto& [name, answer] : answerers) {
    if (name != method) continue;
    OpenDocument* document = workspace.find(uri_in(params));
    return document == nullptr ? Json() : answer({workspace, client, *document, params});
  }
  throw RpcError(ErrorCode::MethodNotFound, fmt::format("there is no request `{}`", method));
}

std::string explanation_for(Workspace& workspace, const Json& params) {
  if (params.at("command") != explain_command) {
    throw RpcError(ErrorCode::InvalidParams, fmt::format("the only command is `{}`", explain_command));
  }
  const Json& place = params.at("arguments").at(0);
  OpenDocument* document = workspace.find(uri_in(place));
  if (document == nullptr) throw RpcError(ErrorCode::InvalidParams, "that document is not open");
  return steps_at(workspace.buffer_of(*document),
                  document->text.lines().offset(position_in(place.at("position"))));
}

}  // namespace mgu::service::lsp
