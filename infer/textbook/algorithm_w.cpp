// Damas and Milner's Algorithm W, which solves each equation as soon as it meets it.
//
// W(Γ, e) = (S, τ) says that e has the type τ in the environment SΓ. SR is the substitution that applies R
// first. What one call has learnt reaches the next through the environment.
#include "infer/textbook/working.hpp"

namespace mgu::infer::textbook {
namespace {

class AlgorithmW {
 public:
  explicit AlgorithmW(Types& types) : types_(types) {}

  Working solve(const Environment& gamma, const Term& term) {
    return notebook_.run([&] { return w(gamma, term).type; });
  }

 private:
  Result w(const Environment& gamma, const Term& term) {
    return notebook_.call(gamma, term, [&] {
      switch (term.form) {
        case Term::Form::Name: return Result{types_.instantiate(gamma, term.name)};
        case Term::Form::Function: return function(gamma, term);
        case Term::Form::Application: return application(gamma, term);
        case Term::Form::Let:
        case Term::Form::LetRec: return let(gamma, term);
        case Term::Form::Match: return match(gamma, term);
        case Term::Form::If:
        case Term::Form::Tuple:
        case Term::Form::Primitive: break;
      }
      return operation(gamma, term);
    });
  }

  // W(Γ, λx. e) = (R, Rβ → ρ), where β is fresh and (R, ρ) = W(Γ + x : β, e).
  Result function(const Environment& gamma, const Term& term) {
    const Pattern x = types_.type_pattern(gamma, term.patterns[0]);
    const Result body = w(gamma + x.names, term.parts[0]);
    return result(body.substitution, types_.arrow(x.type, body.type));
  }

  // W(Γ, f a) = (USR, Uβ), where (R, ρ) = W(Γ, f), (S, σ) = W(RΓ, a), β is fresh and U unifies Sρ and σ → β.
  Result application(const Environment& gamma, const Term& term) {
    Substitution s;
    const Type f = next(s, gamma, term.parts[0]);
    const Type a = next(s, gamma, term.parts[1]);
    const Type beta = types_.fresh();
    require(s, {{f, types_.arrow(a, beta)}});
    return result(s, beta);
  }

  // W(Γ, let x = e in b) = (SR, σ), where (R, ρ) = W(Γ, e) and (S, σ) = W(RΓ + x : generalize(RΓ, ρ), b).
  // In `let rec`, e sees x : β with β fresh, and β is then unified with ρ.
  Result let(const Environment& gamma, const Term& term) {
    const bool is_recursive = term.form == Term::Form::LetRec;
    Substitution s;
    Pattern x = is_recursive ? types_.type_pattern(gamma, term.patterns[0]) : Pattern{};
    const Type value = next(s, gamma + x.names, term.parts[0]);
    if (!is_recursive) x = types_.type_pattern(gamma, term.patterns[0], value);
    if (x.type != value) require(s, {{x.type, value}});

    const Environment general = types_.generalize(types_.apply(s, gamma), types_.apply(s, x.names));
    const Type body = next(s, gamma + general, term.parts[1]);
    return result(s, body);
  }

  // The parts are typed in turn, and then made to fit their places.
  Result operation(const Environment& gamma, const Term& term) {
    Substitution s;
    std::vector<Type> parts;
    parts.reserve(term.parts.size());
    for (const Term& part : term.parts) parts.push_back(next(s, gamma, part));
    if (term.form == Term::Form::Tuple) return result(s, types_.product(parts));
    if (term.form == Term::Form::If) {
      require(s, {{parts[0], types_.boolean()}, {parts[1], parts[2]}});
      return result(s, parts[1]);
    }
    Equations operands;
    const Type type = types_.operate(gamma, term.name, parts, operands);
    if (!operands.empty()) require(s, operands);
    return result(s, type);
  }

  // Each pattern has the type of what is matched, and each case has the type of the first.
  Result match(const Environment& gamma, const Term& term) {
    Substitution s;
    const Type matched = next(s, gamma, term.parts[0]);
    std::vector<Type> cases;
    Equations equations;
    for (const Term& each : term.patterns) {
      const Pattern pattern = types_.type_pattern(gamma, each);
      cases.push_back(next(s, gamma + pattern.names, term.parts[cases.size() + 1]));
      equations.push_back({matched, pattern.type});
      if (cases.size() > 1) equations.push_back({cases.front(), cases.back()});
    }
    require(s, equations);
    return result(s, cases.front());
  }

  // These three thread `s`, which is all that a rule has learnt so far.
  Type next(Substitution& s, const Environment& gamma, const Term& part) {
    const Result found = w(types_.apply(s, gamma), part);
    s = types_.after(found.substitution, s);
    return found.type;
  }
  void require(Substitution& s, Equations equations) {
    for (auto& [left, right] : equations) {
      left = types_.apply(s, left);
      right = types_.apply(s, right);
    }
    s = types_.after(notebook_.unify(equations), s);
  }
  Result result(const Substitution& s, Type type) { return {types_.apply(s, type), {}, s}; }

  Types& types_;
  Notebook notebook_{types_};
};

}  // namespace

Working infer_by_algorithm_w(Types& types, const Environment& environment, const Term& term) {
  return AlgorithmW(types).solve(environment, term);
}

}  // namespace mgu::infer::textbook
