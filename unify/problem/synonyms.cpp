#include "unify/problem/synonyms.hpp"

#include "unify/notation/tokens.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::unify {

Synonyms::Synonyms(const Vocabulary& vocabulary, bool about_types) : about_types_(about_types) {
  for (std::uint32_t index = 0; index < vocabulary.size(); ++index) {
    const Symbol symbol{index};
    if (!vocabulary[symbol].alone && !vocabulary[symbol].applied) continue;
    own_.emplace(vocabulary.name(symbol));
    const auto add = [&](std::string_view spelling) {
      const auto [entry, is_new] = by_key_.try_emplace(key_of(spelling), symbol);
      if (!is_new) entry->second = no_symbol;
    };
    const std::string_view name = vocabulary.name(symbol);
    add(name);
    if (name.find_first_of("'?") == 0) add(name.substr(1));
  }
  if (!about_types) return;
  const auto named = by_key_.find("list");
  const bool has_brackets = vocabulary[builtin::cell].applied;
  if (has_brackets == (named == by_key_.end())) list_ = has_brackets ? builtin::cell : named->second;
}

Symbol Synonyms::meaning_of(Symbol written, const Vocabulary& vocabulary) const {
  if (is_own(vocabulary.name(written))) return written;
  const auto found = by_key_.find(key_of(vocabulary.name(written)));
  return found == by_key_.end() || found->second == no_symbol ? written : found->second;
}

std::string Synonyms::key_of(std::string_view name) const {
  if (about_types_ && name == ",") return "*";
  const std::string greek = greek_spelled_by(name);
  const std::string standard = standard_type_name(greek.empty() ? name : greek);
  std::string key;
  for (std::string_view rest = standard; !rest.empty();) {
    const std::string_view before = rest;
    const char32_t character = take_character(rest);
    if (character >= U'₀' && character <= U'₉') {
      key += static_cast<char>('0' + (character - U'₀'));
    } else if (character != '_' || key.empty()) {
      key += before.substr(0, before.size() - rest.size());
    }
  }
  return key;
}

}  // namespace mgu::unify
