// Renaming apart: a copy of a term with new variables in place of old ones.
//
// `mgu rename` uses it to distinguish the variables of two expressions. Type inference uses it to
// instantiate a type scheme, which is the same thing done to the scheme's generic variables.
#pragma once

#include "unify/store.hpp"

namespace mgu::unify {

class Renamer {
 public:
  explicit Renamer(TermStore& store) : store_(store) {}

  // `replace` is asked once for each variable whose level is at least `from`, and starts no walk. Parts
  // without such a variable are shared with the original, and so is what the original shares with itself.
  template <class Replace>
  TermId rename(TermId term, Level from, Replace replace) {
    const auto affected = [&](TermId part) { return store_.level(part) >= from; };
    const auto copy_of = [&](TermId part) {
      part = store_.find(part);
      return affected(part) ? store_.image(part) : part;
    };
    store_.walk(term, affected, [&](TermId part) {
      TermId copy = no_term;
      if (store_.is_variable(part)) {
        copy = replace(part);
      } else {
        children_.clear();
        for (const TermId child : store_.children(part)) children_.push_back(copy_of(child));
        copy = store_.make(store_.kind(part), store_.symbol(part), children_);
      }
      store_.image(part) = copy;
    });
    return copy_of(term);
  }

 private:
  TermStore& store_;
  Buffer<TermId> children_;
};

}  // namespace mgu::unify
