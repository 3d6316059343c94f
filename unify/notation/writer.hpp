// Equations, substitutions, failures and steps as text or LaTeX, for the terms of any store.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "unify/robinson.hpp"
#include "unify/rules.hpp"

namespace mgu::unify {

// A term as plain text on one line.
using TermPrinter = std::function<std::string(TermId)>;

enum class Format : std::uint8_t { Text, Latex };

class Writer {
 public:
  explicit Writer(TermPrinter print, bool ascii = false) : print_(std::move(print)), ascii_(ascii) {}

  [[nodiscard]] std::string_view maps_to() const { return ascii_ ? "->" : "↦"; }

  // Plain text. `latex_math` turns any of these into LaTeX.
  [[nodiscard]] std::string term(TermId term) const { return print_(term); }
  [[nodiscard]] std::string equation(Equation equation) const;                      // (s = t)
  [[nodiscard]] std::string equations(std::span<const Equation> equations) const;   // {(s = t), (u = v)}
  [[nodiscard]] std::string binding(Binding binding) const;                         // x ↦ t
  [[nodiscard]] std::string substitution(std::span<const Binding> bindings) const;  // in the order given

  // Unify {(s = t)} o {y ↦ u} o {x ↦ t}
  [[nodiscard]] std::string state(const RuleState& state, Format format = Format::Text) const;
  // = Unify {...} by Orient on (t = x)
  [[nodiscard]] std::string step(const RuleStep& step, Format format = Format::Text) const;
  // "clash between a and b", or "x occurs in f(x)" with the name of the check.
  [[nodiscard]] std::string failure(const Failure& failure, Format format = Format::Text) const;

  // All the lines, each with its end. In LaTeX they are one environment, which needs no package.
  [[nodiscard]] std::string steps(const RuleTrace& trace, Format format = Format::Text) const;
  [[nodiscard]] std::string steps(const RobinsonTrace& trace, Format format = Format::Text) const;

 private:
  TermPrinter print_;
  bool ascii_;
};

// Plain text as it stands in a line of the format: unchanged, or as mathematics.
std::string formula(std::string text, Format format);

// Lines that are in the format already, as a block of it.
std::string block(std::span<const std::string> lines, Format format);

}  // namespace mgu::unify
