#include "teach/sheet/random_equations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

namespace mgu::teach {
namespace {

struct Constructor {
  std::string_view open;
  std::string_view separator;
  std::string_view close;
  int arity;

  [[nodiscard]] std::string apply(const std::vector<std::string>& arguments) const {
    return fmt::format("{}{}{}", open, fmt::join(arguments, separator), close);
  }
};

struct Alphabet {
  std::array<std::string_view, 6> variables;
  std::array<std::string_view, 2> constants;
  std::array<Constructor, 4> constructors;  // the last has one argument
};

constexpr Alphabet terms{
    {"x", "y", "z", "u", "v", "w"},
    {"a", "b"},
    {{{"f(", ", ", ")", 2}, {"p(", ", ", ")", 3}, {"h(", ", ", ")", 2}, {"g(", "", ")", 1}}}};
constexpr Alphabet types{
    {"'a", "'b", "'c", "'d", "'e", "'f"},
    {"int", "bool"},
    {{{"(", " -> ", ")", 2}, {"(", " * ", ")", 2}, {"(", " -> ", ")", 2}, {"(", "", " list)", 1}}}};

class EquationDrawer {
 public:
  EquationDrawer(Random& random, int level, const Alphabet& alphabet)
      : random_(random), level_(level), alphabet_(alphabet) {}

  std::string draw() {
    std::vector<std::string> equations;
    for (int count = random_.between(level_ == 3 ? 2 : 1, level_); count > 0; --count) {
      const auto [left, right] = equations.empty() ? alike(random_.between(1, 2), 2) : sides(level_ - 1);
      equations.push_back(fmt::format("{} = {}", left, right));
    }
    return named(fmt::format("{}", fmt::join(equations, ", ")));
  }

 private:
  using Sides = std::pair<std::string, std::string>;

  Sides sides(int depth) {
    if (depth > 0 && random_.percent(45)) return alike(depth, 1);
    Sides made{variable(), ""};
    do {
      made.second = term(level_ == 3 ? 2 : 1);
    } while (made.second == made.first);
    if (random_.percent(50)) std::swap(made.first, made.second);
    return made;
  }

  Sides alike(int depth, int least_arity) {
    const Constructor& shared = alphabet_.constructors.at(random_.index(least_arity == 1 ? 4 : 3));
    std::vector<std::string> lefts;
    std::vector<std::string> rights;
    for (int place = 0; place < shared.arity; ++place) {
      auto [left, right] = sides(depth - 1);
      lefts.push_back(std::move(left));
      rights.push_back(std::move(right));
    }
    return {shared.apply(lefts), shared.apply(rights)};
  }

  std::string term(int depth) {
    if (depth == 0 || random_.percent(50))
      return random_.percent(60) ? variable() : std::string(alphabet_.constants.at(random_.index(2)));
    const Constructor& chosen = alphabet_.constructors.at(random_.pick<std::size_t>({0, 2, 3, 3}));
    std::vector<std::string> arguments(static_cast<std::size_t>(chosen.arity));
    for (std::string& argument : arguments) argument = term(depth - 1);
    return chosen.apply(arguments);
  }

  // A digit, until the whole text is known.
  std::string variable() {
    const int index = random_.between(0, std::min(used_, level_ + 2));
    used_ = std::max(used_, index + 1);
    return std::to_string(index);
  }

  [[nodiscard]] std::string named(std::string_view text) const {
    std::string seen;
    std::string made;
    for (const char byte : text) {
      if (byte < '0' || byte > '9') {
        made += byte;
        continue;
      }
      if (seen.find(byte) == std::string::npos) seen += byte;
      made += alphabet_.variables.at(seen.find(byte));
    }
    return made;
  }

  Random& random_;
  int level_;
  const Alphabet& alphabet_;
  int used_ = 0;
};

}  // namespace

std::string random_equations(Random& random, int level, bool about_types) {
  return EquationDrawer(random, level, about_types ? types : terms).draw();
}

}  // namespace mgu::teach
