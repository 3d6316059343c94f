#include "lang/text/names.hpp"

#include <algorithm>
#include <utility>

namespace mgu::lang {
namespace {

constexpr std::size_t first_slot_count = 1024;  // a power of two
constexpr std::size_t block_size = 8192;

}  // namespace

Names::Names() : entries_{{"", no_name, no_name}}, slots_(first_slot_count) {}

Name Names::intern(std::string_view text) {
  const TextKey key(text);
  const std::size_t mask = slots_.size() - 1;
  std::size_t index = key.slot(slots_.size());
  for (; slots_[index].name != no_name; index = (index + 1) & mask) {
    const Slot& slot = slots_[index];
    if (slot.key == key && (key.is_exact() || at(slot.name).text == text)) return slot.name;
  }
  return text.empty() ? no_name : add(text, index);
}

[[gnu::noinline]] Name Names::add(std::string_view text, std::size_t free_slot) {
  const Name name{static_cast<std::uint32_t>(entries_.size())};
  entries_.push_back({keep(text), no_name, name});
  slots_[free_slot] = {TextKey(text), name};
  if (2 * entries_.size() > slots_.size()) grow();
  return name;
}

Name Names::qualify(Name qualifier, Name base) {
  if (qualifier == no_name) return base;
  if (const Name inner = this->qualifier(base); inner != no_name) {
    return qualify(qualify(qualifier, inner), this->base(base));
  }
  const Name path = intern(std::string(text(qualifier)).append(".").append(text(base)));
  Entry& entry = entries_[static_cast<std::size_t>(path)];
  entry.qualifier = qualifier;
  entry.base = base;
  return path;
}

Name Names::apply(Name functor, Name argument) {
  const Name path = intern(std::string(text(functor)).append("(").append(text(argument)).append(")"));
  Entry& entry = entries_[static_cast<std::size_t>(path)];
  entry.functor = functor;
  entry.argument = argument;
  return path;
}

void Names::adopt(std::span<const Entry> entries, std::vector<Name>& translations) {
  for (const Entry& entry : entries) translations.push_back(intern(entry.text));
  const auto ours = [&](Name part) { return translations[static_cast<std::size_t>(part)]; };
  for (const Entry& entry : entries) {
    if (entry.functor != no_name) apply(ours(entry.functor), ours(entry.argument));
    if (entry.qualifier != no_name) qualify(ours(entry.qualifier), ours(entry.base));
  }
}

// A block never outgrows its capacity, so its text never moves.
std::string_view Names::keep(std::string_view text) {
  const bool fits = !blocks_.empty() && blocks_.back().use_count() == 1 &&
                    blocks_.back()->size() + text.size() <= blocks_.back()->capacity();
  if (!fits)
    blocks_.emplace_back(std::make_shared<std::string>())->reserve(std::max(block_size, text.size()));
  std::string& block = blocks_.back()->append(text);
  return std::string_view(block).substr(block.size() - text.size());
}

void Names::grow() {
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
  const std::size_t mask = slots_.size() - 1;
  for (const Slot slot : old) {
    if (slot.name == no_name) continue;
    std::size_t index = slot.key.slot(slots_.size());
    while (slots_[index].name != no_name) index = (index + 1) & mask;
    slots_[index] = slot;
  }
}

}  // namespace mgu::lang
