#include "service/editing/completion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "lang/syntax/views.hpp"
#include "service/editing/spot.hpp"

namespace mgu::service {
namespace {

using infer::Sort;

std::vector<Sort> every_sort() {
  return {Sort::Value, Sort::TypeName, Sort::Constructor, Sort::Field, Sort::Module, Sort::ModuleType};
}

std::vector<Sort> sorts_that_fit(const Spot& spot) {
  const lang::Kind kind = spot.innermost().kind;
  if (kind == lang::Kind::TypeApply) return {Sort::TypeName, Sort::Module};
  if (kind == lang::Kind::GetField || kind == lang::Kind::SetField) return {Sort::Field};
  if (spot.typed == nullptr) return every_sort();
  // The word may be a label, or a punned field.
  const bool is_in_braces =
      std::any_of(spot.nodes.end() - std::min<std::ptrdiff_t>(2, std::ssize(spot.nodes)), spot.nodes.end(),
                  [&](lang::NodeId node) { return spot.tree[node].kind == lang::Kind::Field; });
  if (is_in_braces) return {Sort::Value, Sort::Constructor, Sort::Field, Sort::Module};
  return {Sort::Value, Sort::Constructor, Sort::Module};
}

// The fields of the record before the dot, when its type is known.
std::span<const infer::FieldId> fields_at(const Spot& spot) {
  const lang::Kind kind = spot.innermost().kind;
  if (spot.typed == nullptr || (kind != lang::Kind::GetField && kind != lang::Kind::SetField)) return {};
  const lang::NodeId record = kind == lang::Kind::GetField
                                  ? lang::view::GetField(spot.tree, spot.nodes.back()).record
                                  : lang::view::SetField(spot.tree, spot.nodes.back()).record;
  infer::Types& types = spot.environment.world.types;
  const infer::Type type = spot.typed->type_of(record);
  if (type == infer::no_type || types.head(type) == unify::no_symbol) return {};
  return types[types.head(type)].fields;
}

std::vector<Candidate> candidates_at(const Spot& spot, const infer::Options& options,
                                     std::string_view typed) {
  infer::World& world = spot.environment.world;
  Candidates candidates(spot.environment, options, typed, sorts_that_fit(spot));
  if (!spot.qualifier.empty()) {
    candidates.add_members(name_for_path(world.names, spot.qualifier.substr(0, spot.qualifier.size() - 1)));
  } else if (const auto fields = fields_at(spot); !fields.empty()) {
    for (const infer::FieldId id : fields)
      candidates.add(infer::Item::of(Sort::Field, world.types[id].name, id));
  } else {
    candidates.add_visible();
  }
  return std::move(candidates.found);
}

}  // namespace

// A letter is put in at the cursor. Then a word is there even after `List.`, and `in` can grow into `index`.
Completions completions_at(const Buffer& buffer, std::uint32_t offset) {
  std::string text(buffer.source->text());
  text.insert(offset, "x");
  const Buffer padded{std::make_shared<const lang::Source>(buffer.source->name(), std::move(text)),
                      buffer.options};
  Completions found{{offset, offset}};
  inspect_at(padded, offset, [&](const Spot& spot) {
    const bool is_word =
        spot.token && spot.token->span.end > offset &&
        (spot.token->kind == lang::TokenKind::Lower || spot.token->kind == lang::TokenKind::Upper);
    if (!is_word) return;
    found.typed.begin = spot.token->span.begin;
    found.candidates = candidates_at(spot, buffer.options, buffer.source->text(found.typed));
  });
  return found;
}

Completion complete_name(infer::Session& session, std::string_view line) {
  constexpr std::string_view path_characters =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'.";
  const std::string_view path = line.substr(line.find_last_not_of(path_characters) + 1);
  const std::size_t dot = path.rfind('.');
  const std::string_view typed = path.substr(dot + 1);
  Candidates candidates(session.environment(), session.options(), typed, every_sort());
  if (dot != std::string_view::npos && path.front() >= 'A' && path.front() <= 'Z') {
    // Inspecting an expression that names the module has it read, and leaves no trace in the session.
    const auto inspect = [&](infer::Environment& environment, const lang::Tree& /*tree*/,
                             lang::NodeId /*node*/) {
      candidates.add_members(name_for_path(environment.world.names, path.substr(0, dot)));
    };
    session.inspect_expression(
        std::make_shared<const lang::Source>("", fmt::format("{}.x", path.substr(0, dot))), inspect);
  } else if (!typed.empty()) {
    candidates.add_visible();
  }
  std::vector<std::string> words;
  words.reserve(candidates.found.size());
  for (const Candidate& each : candidates.found)
    words.push_back(each.word + (each.kind == NameKind::Module ? "." : ""));
  return complete_among(std::move(words), typed);
}

Completion complete_path(std::string_view path) {
  const std::size_t name = path.rfind('/') + 1;
  std::vector<std::string> words;
  std::error_code error;
  std::filesystem::directory_iterator entry(name == 0 ? "." : path.substr(0, name), error);
  for (; !error && entry != std::filesystem::directory_iterator(); entry.increment(error)) {
    std::error_code unknown_kind;
    words.push_back(entry->path().filename().string() + (entry->is_directory(unknown_kind) ? "/" : ""));
  }
  return complete_among(std::move(words), path.substr(name));
}

Completion complete_among(std::vector<std::string> words, std::string_view typed) {
  std::erase_if(words, [&](const std::string& word) { return !word.starts_with(typed); });
  std::sort(words.begin(), words.end());
  words.erase(std::unique(words.begin(), words.end()), words.end());
  return {typed.size(), std::move(words)};
}

}  // namespace mgu::service
