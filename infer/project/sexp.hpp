// The S-expressions in which dune files are written.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lang/text/source.hpp"

namespace mgu::infer {

struct Sexp {
  lang::Span span{};
  bool is_list = false;
  std::string atom{};  // without its quotes
  std::vector<Sexp> items{};

  // In `(head arguments...)`. Both are empty for anything else.
  [[nodiscard]] std::string_view head() const {
    return items.empty() ? std::string_view() : items.front().atom;
  }
  [[nodiscard]] std::span<const Sexp> arguments() const {
    return std::span(items).subspan(items.empty() ? 0 : 1);
  }
  // The first argument with that head, or null.
  [[nodiscard]] const Sexp* field(std::string_view name) const;
  // Every atom in it, at any depth, in order.
  [[nodiscard]] std::vector<std::string> atoms() const;
};

// All the expressions of a text. Throws a `Refusal` at the first fault.
std::vector<Sexp> read_sexps(std::string_view text);

}  // namespace mgu::infer
