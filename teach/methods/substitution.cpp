// A type goes in, and a substitution comes out. Γ ⊢ e : τ | σ says that σΓ ⊢ e : στ.
#include "teach/methods/rules.hpp"

namespace mgu::teach {
namespace {

class SubstitutionMethod {
 public:
  SubstitutionMethod(textbook::Types& types, HandedDown& handed_down)
      : types_(types), handed_down_(handed_down) {}

  textbook::Working solve(const textbook::Environment& gamma, const textbook::Term& term) {
    return notebook_.run([&] {
      const Type tau = types_.fresh();
      textbook::Substitution sigma;
      premise(sigma, gamma, term, tau);
      return types_.apply(sigma, tau);
    });
  }

 private:
  using Environment = textbook::Environment;
  using Form = textbook::Term::Form;
  using Substitution = textbook::Substitution;
  using Term = textbook::Term;

  // Types a part under `sigma`, which is all that its rule has learnt so far, and adds what the part teaches.
  void premise(Substitution& sigma, const Environment& outer, const Term& term, Type expected) {
    const Environment gamma = types_.apply(sigma, outer);
    const Type tau = handed_down_[&term] = types_.apply(sigma, expected);
    const auto rule = [&] { return textbook::Result{tau, {}, infer(gamma, term, tau)}; };
    sigma = types_.after(notebook_.call(gamma, term, rule).substitution, sigma);
  }

  void require(Substitution& sigma, textbook::Equations equations) {
    for (auto& [left, right] : equations) {
      left = types_.apply(sigma, left);
      right = types_.apply(sigma, right);
    }
    sigma = types_.after(notebook_.unify(equations), sigma);
  }

  Substitution infer(const Environment& gamma, const Term& term, Type tau) {
    Substitution sigma;
    if (is_let(term)) {
      const Environment names =
          term.form == Form::Let ? define(sigma, gamma, term) : recur(sigma, gamma, term);
      const Environment general = types_.generalize(types_.apply(sigma, gamma), types_.apply(sigma, names));
      premise(sigma, gamma + general, term.parts[1], tau);
    } else if (term.form == Form::Application) {
      const Type argument = types_.fresh();
      premise(sigma, gamma, term.parts[0], types_.arrow(argument, tau));
      premise(sigma, gamma, term.parts[1], argument);
    } else if (term.form == Form::If) {
      premise(sigma, gamma, term.parts[0], types_.boolean());
      premise(sigma, gamma, term.parts[1], tau);
      premise(sigma, gamma, term.parts[2], tau);
    } else {
      // Every other rule gives each premise a fresh variable, and unifies last.
      const RuleInstance rule = instantiate_rule(types_, gamma, term, tau);
      for (std::size_t index = 0; index < term.parts.size(); ++index)
        premise(sigma, gamma + names_over(rule, term, index), term.parts[index], rule.premises[index]);
      require(sigma, rule.equations);
    }
    return sigma;
  }

  // These two type the right side of a `let`, and give the names that it defines.
  Environment define(Substitution& sigma, const Environment& gamma, const Term& term) {
    const textbook::Pattern x = types_.type_pattern(gamma, term.patterns[0]);
    premise(sigma, gamma, term.parts[0], x.type);
    return x.names;
  }

  // In `let rec f x = e`, the premise is e : τ2, under f : τ1 → τ2 and x : τ1.
  Environment recur(Substitution& sigma, const Environment& gamma, const Term& term) {
    const Term& value = term.parts[0];
    if (value.form != Form::Function || !term.patterns[0].annotation.empty()) {
      const textbook::Pattern f = types_.type_pattern(gamma, term.patterns[0]);
      premise(sigma, gamma + f.names, value, f.type);
      return f.names;
    }
    const textbook::Pattern x = types_.type_pattern(gamma, value.patterns[0]);
    const Type result = types_.fresh();
    const textbook::Pattern f = types_.type_pattern(gamma, term.patterns[0], types_.arrow(x.type, result));
    premise(sigma, gamma + f.names + x.names, value.parts[0], result);
    return f.names;
  }

  textbook::Types& types_;
  HandedDown& handed_down_;
  textbook::Notebook notebook_{types_};
};

}  // namespace

textbook::Working infer_by_substitution(textbook::Types& types, const textbook::Environment& environment,
                                        const textbook::Term& term, HandedDown& handed_down) {
  return SubstitutionMethod(types, handed_down).solve(environment, term);
}

}  // namespace mgu::teach
