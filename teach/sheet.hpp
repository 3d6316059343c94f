// Sheets of exercises: generating, reading and writing them. docs/teaching.md defines the format.
#pragma once

#include <array>
#include <optional>

#include "lang/text/diagnostic.hpp"
#include "teach/methods/method.hpp"
#include "teach/notation.hpp"

namespace mgu::teach {

enum class Kind : std::uint8_t { TypeOf, Unify, Steps, Derive, Term };
inline constexpr std::array all_kinds{Kind::TypeOf, Kind::Unify, Kind::Steps, Kind::Derive, Kind::Term};

std::string_view name_of(Kind kind);
// In any case.
std::optional<Kind> kind_named(std::string_view name);
// What a student is to write for a problem of this kind, as a sentence.
std::string_view task_of(Kind kind);

struct Problem {
  std::uint32_t number = 0;
  Kind kind = Kind::TypeOf;
  std::string question{};
  std::string answer{};  // its lines, from just after `answer:`

  std::optional<std::string> vars{};  // of `unify` and `steps`, as --vars takes them
  std::optional<std::string> notation{};
  std::vector<std::string> assumptions{};  // of `type` and `derive`, each `name : scheme`
  Method method = Method::Plain;           // of `derive`

  // Where it was read from. Feedback counts lines and columns from `answer_start`.
  lang::Span span{};
  lang::Position answer_start{};
  std::string fault{};  // why this cannot be a problem, such as an unknown kind
};

struct Sheet {
  std::string title{};
  std::vector<Problem> problems{};
  lang::SourcePtr source{};
};

inline constexpr int sheet_version = 1;
inline constexpr std::size_t max_problems = 1'000;

struct SheetRequest {
  std::uint64_t seed = 1;
  std::size_t count = 10;                                       // at most `max_problems`
  std::vector<Kind> kinds{all_kinds.begin(), all_kinds.end()};  // taken in turn
  int level = 2;                                                // from 1 to 3
  std::string student{};  // each name gets a sheet of its own from one seed
  bool ascii = false;     // for the answers
};

// The same on every platform. Each problem comes with its answer.
Sheet generate_sheet(const SheetRequest& request);

// Throws a `Refusal` for a later version of the format, and for too many problems.
Sheet read_sheet(lang::SourcePtr source);

enum class Answers : std::uint8_t { Blank, Worked };

// LaTeX is the body for `latex_page`.
std::string render(const Sheet& sheet, Answers answers, Look look);

// How the answer to a sound problem is found. Empty for the kinds whose answer is the working.
std::string working(const Problem& problem, Look look);

}  // namespace mgu::teach
