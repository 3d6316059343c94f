// Other ways in which an answer may spell the names of its problem.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>

#include "unify/notation/vocabulary.hpp"

namespace mgu::unify {

// `x1` will do for `x₁`, `a` for `'a` and `alpha` for `α`. In a problem about types, so will `List` for
// `list`, `Integer` for `int` and `(a, b)` for `a * b`. A spelling that fits two of the problem's names means
// neither.
class Synonyms {
 public:
  // The vocabulary holds the problem, and no answer yet.
  Synonyms(const Vocabulary& vocabulary, bool about_types);

  // The problem's symbol for one that an answer uses, or else that one.
  [[nodiscard]] Symbol meaning_of(Symbol written, const Vocabulary& vocabulary) const;

  [[nodiscard]] bool is_own(std::string_view name) const { return own_.contains(std::string(name)); }

  // Where `[a]` and `a list` are one type, the symbol by which the problem makes it. Otherwise `no_symbol`.
  [[nodiscard]] Symbol list() const { return list_; }

 private:
  [[nodiscard]] std::string key_of(std::string_view name) const;

  bool about_types_;
  std::unordered_set<std::string> own_;
  std::unordered_map<std::string, Symbol> by_key_;
  Symbol list_ = no_symbol;
};

}  // namespace mgu::unify
