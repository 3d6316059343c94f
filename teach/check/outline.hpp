// Fits a student's judgments to the parts of the term, and records what is found of each.
#pragma once

#include <span>

#include "teach/check/read/script.hpp"

namespace mgu::teach::checking {

// A part of the term, and the judgment about it.
struct Place {
  const Expression* term;
  const Claim* claim = nullptr;   // null if it is missing
  std::vector<Place> premises{};  // one for each part of the term
  bool holds = false;             // it follows from its premises

  // Whether it and its premises are all there, and have their outcomes.
  [[nodiscard]] bool is_ready() const;
};

// The term in the student's own style: an operator is applied one argument at a time if the judgments do so.
Expression restyled(const Expression& term, std::span<const Claim> claims);

// Adds the judgment about the function of `let rec f x = e`, which CS 421's rule passes over.
void restore_recursive_functions(const Expression& term, std::vector<Claim>& claims);

// Each judgment is followed by the derivations of its premises, which may come in any order. The term's form
// says how many those are, so indentation plays no part. What is missing or left over goes to
// `script.faults`.
Place arrange(const Expression& term, Script& script);

// The scheme of a name from the library or the assumptions, as a derivation uses it.
std::optional<Scheme> given_scheme(TypeTable& table, Typer& typer, std::string_view name);

// Ends the check of one judgment.
struct Objection {
  std::string reason;
};

// These throw an `Objection`.
void check_rule_name(const Place& place);
void check_outermost(TypeTable& table, const Environment& environment, Typer& typer);
void check_environment(TypeTable& table, const Claim& premise, const Environment& written,
                       const Environment& wanted);

// For feedback, in backquotes and cut short.
std::string quoted(const Expression& expression);
std::string quoted(TypeTable& table, Type type);

// Sets `Place::holds` throughout, and adds to `script.faults`.
void check_plain(TypeTable& table, Typer& typer, bool restricts_values, Place& root, Script& script);
// The same for the four methods. Gives the equations that the working has come to, where it keeps any.
Equations check_inference(TypeTable& table, Typer& typer, Method method, Place& root, Script& script);

}  // namespace mgu::teach::checking
