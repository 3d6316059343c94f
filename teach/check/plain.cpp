// Checks a plain derivation, one judgment at a time. It infers nothing: every type is given, and only
// compared.
#include <fmt/format.h>

#include <algorithm>

#include <map>

#include "teach/check/outline.hpp"
#include "teach/derive/schemes.hpp"
#include "teach/methods/lowering.hpp"
#include "teach/text.hpp"

namespace mgu::teach::checking {
namespace {

template <class... Arguments>
[[noreturn]] void object(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
  throw Objection{fmt::format(format, std::forward<Arguments>(arguments)...)};
}

bool is_value(const Expression& expression) {
  if (expression.form == Expression::Form::App || is_operation(expression)) return false;
  const auto first = expression.parts.begin() + (expression.form == Expression::Form::If ? 1 : 0);
  return expression.form == Expression::Form::Fun || std::all_of(first, expression.parts.end(), is_value);
}

class PlainChecker {
 public:
  PlainChecker(TypeTable& table, Typer& typer, bool restricts_values, Script& script)
      : table_(table), typer_(typer), restricts_values_(restricts_values), script_(script) {}

  void check(Place& place, bool is_root) {
    for (Place& premise : place.premises) check(premise, false);
    if (!place.is_ready()) return;
    Premises premises;
    for (const Place& premise : place.premises) premises.push_back(premise.claim);
    try {
      if (is_root) check_outermost(table_, place.claim->environment, typer_);
      check_rule_name(place);
      if (!holds_in_another_order(*place.term, *place.claim, premises))
        check_rule(*place.term, *place.claim, premises);
      place.holds = true;
    } catch (Objection& objection) {
      script_.faults.push_back({place.claim->offset, std::move(objection.reason)});
    }
  }

 private:
  using Form = Expression::Form;
  using Premises = std::vector<const Claim*>;

  // In `f f`, only their types tell which premise is which.
  bool holds_in_another_order(const Expression& term, const Claim& claim, Premises premises) {
    constexpr std::size_t max_premises = 4;
    if (premises.size() > max_premises) return false;
    const Premises given = premises;
    const auto is_about = [](const Claim* premise, const Expression& part) {
      return same(premise->expression, part);
    };
    std::sort(premises.begin(), premises.end());
    do {
      if (premises != given && std::equal(premises.begin(), premises.end(), term.parts.begin(), is_about) &&
          holds(term, claim, premises))
        return true;
    } while (std::next_permutation(premises.begin(), premises.end()));
    return false;
  }

  bool holds(const Expression& term, const Claim& claim, const Premises& premises) {
    try {
      check_rule(term, claim, premises);
      return true;
    } catch (const Objection&) {
      return false;
    }
  }

  void check_rule(const Expression& term, const Claim& claim, const Premises& premises) {
    std::vector<Type> types;
    for (const Claim* premise : premises) {
      if (term.binders.empty()) check_environment(*premise, claim.environment);
      types.push_back(*premise->type);
    }
    const Type type = *claim.type;
    switch (term.form) {
      case Form::Constant: return constant(term, claim);
      case Form::Variable:
      case Form::MonOp: return operation(term, claim, types);
      case Form::BinOp: return term.text == "," ? tuple(type, types) : operation(term, claim, types);
      case Form::If: return conditional(type, types);
      case Form::App: return application(type, types[0], types[1]);
      case Form::List: return list(type, types);
      case Form::Tuple: return tuple(type, types);
      case Form::Fun: return function(term, claim, *premises[0]);
      case Form::Match: return match(term, claim, premises);
      case Form::Let:
      case Form::LetRec: return let(term, claim, premises);
    }
  }

  // Γ ⊢ x : τ, where τ is an instance of Γ(x).
  void use(std::string_view name, const Scheme& scheme, Type type, const Claim& claim) {
    const auto instance = instantiation(table_, scheme, type);
    if (!instance) {
      object("{} is not {} of `{}`", shown(type),
             scheme.quantified.empty() ? "the type" : "an instance of the scheme", excerpt(name));
    }
    if (claim.instance &&
        !describes(*claim.instance, scheme, *instance, find(claim.environment, name) != nullptr))
      object("the Instance does not turn the scheme of `{}` into {}", excerpt(name), shown(type));
  }

