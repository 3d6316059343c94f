#include "infer/errors/message/quote.hpp"

#include <fmt/format.h>

#include <array>

namespace mgu::infer::errors {
namespace {

constexpr std::size_t longest_quote = 32;
constexpr std::size_t longest_example = 60;

bool is_quotable(std::string_view code, std::size_t longest) {
  return code.size() <= longest && code.find_first_of("\n`") == std::string_view::npos;
}

}  // namespace

std::string quoted_or(std::string_view code, std::string_view otherwise) {
  return is_quotable(code, longest_quote) ? fmt::format("`{}`", code) : std::string(otherwise);
}

std::string with_example(std::string_view advice, std::string_view code) {
  if (!is_quotable(code, longest_example)) return std::string(advice);
  return fmt::format("{}{} `{}`", advice, advice.ends_with('?') ? "" : ":", code);
}

std::string ordinal(std::size_t position) {
  const std::size_t number = position + 1;
  const std::size_t last = number % 100 / 10 == 1 ? 0 : number % 10;
  constexpr std::array endings{"th", "st", "nd", "rd"};
  return fmt::format("{}{}", number, endings[last < endings.size() ? last : 0]);
}

}  // namespace mgu::infer::errors
