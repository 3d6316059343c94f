// The pieces of a derivation as each method's courses write them, in text or in LaTeX.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "teach/derivation.hpp"

namespace mgu::teach {

class Wording {
 public:
  using Node = Derivation::Node;

  // A tree on paper has less room than a line of text, so more of its pieces are given names.
  enum class Room : std::uint8_t { Unlimited, Line, Tree };

  Wording(const Derivation& derivation, Look look, Room room);

  // `Γ ⊢ e : τ`, and then the outcome. The rule's name is left to the caller.
  [[nodiscard]] std::string judgment(const Node& node) const;
  // `Γ ⊢ e`, or `W(Γ, e)`.
  [[nodiscard]] std::string question(const Node& node) const;
  // What follows the type: `⊣ C` or `| σ`. It is empty in the methods that have neither.
  [[nodiscard]] std::string outcome(const Node& node) const;

  // The lines of Algorithm W, each with its depth.
  struct Line {
    std::size_t depth;
    std::string text;
  };
  [[nodiscard]] std::vector<Line> calls() const;

  // What the names of long environments, sets and substitutions stand for.
  [[nodiscard]] const std::vector<std::string>& legend() const { return legend_; }
  // The lines after the tree, which solve the equations and give the type.
  [[nodiscard]] std::vector<std::string> closing() const;

 private:
  using Equations = std::vector<Derivation::Equation>;
  struct EquationSet {
    std::vector<std::string> subsets;
    Equations equations;
  };

  [[nodiscard]] bool is_long(std::size_t width, std::size_t in_line, std::size_t in_tree) const;
  void name_environments(const Node& node);
  void name_outcomes(const Node& node);
  std::string gathered(const Node& node) const;
  std::string abbreviated(const std::string& text, std::string_view stem, std::string_view definition);
  std::vector<std::string> write_call(const Node& node, std::size_t depth, std::vector<Line>& lines,
                                      std::size_t& unifiers, std::size_t& products) const;
  void close_lets(const Node& node, std::vector<std::string>& lines) const;
  void close_equations(std::vector<std::string>& lines) const;
  void gather_equations(const Node& node, EquationSet& set, std::vector<std::string>& lines) const;
  void write_set(const std::string& name, const EquationSet& set, const Derivation::Unification& solved,
                 std::vector<std::string>& lines) const;

  [[nodiscard]] std::string unification(const std::string& problem,
                                        const Derivation::Unification& solved) const;
  [[nodiscard]] std::string substitution(const std::vector<BindingText>& bindings) const;
  [[nodiscard]] std::string scheme(const SchemeText& text) const;
  [[nodiscard]] std::string math(std::string text) const;
  [[nodiscard]] std::string code(const std::string& text) const;
  [[nodiscard]] std::string sign(std::string_view unicode, std::string_view ascii,
                                 std::string_view latex) const;

  const Derivation& derivation_;
  Method method_ = derivation_.method;
  bool is_text_;
  bool ascii_;
  Room room_;
  std::unordered_map<const Node*, std::string> environments_;
  std::unordered_map<const Node*, std::string> outcomes_;
  std::unordered_map<std::string, std::string> names_;  // by what they stand for
  std::unordered_map<std::string_view, std::size_t> counts_;
  std::vector<std::string> legend_;
};

// Trees for bussproofs.
std::string latex_proof(const Derivation& derivation);

}  // namespace mgu::teach
