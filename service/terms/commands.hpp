// The five commands on terms, from text to a report. The command line, the REPL and the playground call
// these.
//
// They throw `ReadError` for a malformed text, `std::invalid_argument` for a request that makes no sense, and
// `LimitExceeded`. No control character is ever read, so none is in a report.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "unify/notation/tokens.hpp"

namespace mgu::service {

enum class Output : std::uint8_t {
  Text,
  Latex,    // a whole document; only `run_unify` writes it
  Data,     // the text, and every other field of the report
  Verdict,  // `ok` alone
};

enum class Algorithm : std::uint8_t { Fast, Rules, Robinson };

struct Request {
  std::vector<std::string_view> texts;  // the operands, or the text of one file
  unify::Notation notation = unify::Notation::Term;
  std::optional<std::string> variables{};  // a list such as "x,y,A-F"
  Output output = Output::Text;
  bool ascii = false;

  // For `run_unify`.
  Algorithm algorithm = Algorithm::Fast;
  bool distinguish = false;
  bool triangular = false;
  bool boxes = false;
};

// An equation, or a variable and its term.
struct TextPair {
  std::string left;
  std::string right;
};

struct FailureReport {
  std::string kind;  // "clash" or "occurs", and for matching "conflict": one variable, two terms
  TextPair terms;
  std::string message;
};

struct RuleStepReport {
  std::string rule;
  TextPair equation;
  bool fails = false;
  std::vector<TextPair> equations{};   // after the step
  std::vector<TextPair> eliminated{};  // oldest first
  std::string text{};
};

struct RobinsonStepReport {
  std::vector<std::string> expressions;
  TextPair disagreement;
  std::optional<TextPair> binding;  // none when the step fails
  std::vector<TextPair> so_far;
};

struct Report {
  bool ok = true;
  std::string text;                // whole lines, for standard output
  std::vector<std::string> notes;  // for standard error

  std::vector<std::string> variables;  // those of the input, in order
  bool guessed = false;
  std::vector<std::string> expressions;  // or the sides of the equations, after any renaming
  std::optional<std::string> term;       // the common instance, or the generalisation
  std::optional<std::vector<TextPair>> substitution;
  std::vector<std::vector<TextPair>> back;  // from the generalisation to each expression
  std::optional<FailureReport> failure;
  bool renaming_helps = false;
  std::optional<std::vector<RuleStepReport>> rule_steps;
  std::optional<std::vector<RobinsonStepReport>> robinson_steps;
};

Report run_unify(const Request& request);
Report run_rename(const Request& request);
Report run_match(const Request& request);
Report run_generalize(const Request& request);
Report run_compose(const Request& request);

}  // namespace mgu::service
