// Properties of a diagnosis, on well-typed expressions with seeded slips.
#include <fmt/format.h>

#include <random>

#include "infer/errors/rank/candidates.hpp"
#include "infer/session.hpp"
#include "tests/catch.hpp"

namespace mgu::infer::errors {
namespace {

// Writes an expression of the type asked for, but now and then one of another type.
class Writer {
 public:
  enum Sort : std::uint8_t { Int, Bool, List, Pair, Function, SortCount };

  explicit Writer(unsigned seed) : random_(seed) {}

  std::string write(Sort sort, int depth) {
    if (below(12) == 0) sort = any_sort();
    if (depth == 0) return leaf(sort);
    const auto part = [&](Sort of) { return write(of, depth - 1); };
    const Sort other = any_sort();
    switch (below(7)) {
      case 0: return filled("(if # then # else #)", {part(Bool), part(sort), part(sort)});
      case 1: {
        const std::string value = part(other);
        return filled("(let #)", {binding(other, sort, depth, " = " + value + " in ")});
      }
      case 2: return filled("((fun #) #)", {binding(other, sort, depth, " -> "), part(other)});
      case 3: return filled("(let id x = x in ignore (id #); id #)", {part(other), part(sort)});
      case 4: return filled("(match # with [] -> # | _ :: _ -> #)", {part(List), part(sort), part(sort)});
      default: return filled(forms[sort].text, {part(forms[sort].left), part(forms[sort].right)});
    }
  }

 private:
  struct Form {
    std::string_view text;
    Sort left;
    Sort right;
  };
  static constexpr Form forms[] = {{"(# #)", Function, Int},
                                   {"(# < fst #)", Int, Pair},
                                   {"(List.map # #)", Function, List},
                                   {"((# : int), not #)", Int, Bool},
                                   {"(List.fold_left (+) # |> fun f n -> f (n :: #))", Int, List}};

  std::size_t below(std::size_t count) { return random_() % count; }
  Sort any_sort() { return static_cast<Sort>(below(SortCount)); }

  std::string leaf(Sort sort) {
    for (std::size_t index = names_.size(); index-- > 0;) {
      if (names_[index] == sort && below(3) > 0) return fmt::format("v{}", index);
    }
    constexpr const char* leaves[] = {"1", "(1 < 2)", "[2; 3]", "(4, false)", "succ"};
    return leaves[sort];
  }

  std::string binding(Sort bound, Sort body, int depth, const std::string& between) {
    names_.push_back(bound);
    const std::string text = fmt::format("v{}{}", names_.size() - 1, between);
    const std::string rest = write(body, depth - 1);
    names_.pop_back();
    return text + rest;
  }

  static std::string filled(std::string_view pattern, std::initializer_list<std::string> parts) {
    std::string text(pattern);
    for (const std::string& part : parts) text.replace(text.find('#'), 1, part);
    return text;
  }

  std::mt19937 random_;
  std::vector<Sort> names_;
};

// Solves the chosen claims with a solver of its own, and every constraint that is no claim.
bool holds(Replay& replay, const std::vector<std::size_t>& claims) {
  const Tentative tentative(replay.store);
  Solver solver(replay.world);
  solver.start(replay.constraints);
  for (std::size_t index = 0; index < replay.list().size(); ++index) {
    const Constraint& constraint = replay.list()[index];
    const bool is_chosen = !is_claim(constraint) || std::count(claims.begin(), claims.end(), index) > 0;
    if (is_chosen && !solver.solve(constraint)) return false;
  }
  return true;
}

void check_slice(const Lineup& lineup) {
  const std::vector<std::size_t>& slice = lineup.evidence.slice;
  REQUIRE_FALSE(holds(lineup.evidence.replay, slice));
  for (std::size_t dropped = 0; dropped < slice.size(); ++dropped) {
    std::vector<std::size_t> rest = slice;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(dropped));
    REQUIRE(holds(lineup.evidence.replay, rest));
  }
}

TEST_CASE("a slice fails, and holds without any one member; the suspects are distinct; the fixes parse") {
  Session session({.on_lineup = check_slice});
  int ill_typed = 0;
  int mended = 0;
  for (unsigned seed = 0; seed < 300; ++seed) {
    const std::string text = Writer(seed).write(Writer::Int, 1 + static_cast<int>(seed % 4));
    INFO(text);
    const auto source = std::make_shared<lang::Source>("test", text);
    const Report report = session.type_of(source);
    ill_typed += report.ok() ? 0 : 1;
    for (const lang::Diagnostic& error : report.diagnostics) {
      REQUIRE(error.kind == lang::DiagnosticKind::Type);
      REQUIRE_FALSE(error.slice.empty());
      REQUIRE((!error.suspects.empty() && error.suspects.size() <= 3));
      REQUIRE(error.suspects.front() == error.span);
      for (const lang::Span span : error.suspects)
        REQUIRE(std::count(error.suspects.begin(), error.suspects.end(), span) == 1);
      if (error.fixes.empty()) continue;
      const std::string changed =
          lang::edited(*source, {0, static_cast<std::uint32_t>(text.size())}, error.fixes[0].edits);
      const Report after = session.type_of(std::make_shared<lang::Source>("test", changed));
      for (const lang::Diagnostic& left : after.diagnostics) REQUIRE(left.kind == lang::DiagnosticKind::Type);
      mended += after.ok() ? 1 : 0;
    }
  }
  CHECK(ill_typed > 100);
  CHECK(mended > 5);
}

}  // namespace
}  // namespace mgu::infer::errors
