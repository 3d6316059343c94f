// First-order terms and their unification, as plain values. Link with mgu::unify.
//
//   using namespace mgu::terms;
//   const Result result = unify(parse("f(X, b)"), parse("f(a, Y)"));
//   std::puts(result ? result.unifier().text().c_str() : result.failure().message().c_str());
//
// Values never change, are cheap to copy, and may be shared between threads. Terms may be of any depth, and
// equal parts that are shared cost their size once. A variable is known by its name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace mgu::terms {

// A malformed argument, or a limit on size. The message names the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class ParseError : public Error {
 public:
  ParseError(const std::string& message, std::size_t line, std::size_t column)
      : Error(message), line_(line), column_(column) {}

  // From 1, in code points.
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::size_t column() const { return column_; }

 private:
  std::size_t line_;
  std::size_t column_;
};

// A variable, or a constructor with its arguments. One name with two arities is two constructors.
class Term {
 public:
  static Term variable(std::string name);
  // Without arguments, a constant. The operators are named -> :: + - * / and ^.
  static Term compound(std::string name, std::vector<Term> arguments = {});

  [[nodiscard]] bool is_variable() const;
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const std::vector<Term>& arguments() const;
  // Their names, in order of appearance.
  [[nodiscard]] std::vector<std::string> variables() const;
  // Spelled as it was read. Throws `Error` for a text of over 8 MB.
  [[nodiscard]] std::string text() const;

  bool operator==(const Term& other) const;

 private:
  struct Node;
  friend class Bridge;
  explicit Term(std::shared_ptr<Node> node) : node_(std::move(node)) {}

  std::shared_ptr<Node> node_;
};

struct Equation {
  Term left;
  Term right;
};

struct Binding {
  std::string variable;
  Term term;

  bool operator==(const Binding&) const = default;
};

class Substitution {
 public:
  Substitution() = default;
  // Drops each `x ↦ x`. Throws `Error` if a variable is bound twice.
  explicit Substitution(const std::vector<Binding>& bindings);

  // In alphabetical order.
  [[nodiscard]] const std::vector<Binding>& bindings() const { return bindings_; }
  // Applies all the bindings at once.
  [[nodiscard]] Term apply(const Term& term) const;
  // The substitution that applies this one, then `next`.
  [[nodiscard]] Substitution then(const Substitution& next) const;
  // Whether `other` is this one followed by some substitution.
  [[nodiscard]] bool is_more_general_than(const Substitution& other) const;
  // Such as `{X ↦ a, Y ↦ b}`. Throws `Error` for a text of over 8 MB.
  [[nodiscard]] std::string text() const;

  bool operator==(const Substitution&) const = default;

 private:
  friend class Bridge;
  std::vector<Binding> bindings_;
};

// Why there is no unifier.
struct Failure {
  enum class Kind : std::uint8_t {
    Clash,   // `left` and `right` have different constructors
    Occurs,  // the variable `left` would have to equal `right`, which contains it
  };
  Kind kind;
  Term left;
  Term right;

  [[nodiscard]] std::string message() const;
};

class Result {
 public:
  explicit Result(std::variant<Substitution, Failure> outcome) : outcome_(std::move(outcome)) {}

  explicit operator bool() const { return std::holds_alternative<Substitution>(outcome_); }
  // Each throws `std::bad_variant_access` when the result is the other.
  [[nodiscard]] const Substitution& unifier() const { return std::get<Substitution>(outcome_); }
  [[nodiscard]] const Failure& failure() const { return std::get<Failure>(outcome_); }

 private:
  std::variant<Substitution, Failure> outcome_;
};

struct Generalization {
  Term term;
  std::vector<Substitution> back;  // from `term` to each of the given terms
};

// These read the notation of `mgu unify`, and throw `ParseError`. `variables` is a list such as "x,y,A-F".
// Without it they are guessed from the one text, as the command does; `Term::variables` tells the outcome.
using Variables = std::optional<std::string_view>;
Term parse(std::string_view text, Variables variables = {});
std::vector<Equation> parse_equations(std::string_view text, Variables variables = {});
Substitution parse_substitution(std::string_view text, Variables variables = {});

// The most general unifier, which is idempotent, in near-linear time. Variables that are made equal take the
// earliest name among them.
Result unify(const Term& left, const Term& right);
Result unify(const std::vector<Equation>& equations);

// The terms with no variable shared. Earlier ones keep their names, and a new name is one that none uses.
std::vector<Term> rename_apart(const std::vector<Term>& terms);

// The substitution that turns the pattern into the term, if there is one.
std::optional<Substitution> match(const Term& pattern, const Term& term);

// The least general term of which each is an instance. Throws `Error` if there are none.
Generalization generalize(const std::vector<Term>& terms);

}  // namespace mgu::terms
