// A student's working, as far as it could be read. Places are offsets in the answer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "teach/check/solutions.hpp"
#include "teach/derive/expression.hpp"
#include "teach/methods/method.hpp"
#include "teach/types/typer.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach::checking {

using infer::textbook::Environment;

// A judgment, or a call of W with its result.
struct Claim {
  std::size_t offset;
  Expression expression;
  std::string rule{};
  Environment environment{};
  std::optional<Type> type{};
  bool is_open = false;  // it has `?` or `fail` for its outcome, or has none yet
  std::optional<unify::Substitution> instance{};
  Equations constraints{};
  unify::Substitution substitution{};
};

template <class Value>
struct Stated {
  std::size_t offset;
  Value value;
};

struct Fault {
  enum class Kind : std::uint8_t {
    Mistake,
    Gap,  // something is missing here, which may yet be written
  };
  std::size_t offset;  // `nowhere` when the working stops short
  std::string reason;
  Kind kind = Kind::Mistake;
};

struct Script {
  std::vector<Claim> claims;  // a conclusion comes before its premises
  bool was_reversed = false;  // it was written the other way round

  bool was_scattered = false;  // it is in neither order, so the tree is a guess

  std::vector<Stated<unify::Equation>> equations;
  std::vector<Stated<unify::Substitution>> solutions;
  std::vector<Stated<unify::Substitution>> solved_forms;  // sets of equations that could be read as solutions
  std::vector<Stated<Type>> types;                        // given as the answer
  std::vector<Stated<Type>> other_types;  // given for something that may or may not be the whole term
  std::optional<std::size_t> denial;      // where it says that there is no type

  std::vector<Fault> faults;
  std::vector<unify::ReadError> unreadable;
  std::vector<unify::ReadError> passed_over;  // formulas that were not understood, and may not matter
};

Script read_script(TypeTable& table, Typer& typer, const Expression& term, std::string_view term_text,
                   Method method, std::string_view answer);

}  // namespace mgu::teach::checking
