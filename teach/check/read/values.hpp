// Reads the pieces of a working: types, environments, sets of equations and substitutions, and names for
// them.
#pragma once

#include <map>
#include <set>

#include "teach/check/read/script.hpp"

namespace mgu::teach::checking {

// Every piece is a view into one text. What cannot be read is met with a `unify::ReadError`.
class PieceReader {
 public:
  PieceReader(TypeTable& table, std::string_view text, std::vector<Fault>& faults)
      : table_(table), text_(text), faults_(faults) {}

  // A use takes the last definition before it, or else the first after it.
  void define(std::string_view name, std::string_view value);
  [[nodiscard]] bool is_defined(std::string_view name) const { return definitions_.contains(name); }
  [[nodiscard]] bool was_environment(std::string_view value) const {
    return environments_.contains(value.data());
  }

  // It may stand after substitutions, as in `σ('a)`.
  Type type(std::string_view text);
  Scheme scheme(std::string_view text, bool is_quantified = true);
  // In the outermost, a name that is never defined is taken for the empty environment.
  Environment environment(std::string_view text, bool is_outermost = false);
  Equations equations(std::string_view text);
  // `A = B = …`, where all must be the same, and a fault is noted if they are not. Nothing for `fail`.
  std::optional<unify::Substitution> solution(std::string_view text);
  // {'a -> int}, [X ↦ Nat], {int / 'a} or {b1 : int}. The brackets may be left out.
  unify::Substitution bindings(std::string_view text);

  [[nodiscard]] std::size_t offset_of(std::string_view piece) const {
    return static_cast<std::size_t>(piece.data() - text_.data());
  }
  [[noreturn]] void fail(std::string_view piece, const std::string& message) const;

 private:
  using Solution = std::optional<unify::Substitution>;

  // Pays for reading a piece, and stops definitions that go round in a circle.
  class Nesting {
   public:
    Nesting(PieceReader& reader, std::string_view piece);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --depth_; }

   private:
    std::size_t& depth_;
  };

  void add_entries(Environment& entries, std::string_view text, bool is_outermost);
  Environment named_environment(std::string_view text, bool is_outermost);
  Solution composition(std::string_view text);
  Solution product(std::string_view text);
  Solution unifier_of(std::string_view text);
  Solution named_solution(std::string_view name);
  std::optional<unify::Substitution> leading_substitution(std::string_view& text);
  unify::Binding binding(std::string_view text);
  [[nodiscard]] std::optional<std::string_view> definition_of(std::string_view name) const;
  [[nodiscard]] std::size_t defined_prefix(std::string_view text) const;

  TypeTable& table_;
  std::string_view text_;
  std::vector<Fault>& faults_;
  std::map<std::string_view, std::vector<std::string_view>> definitions_;
  std::set<std::string_view> empty_names_;
  std::size_t depth_ = 0;
  // What each text came to, by where it starts.
  std::map<const char*, Environment> environments_;
  std::map<const char*, Equations> sets_;
  std::map<const char*, Solution> solutions_;
};

}  // namespace mgu::teach::checking