  // A scheme that is not written down has no set names, so the student's count by their order, as written or
  // by name.
  bool describes(const unify::Substitution& written, const Scheme& scheme, const std::vector<Type>& instance,
                 bool has_names) {
    std::map<std::string, Type> by_name;
    for (const auto& [variable, type] : written) by_name.emplace(table_.print(variable), type);
    if (!has_names) {
      const auto lists_instance = [&](const auto& entries) {
        return std::equal(entries.begin(), entries.end(), instance.begin(), instance.end(),
                          [&](const auto& entry, Type type) {
                            const auto& [name, chosen] = entry;
                            return equal(chosen, type);
                          });
      };
      return lists_instance(written) || lists_instance(by_name);
    }
    const std::vector<Type> used = table_.variables_of(scheme.type);
    for (std::size_t index = 0; index < instance.size(); ++index) {
      const Type variable = scheme.quantified[index];
      const std::string name = table_.print(variable);
      const auto entry = by_name.extract(name);
      const bool is_used = std::find(used.begin(), used.end(), variable) != used.end();
      table_.store.spend_steps(static_cast<std::int64_t>(used.size()));
      if (is_used && !equal(entry ? entry.mapped() : table_.variable(name), instance[index])) return false;
    }
    return by_name.empty();
  }

  void constant(const Expression& term, const Claim& claim) {
    const Type item = table_.fresh();
    const Scheme scheme = term.literal_type.empty() ? Scheme{{item}, list_of(item)}
                                                    : Scheme{{}, table_.make(term.literal_type)};
    use(term.text, scheme, *claim.type, claim);
  }

  // The name has the type τ1 → … → τ, for however many operands it has here.
  void operation(const Expression& term, const Claim& claim, const std::vector<Type>& operands) {
    Type type = *claim.type;
    for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand)
      type = table_.function(*operand, type);
    const std::string name = print_name(term.text);
    if (term.text != "::") return use(name, scheme_of(name, claim), type, claim);
    const Type head = table_.fresh();
    use(name, {{head}, table_.function(head, table_.function(list_of(head), list_of(head)))}, type, claim);
  }

  void conditional(Type type, const std::vector<Type>& types) {
    if (!equal(types[0], table_.make("bool")))
      object("the condition must be a bool, not {}", shown(types[0]));
    if (!equal(types[1], type) || !equal(types[2], type))
      object("both branches must have the type of the whole, {}", shown(type));
  }

  void application(Type type, Type function, Type argument) {
    if (equal(function, table_.function(argument, type))) return;
    object("a function of type {} does not take {} to {}", shown(function), shown(argument), shown(type));
  }

  void list(Type type, const std::vector<Type>& elements) {
    for (const Type element : elements) {
      if (!equal(list_of(element), type))
        object("{} is not a list of elements of type {}", shown(type), shown(element));
    }
  }

  void tuple(Type type, const std::vector<Type>& items) {
    if (!equal(table_.make(TypeTable::tuple, items), type))
      object("{} is not the product of the items' types", shown(type));
  }

  //    Γ, x : σ ⊢ e : τ
  //  ──────────────────────
  //  Γ ⊢ fun x -> e : σ → τ
  void function(const Expression& term, const Claim& claim, const Claim& body) {
    if (table_.constructor_of(*claim.type) != TypeTable::arrow)
      object("{} is not the type of a function", shown(*claim.type));
    check_environment(body, claim.environment + bind(term.binders[0], table_.argument(*claim.type, 0)));
    if (!equal(*body.type, table_.argument(*claim.type, 1)))
      object("the body has type {}, which is not the function's result", shown(*body.type));
  }

  //  Γ ⊢ e : σ    each pi matches σ, and binds Γi    Γ, Γi ⊢ ei : τ
  //  ──────────────────────────────────────────────────────────────
  //          Γ ⊢ match e with p1 -> e1 | … | pn -> en : τ
  void match(const Expression& term, const Claim& claim, const Premises& premises) {
    check_environment(*premises[0], claim.environment);
    for (std::size_t index = 0; index < term.binders.size(); ++index) {
      const Claim& body = *premises[index + 1];
      check_environment(body, claim.environment + bind(term.binders[index], *premises[0]->type));
      if (!equal(*body.type, *claim.type))
        object("every case must have the type of the whole, {}", shown(*claim.type));
    }
  }

