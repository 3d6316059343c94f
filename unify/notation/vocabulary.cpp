#include "unify/notation/vocabulary.hpp"

#include <fmt/format.h>

namespace mgu::unify {
namespace {

// Large problems number their names. Those that differ only in the last character get neighbouring slots,
// which keeps most look-ups within the cache.
std::uint32_t hash_of(std::string_view name) {
  if (name.empty()) return 0;
  const std::size_t stem = std::hash<std::string_view>{}(name.substr(0, name.size() - 1));
  return static_cast<std::uint32_t>(stem + 2 * static_cast<unsigned char>(name.back()));
}

}  // namespace

std::uint8_t sign_index(std::string_view text) {
  const auto is_it = [&](const Sign& sign) { return sign.text == text; };
  return static_cast<std::uint8_t>(std::find_if(signs.begin(), signs.end(), is_it) - signs.begin());
}

Precedence precedence_of(Symbol infix) {
  if (infix == builtin::arrow) return Precedence::Arrow;
  if (infix == builtin::cons) return Precedence::Cons;
  if (infix == builtin::plus || infix == builtin::minus) return Precedence::Sum;
  return infix == builtin::power ? Precedence::Power : Precedence::Product;
}

bool is_right_associative(Symbol infix) {
  return infix == builtin::arrow || infix == builtin::cons || infix == builtin::power;
}

Vocabulary::Vocabulary() : slots_(64) {
  for (const std::string_view name : builtin::names) intern(name);
}

Symbol Vocabulary::intern(std::string_view name) {
  const auto hash = hash_of(name);
  const std::size_t mask = slots_.size() - 1;
  std::size_t index = hash & mask;
  for (; slots_[index].symbol != no_symbol; index = (index + 1) & mask) {
    if (slots_[index].hash == hash && this->name(slots_[index].symbol) == name) return slots_[index].symbol;
  }
  const Symbol symbol{size()};
  slots_[index] = {hash, symbol};
  text_ += name;
  entries_.push_back({static_cast<std::uint32_t>(text_.size())});
  if (entries_.size() * 2 > slots_.size()) grow();
  return symbol;
}

void Vocabulary::grow() {
  std::vector<Slot> larger(slots_.size() * 2);
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.symbol == no_symbol) continue;
    std::size_t index = slot.hash & mask;
    while (larger[index].symbol != no_symbol) index = (index + 1) & mask;
    larger[index] = slot;
  }
  slots_ = std::move(larger);
}

Symbol Vocabulary::matrix(std::size_t columns) {
  const Symbol symbol = intern(fmt::format(";{}", columns));
  spell(symbol, {Form::Matrix});
  return symbol;
}

std::size_t Vocabulary::columns(Symbol matrix) const {
  return std::stoul(std::string(name(matrix).substr(1)));
}

}  // namespace mgu::unify
