// Any text at all gets a report or a refusal.
#include "service/terms/commands.hpp"
#include "tests/catch.hpp"
#include "tests/unify/random_terms.hpp"

namespace mgu::service {
namespace {

using unify::Notation;
using unify::ReadError;
using unify::testing::RandomTerms;

// A well-formed text, with a few pieces put in or cut out.
std::string damaged(RandomTerms& random) {
  constexpr std::array pieces{"(",  ")", "[", "]",    "{",    "}",    "<",    ">",    ",",  ";",  "=",
                              "=?", "|", "/", "->",   "↦",    "-",    "*",    "^",    " ",  "\n", "'",
                              "’",  "?", "_", "\"",   "%",    ".",    "list", "α",    "⍺",  "₁",  "∅",
                              "o",  "#", "1", "\x1b", "\xE2", "\xFF", "()",   " X0 ", " a "};
  std::string text = random.one_of(
      std::array{random.problem(), random.term(2), fmt::format("{{X0 := {}}}", random.term(2)),
                 std::string("{a -> b / X1, [] / X2}"), std::string("a b;(c X0) d"), std::string()});
  for (std::size_t edits = random.below(4); edits > 0; --edits) {
    const std::size_t place = random.below(text.size() + 1);
    const std::size_t cut = random.below(3);
    text.replace(place, cut, random.one_of(pieces));
  }
  return text;
}

}  // namespace

TEST_CASE("damaged text is judged or refused, and no control character comes back") {
  RandomTerms random(10);
  int judged = 0;
  int refused = 0;
  for (int round = 0; round < 20'000; ++round) {
    const std::array texts{damaged(random), damaged(random)};
    INFO(texts[0] << "\n" << texts[1]);
    Request request{
        {texts[0]},
        random.one_of(std::array{Notation::Term, Notation::Term, Notation::Words, Notation::Chars})};
    if (random.below(2) == 0) request.texts.emplace_back(texts[1]);
    request.output = random.one_of(std::array{Output::Text, Output::Latex, Output::Data, Output::Verdict});
    request.algorithm = random.one_of(std::array{Algorithm::Fast, Algorithm::Rules, Algorithm::Robinson});
    request.distinguish = random.below(4) == 0;
    request.triangular = request.algorithm == Algorithm::Fast && random.below(2) == 0;
    request.boxes = request.output == Output::Text && random.below(2) == 0;
    std::string shown;
    try {
      shown = random
                  .one_of(std::array{run_unify, run_unify, run_rename, run_match, run_generalize,
                                     run_compose})(request)
                  .text;
      ++judged;
    } catch (const ReadError& error) {
      REQUIRE(error.offset + error.length <= request.texts.at(error.input).size());
      shown = error.what();
      ++refused;
    } catch (const std::invalid_argument& error) {
      shown = error.what();
    }
    REQUIRE(shown.find_first_of("\x1b\xFF") == std::string::npos);
  }
  CHECK(judged > 2'000);
  CHECK(refused > 2'000);
}

}  // namespace mgu::service
