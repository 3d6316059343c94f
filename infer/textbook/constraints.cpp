// Inference in two phases: gather equations from the leaves up, and then solve them.
//
// Γ ⊢ e : τ ⊣ C says that e has the type τ in the environment Γ, provided that the equations C hold.
#include "infer/textbook/working.hpp"

namespace mgu::infer::textbook {
namespace {

Equations operator+(Equations equations, const Equations& more) {
  equations.insert(equations.end(), more.begin(), more.end());
  return equations;
}

class ConstraintRules {
 public:
  explicit ConstraintRules(Types& types) : types_(types) {}

  Working solve(const Environment& gamma, const Term& term) {
    return notebook_.run([&] {
      const Result whole = infer(gamma, term);
      return types_.apply(notebook_.unify(whole.constraints), whole.type);
    });
  }

 private:
  Result infer(const Environment& gamma, const Term& term) {
    return notebook_.call(gamma, term, [&] {
      switch (term.form) {
        case Term::Form::Name: return Result{types_.instantiate(gamma, term.name)};
        case Term::Form::Function: return function(gamma, term);
        case Term::Form::Application: return application(gamma, term);
        case Term::Form::Let:
        case Term::Form::LetRec: return let(gamma, term);
        case Term::Form::If: return conditional(gamma, term);
        case Term::Form::Match: return match(gamma, term);
        case Term::Form::Tuple:
        case Term::Form::Primitive: break;
      }
      return data(gamma, term);
    });
  }

  //  Γ, x : α ⊢ e : τ ⊣ C    α fresh
  //  ───────────────────────────────
  //       Γ ⊢ λx. e : α → τ ⊣ C
  Result function(const Environment& gamma, const Term& term) {
    const Pattern x = types_.type_pattern(gamma, term.patterns[0]);
    const Result body = infer(gamma + x.names, term.parts[0]);
    return {types_.arrow(x.type, body.type), body.constraints};
  }

  //  Γ ⊢ e1 : τ1 ⊣ C1    Γ ⊢ e2 : τ2 ⊣ C2    α fresh
  //  ───────────────────────────────────────────────
  //       Γ ⊢ e1 e2 : α ⊣ C1, C2, τ1 = τ2 → α
  Result application(const Environment& gamma, const Term& term) {
    const Result e1 = infer(gamma, term.parts[0]);
    const Result e2 = infer(gamma, term.parts[1]);
    const Type alpha = types_.fresh();
    return {alpha, e1.constraints + e2.constraints + Equations{{e1.type, types_.arrow(e2.type, alpha)}}};
  }

  //  Γ ⊢ e1 : τ1 ⊣ C1    S solves C1    SΓ, x : generalize(SΓ, Sτ1) ⊢ e2 : τ2 ⊣ C2
  //  ─────────────────────────────────────────────────────────────────────────────
  //                        Γ ⊢ let x = e1 in e2 : τ2 ⊣ C1, C2
  //
  // A `let` cannot leave its equations for later: until they are solved, a variable that looks free to
  // generalise may yet be tied to Γ. In `let rec`, e1 sees x : α with α fresh, and C1 gains α = τ1.
  Result let(const Environment& gamma, const Term& term) {
    const bool is_recursive = term.form == Term::Form::LetRec;
    Pattern x = is_recursive ? types_.type_pattern(gamma, term.patterns[0]) : Pattern{};
    Result e1 = infer(gamma + x.names, term.parts[0]);
    if (!is_recursive) x = types_.type_pattern(gamma, term.patterns[0], e1.type);
    if (x.type != e1.type) e1.constraints.push_back({x.type, e1.type});

    const Substitution s = notebook_.unify(e1.constraints);
    const Environment solved = types_.apply(s, gamma);
    const Result e2 = infer(solved + types_.generalize(solved, types_.apply(s, x.names)), term.parts[1]);
    return {e2.type, e1.constraints + e2.constraints};
  }

  //                  Γ ⊢ ei : τi ⊣ Ci    α fresh
  //  ─────────────────────────────────────────────────────────────────────
  //  Γ ⊢ if e1 then e2 else e3 : α ⊣ C1, C2, C3, τ1 = bool, α = τ2, α = τ3
  Result conditional(const Environment& gamma, const Term& term) {
    const Result e1 = infer(gamma, term.parts[0]);
    const Result e2 = infer(gamma, term.parts[1]);
    const Result e3 = infer(gamma, term.parts[2]);
    const Type alpha = types_.fresh();
    const Equations own{{e1.type, types_.boolean()}, {alpha, e2.type}, {alpha, e3.type}};
    return {alpha, e1.constraints + e2.constraints + e3.constraints + own};
  }

  // A tuple has the product of its items' types. A primitive's operands have the types that it asks for.
  Result data(const Environment& gamma, const Term& term) {
    std::vector<Type> parts;
    Equations all;
    for (const Term& part : term.parts) {
      const Result each = infer(gamma, part);
      parts.push_back(each.type);
      all = all + each.constraints;
    }
    const bool is_tuple = term.form == Term::Form::Tuple;
    const Type type = is_tuple ? types_.product(parts) : types_.operate(gamma, term.name, parts, all);
    return {type, all};
  }

  // Each pattern has the type of what is matched, and each case has the type of the whole.
  Result match(const Environment& gamma, const Term& term) {
    const Result matched = infer(gamma, term.parts[0]);
    Result whole{types_.fresh(), matched.constraints};
    for (std::size_t index = 0; index < term.patterns.size(); ++index) {
      const Pattern pattern = types_.type_pattern(gamma, term.patterns[index]);
      const Result body = infer(gamma + pattern.names, term.parts[index + 1]);
      const Equations own{{matched.type, pattern.type}, {whole.type, body.type}};
      whole.constraints = whole.constraints + body.constraints + own;
    }
    return whole;
  }

  Types& types_;
  Notebook notebook_{types_};
};

}  // namespace

Working infer_by_constraints(Types& types, const Environment& environment, const Term& term) {
  return ConstraintRules(types).solve(environment, term);
}

}  // namespace mgu::infer::textbook
