#include "service/editing/completion.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "infer/modules/prelude.hpp"
#include "lang/lex/token.hpp"

namespace mgu::service {
namespace {

constexpr std::string_view path_characters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'.";

void add_word(std::vector<std::string>& words, const infer::World& world, const infer::Item& item) {
  const std::string_view name = world.names.text(item.name);
  if (item.is_lacking || name.empty() || path_characters.find(name.front()) == std::string_view::npos) return;
  words.push_back(fmt::format("{}{}", name, item.sort == infer::Sort::Module ? "." : ""));
}

std::vector<std::string> visible_words(infer::Environment& environment) {
  std::vector<std::string> words;
  environment.scope.for_each_visible(
      [&](const infer::Item& item) { add_word(words, environment.world, item); });
  for (const std::string& module : infer::prelude_modules()) words.push_back(module + '.');
  for (const std::string_view spelling : lang::fixed_spellings) {
    if (spelling.front() >= 'a' && spelling.front() <= 'z') words.emplace_back(spelling);
  }
  return words;
}

// Inspecting an expression that names the module has it read, and leaves no trace in the session.
std::vector<std::string> members(infer::Session& session, std::string_view module) {
  std::vector<std::string> words;
  const auto inspect = [&](infer::Environment& environment, lang::Tree& tree, lang::NodeId node) {
    infer::World& world = environment.world;
    const lang::Name path = world.names.qualifier(tree[node].name);
    const infer::Item* found = environment.find(infer::Sort::Module, path, {});
    if (found == nullptr) return;
    for (const infer::Item& item : world.visible_items(found->module())) {
      with_members(world.types, item, [&](const infer::Item& member) { add_word(words, world, member); });
    }
  };
  session.inspect_expression(std::make_shared<const lang::Source>("", fmt::format("{}.x", module)), inspect);
  return words;
}

}  // namespace

Completion complete_name(infer::Session& session, std::string_view line) {
  const std::string_view path = line.substr(line.find_last_not_of(path_characters) + 1);
  const std::size_t dot = path.rfind('.');
  const std::string_view typed = path.substr(dot + 1);
  if (dot != std::string_view::npos && path.front() >= 'A' && path.front() <= 'Z') {
    return complete_among(members(session, path.substr(0, dot)), typed);
  }
  return typed.empty() ? Completion{} : complete_among(visible_words(session.environment()), typed);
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
