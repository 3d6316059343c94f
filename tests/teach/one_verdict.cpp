// Each way to check a file gives it the same verdict, wherever in the file mutable state first appears.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <mgu/infer.hpp>
#include <random>
#include <string>
#include <vector>

#include "teach/derivation.hpp"
#include "teach/explanation.hpp"
#include "tests/catch.hpp"

namespace mgu::teach {
namespace {

struct Draw {
  std::vector<std::string> definitions;  // without their `let`
  bool is_well_typed;
};

constexpr std::string_view verdict_types =
    "type 'a cell = Cell of {mutable items : 'a list}\n"
    "module Box = struct type 'a t = {mutable held : 'a list; size : int} end\n";

// The program is ill typed just when it has state, and uses at two types a name that is not defined by a
// value.
Draw draw_program(std::uint32_t seed) {
  constexpr std::array values{"fun x -> x", "let g = fun y -> y in g",
                              "if true then fun x -> x else fun y -> y"};
  constexpr std::array computed{"(fun x -> x) (fun y -> y)", "fst ((fun x -> x), 1)"};
  constexpr std::array pure{"1 + 2", "[Some 1]", "fun (x, y) -> (y, x)"};
  constexpr std::array stateful{"ref 0",
                                "[|1|]",
                                "Cell {items = [1]}",
                                "{Box.size = 0; held = []}",
                                "({size = 0; held = []} : int Box.t)",
                                "fun r -> r.contents <- 1",
                                "Queue.create"};
  std::mt19937 random(seed);
  const auto one_of = [&](const auto& texts) { return texts[random() % texts.size()]; };
  const bool is_value = random() % 3 == 0;
  const bool has_state = random() % 3 != 0;
  const bool has_two_types = random() % 4 != 0;
  std::vector<std::string> definitions{fmt::format("f = {}", is_value ? one_of(values) : one_of(computed)),
                                       fmt::format("other = {}", one_of(pure)),
                                       fmt::format("last = (f 1, f {})", has_two_types ? "true" : "2")};
  const auto place = static_cast<std::ptrdiff_t>(random() % 4);
  if (has_state) definitions.insert(definitions.begin() + place, fmt::format("state = {}", one_of(stateful)));
  return {definitions, is_value || !has_state || !has_two_types};
}

TEST_CASE("check, type, explain, derive, :load and the library agree on a file") {
  const Draw draw = draw_program(GENERATE(range(0U, 40U)));
  const std::string text = fmt::format("{}let {}\n", verdict_types, fmt::join(draw.definitions, "\nlet "));
  const std::string expression = fmt::format("let {} in last", fmt::join(draw.definitions, " in let "));
  const auto source = std::make_shared<const lang::Source>("a.lam", text);
  const infer::Options options{.dialect = lang::Dialect::Textbook};
  const int status = draw.is_well_typed ? 0 : 1;
  CAPTURE(text);

  CHECK(infer::check_program(source, options, std::nullopt).status() == status);
  CHECK(infer::Session({.dialect = options.dialect, .toplevel = true}).check_or_undo(source).status() ==
        status);
  infer::Session explaining(options);
  CHECK(explain(explaining, {source, "last"}).report.status() == status);
  infer::Session deriving(options);
  CHECK(derive(deriving, {source, "last"}).report.status() == status);

  const typing::Verdict verdict = draw.is_well_typed ? typing::Verdict::WellTyped : typing::Verdict::IllTyped;
  CHECK(typing::check(text, {.dialect = typing::Dialect::Textbook}).verdict == verdict);
  CHECK(typing::Session().define(text).verdict == verdict);
  typing::Session asking;
  REQUIRE(asking.define(verdict_types).verdict == typing::Verdict::WellTyped);
  CHECK(asking.type_of(expression).verdict == verdict);
}

}  // namespace
}  // namespace mgu::teach
