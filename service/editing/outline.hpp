// What a buffer defines, with the parts of each type and the items of each module.
#pragma once

#include <string>
#include <vector>

#include "service/editing/buffer.hpp"

namespace mgu::service {

struct Symbol {
  std::string name;
  NameKind kind;
  lang::Span span;
  lang::Span name_span;
  std::string type{};  // of a value
  std::vector<Symbol> children{};

  [[nodiscard]] bool is_value() const { return kind == NameKind::Value || kind == NameKind::Function; }
};

// From the syntax alone, so with no types. A broken item still has its name.
std::vector<Symbol> symbols_in(const Buffer& buffer);
// The same, with the types that are known.
std::vector<Symbol> outline_of(const Buffer& buffer);

}  // namespace mgu::service
