// Seeded random terms and problems, as text.
#pragma once

#include <fmt/format.h>

#include <array>
#include <random>
#include <string>
#include <vector>

namespace mgu::unify::testing {

inline constexpr std::string_view declared_variables = "X0-X5";

class RandomTerms {
 public:
  explicit RandomTerms(std::uint32_t seed) : engine_(seed) {}

  // The standard distributions differ between libraries, and the engine does not.
  std::size_t below(std::size_t bound) { return engine_() % bound; }

  template <class Item, std::size_t Size>
  Item one_of(const std::array<Item, Size>& items) {
    return items.at(below(Size));
  }

  std::string variable() { return fmt::format("X{}", below(6)); }
  std::string term(std::size_t depth) { return similar(1, depth).front(); }

  // Terms of one shape, but for some parts. Unrelated terms would nearly always clash at the top.
  std::vector<std::string> similar(std::size_t count, std::size_t depth) {
    const std::size_t arity = depth == 0 ? 0 : below(4);
    std::vector<std::string> terms(count, one_of(arity == 0 ? std::array{"a", "b"} : std::array{"f", "g"}));
    for (std::size_t place = 0; place < arity; ++place) {
      const std::vector<std::string> arguments = similar(count, depth - 1);
      for (std::size_t index = 0; index < count; ++index) {
        terms[index] += (place == 0 ? "(" : ", ") + arguments[index] + (place + 1 == arity ? ")" : "");
      }
    }
    for (std::string& each : terms) {
      if (below(arity == 0 ? 2 : 5) == 0) each = variable();
    }
    return terms;
  }

  // One to three equations, in a form that Prolog reads too.
  std::string problem() {
    std::string text;
    for (std::size_t count = 1 + below(3); count > 0; --count) {
      const std::vector<std::string> sides = similar(2, 1 + below(3));
      text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", sides[0], sides[1]);
    }
    return text;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace mgu::unify::testing