  //  Γ ⊢ e : σ    Γ, x : ∀α. σ ⊢ b : τ    no α is free in Γ
  //  ──────────────────────────────────────────────────────    In `let rec`, e is typed in Γ, x : σ.
  //                Γ ⊢ let x = e in b : τ
  void let(const Expression& term, const Claim& claim, const Premises& premises) {
    const Claim& body = *premises.back();
    Environment for_values = claim.environment;
    Environment for_body = claim.environment;
    for (std::size_t index = 0; index < term.binders.size(); ++index) {
      const Environment names = bind(term.binders[index], *premises[index]->type);
      if (term.form == Form::LetRec) for_values = for_values + names;
      for (const auto& [name, bound] : names) {
        const Scheme* const claimed = find(body.environment, name);
        if (claimed == nullptr) object("the body's environment lacks `{}`", name);
        check_generalisation(name, *claimed, bound.type, *premises[index], claim.environment);
        for_body = for_body + Environment{{name, *claimed}};
      }
    }
    for (const Claim* premise : premises)
      check_environment(*premise, premise == &body ? for_body : for_values);
    if (!equal(*body.type, *claim.type)) object("a `let` has the type of its body, {}", shown(*body.type));
  }

  void check_generalisation(const std::string& name, const Scheme& scheme, Type type, const Claim& value,
                            const Environment& environment) {
    const auto generalised = generalised_variables(table_, scheme, type);
    if (!generalised)
      object("the scheme of `{}` is not its definition's type {} with some variables quantified", name,
             shown(type));
    for (const auto& [other, assumed] : environment) {
      for (const Type variable : free_variables(table_, assumed)) {
        if (!generalised->contains(variable)) continue;
        object(
            "{} may not be generalised in the scheme of `{}`: it is free in the environment, in the type of "
            "`{}`",
            shown(variable), name, excerpt(other));
      }
    }
    if (!restricts_values_ || is_value(value.expression)) return;
    for (const Type variable : dangerous_variables(table_, *value.type)) {
      if (generalised->contains(variable))
        object("{} may not be generalised: the definition of `{}` is not a value", shown(variable), name);
    }
  }

  // The names of a pattern, when it matches this type.
  Environment bind(const Expression::Binder& binder, Type type) {
    const textbook::Pattern pattern = type_pattern(table_, binder);
    const unify::Equation fit{pattern.type, type};
    const unify::Match found = unify::match(table_.store, {&fit, 1});
    if (found.mismatch && binder.annotation.empty())
      object("the pattern `{}` does not match {}", excerpt(print(binder)), shown(type));
    if (found.mismatch)
      object("`{}` is annotated with {}, not {}", binder.name, binder.annotation, shown(type));
    return textbook_types(table_).apply(found.substitution, pattern.names);
  }

  void check_environment(const Claim& premise, const Environment& wanted) {
    checking::check_environment(table_, premise, premise.environment, wanted);
  }

  Scheme scheme_of(const std::string& name, const Claim& claim) {
    if (const Scheme* const listed = find(claim.environment, name)) return *listed;
    const std::optional<Scheme> scheme = given_scheme(table_, typer_, name);
    if (!scheme) object("`{}` is not in the environment", name);
    return *scheme;
  }

  bool equal(Type one, Type other) { return unify::equal(table_.store, one, other); }
  Type list_of(Type element) { return table_.make("list", {&element, 1}); }
  std::string shown(Type type) { return quoted(table_, type); }

  TypeTable& table_;
  Typer& typer_;
  bool restricts_values_;
  Script& script_;
};

}  // namespace

void check_plain(TypeTable& table, Typer& typer, bool restricts_values, Place& root, Script& script) {
  PlainChecker(table, typer, restricts_values, script).check(root, true);
}

}  // namespace mgu::teach::checking
