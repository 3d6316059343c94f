// Types, schemes and environments, and what both algorithms do with them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "infer/textbook/term.hpp"
#include "unify/substitution.hpp"

namespace mgu::infer::textbook {

// A type is a first-order term: a variable, or a constructor such as → with its arguments.
using Type = unify::TermId;
using Equations = std::vector<unify::Equation>;
using unify::Substitution;

// ∀α1 … αn. τ
struct Scheme {
  std::vector<Type> quantified;
  Type type;
};

struct Assumption {
  std::string name;
  Scheme scheme;
};

// Γ, which has each name once.
using Environment = std::vector<Assumption>;

// Γ, x1 : σ1, …, xn : σn. A new assumption takes the place of an older one of its name.
Environment operator+(Environment environment, const Environment& more);

// The type of what a pattern matches, and the types that its names then have.
struct Pattern {
  Type type;
  Environment names;
};

class Types {
 public:
  // The constructors that the typing rules mention.
  struct Symbols {
    unify::Symbol arrow;
    unify::Symbol product;
    unify::Symbol boolean;
  };

  Types(unify::TermStore& terms, Symbols symbols) : store(terms), symbols_(symbols) {}

  unify::TermStore& store;

  Type fresh() { return store.variable(); }
  Type arrow(Type from, Type to) { return store.compound(symbols_.arrow, {from, to}); }
  Type product(std::span<const Type> items) { return store.compound(symbols_.product, items); }
  Type boolean() { return store.compound(symbols_.boolean); }

  Type apply(const Substitution& substitution, Type type);
  Scheme apply(Substitution substitution, const Scheme& scheme);
  Environment apply(const Substitution& substitution, Environment environment);
  // `second ∘ first`, which applies `first` first.
  Substitution after(const Substitution& second, const Substitution& first);

  std::vector<Type> free_variables(const Scheme& scheme);
  std::vector<Type> free_variables(const Environment& environment);

  // Γ(x), renamed apart: each quantified variable gives way to a fresh one. Γ must have x.
  Type instantiate(const Environment& environment, const std::string& name);
  // Each name's type, quantified over the variables that are not free in Γ.
  Environment generalize(const Environment& environment, Environment names);

  // The type of a primitive's result. It adds the equations which say that the operands have its types.
  Type operate(const Environment& environment, const std::string& name, std::span<const Type> operands,
               Equations& equations);
  // The most general typing of a pattern, which must have one. Γ only supplies primitives and annotations.
  // A lone name takes the type `known`, where there is one, and so needs no equation.
  Pattern type_pattern(const Environment& environment, const Term& pattern, std::optional<Type> known = {});

 private:
  Symbols symbols_;
};

}  // namespace mgu::infer::textbook
