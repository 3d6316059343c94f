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

// The same, or the task of its method.
std::string_view task_of(const Problem& problem);
// The answer to a tiny problem of its sort, which shows the form.
std::string_view sample_of(const Problem& problem);
// Its kind and its question, without the spaces and the signs that an editor may have changed.
std::string gist_of(const Problem& problem);

struct Student {
  std::string name{};
  std::string id{};
  std::string email{};

  // What sets them apart from the rest of a class.
  [[nodiscard]] const std::string& key() const { return !id.empty() ? id : !email.empty() ? email : name; }
};

struct Sheet {
  Student student{};
  std::string about_variables{};  // a sentence, if one rule holds for all its equations
  std::vector<Problem> problems{};
  lang::SourcePtr source{};

  // "Exercises for Pat", or nothing.
  [[nodiscard]] std::string title() const;
};

inline constexpr int sheet_version = 1;
inline constexpr std::size_t max_problems = 1'000;

struct SheetRequest {
  std::uint64_t seed = 1;
  std::size_t count = 10;                                       // at most `max_problems`
  std::vector<Kind> kinds{all_kinds.begin(), all_kinds.end()};  // taken in turn
  int level = 2;                                                // from 1 to 3
  Method method = Method::Plain;
  std::string student{};  // each key gets a sheet of its own from one seed
  bool ascii = false;     // for the answers
};

// The same on every platform. Each problem comes with its answer.
Sheet generate_sheet(const SheetRequest& request);

// Throws a `Refusal` for a later version of the format, and for too many problems.
Sheet read_sheet(lang::SourcePtr source);

enum class Answers : std::uint8_t { Blank, Worked };

// LaTeX is the body for `latex_page`.
std::string render(const Sheet& sheet, Answers answers, Look look);

// These take sound problems.

// Puts a right answer in the place of each. That of a `term` stays, as there is no search for terms.
void fill_in_answers(Sheet& sheet, bool ascii);
// How steps or a derivation start. Empty for the other kinds.
std::string first_line(const Problem& problem);
// Those of equations, as "x, y". Empty for the other kinds.
std::string variables_of(const Problem& problem);
// How the answer is found. Empty for the kinds whose answer is the working.
std::string working(const Problem& problem, Look look);

}  // namespace mgu::teach
