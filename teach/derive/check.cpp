#include "teach/derive/check.hpp"

#include <fmt/format.h>

#include <numeric>

#include "teach/derive/schemes.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using Form = Expression::Form;
using Premises = std::vector<const Judgment*>;

// Ends the check of one judgment.
struct Objection {
  std::string reason;
};

template <class... Arguments>
[[noreturn]] void object(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
  throw Objection{fmt::format(format, std::forward<Arguments>(arguments)...)};
}

std::string shown(const Expression& expression) { return excerpt(print(expression)); }

bool is_value(const Expression& expression) {
  if (expression.form == Form::App || expression.form == Form::MonOp) return false;
  if (expression.form == Form::BinOp && !is_among(expression.text, {",", "::"})) return false;
  const auto first = expression.parts.begin() + (expression.form == Form::If ? 1 : 0);
  return expression.form == Form::Fun || std::all_of(first, expression.parts.end(), is_value);
}

bool has_part(const Expression& whole, const Expression& part) {
  return same(whole, part) || std::any_of(whole.parts.begin(), whole.parts.end(),
                                          [&](const Expression& each) { return has_part(each, part); });
}

// CS 421 counts library functions such as `fst` among the monadic operators.
std::optional<Expression> as_operation(const Expression& term, const Judgment& judgment) {
  if (term.form != Form::App || lowered(judgment.rule) != "monop") return std::nullopt;
  const Expression& function = term.parts[0];
  if (function.form != Form::Variable || judgment.environment.contains(print(function))) return std::nullopt;
  return Expression{Form::MonOp, function.text, {term.parts[1]}};
}

class Checker {
 public:
  Checker(TypeTable& table, std::span<const Judgment> judgments, const Setting& setting)
      : table_(table), judgments_(judgments), setting_(setting) {}

  Checked check(const Expression& term) {
    if (judgments_.empty() || !same(judgments_[0].expression, term)) {
      note(0, "the first judgment must be about the whole term");
      return checked_;
    }
    subtree(term);
    if (next_ < judgments_.size()) note(next_, "no rule above needs this judgment");
    return checked_;
  }

 private:
  void subtree(const Expression& written) {
    const std::size_t index = next_++;
    const Judgment& judgment = judgments_[index];
    const std::optional<Expression> operation = as_operation(written, judgment);
    const Expression& term = operation ? *operation : written;
    const Premises premises = premises_of(term);
    if (std::find(premises.begin(), premises.end(), nullptr) != premises.end()) return;
    try {
      if (index == 0) check_outermost(judgment.environment);
      check_rule_name(term, judgment);
      if (!holds_in_another_order(term, judgment, premises)) check_rule(term, judgment, premises);
      ++checked_.right;
    } catch (Objection& objection) {
      note(index, std::move(objection.reason));
    }
  }

  // A missing premise is null. What stands beneath it and after it is still checked, and earns its credit.
  Premises premises_of(const Expression& term) {
    Premises premises(term.parts.size());
    std::vector<std::size_t> due(term.parts.size());
    std::iota(due.begin(), due.end(), 0);
    while (!due.empty()) {
      auto part = std::find_if(due.begin(), due.end(), [&](std::size_t each) {
        return next_ < judgments_.size() && same(judgments_[next_].expression, term.parts[each]);
      });
      if (part != due.end()) {
        premises[*part] = &judgments_[next_];
        subtree(term.parts[*part]);
      } else {
        part = due.begin();
        note(next_,
             fmt::format("`{}` still needs a premise about `{}`", shown(term), shown(term.parts[*part])));
        const bool is_miscopied =
            next_ < judgments_.size() && !has_part(judgments_[0].expression, judgments_[next_].expression);
        if (is_miscopied) ++next_;
        premises_of(term.parts[*part]);
      }
      due.erase(part);
    }
    return premises;
  }

  // In `f f`, only their types tell which premise is which.
  bool holds_in_another_order(const Expression& term, const Judgment& judgment, Premises premises) {
    constexpr std::size_t max_premises = 4;
    if (premises.size() > max_premises) return false;
    const Premises given = premises;
    const auto is_about = [](const Judgment* premise, const Expression& part) {
      return same(premise->expression, part);
    };
    std::sort(premises.begin(), premises.end());
    do {
      if (premises != given && std::equal(premises.begin(), premises.end(), term.parts.begin(), is_about) &&
          holds(term, judgment, premises))
        return true;
    } while (std::next_permutation(premises.begin(), premises.end()));
    return false;
  }

  bool holds(const Expression& term, const Judgment& judgment, const Premises& premises) {
    try {
      check_rule(term, judgment, premises);
      return true;
    } catch (const Objection&) {
      return false;
    }
  }

  void note(std::size_t judgment, std::string reason) {
    if (!checked_.first_fault || judgment < checked_.first_fault->judgment)
      checked_.first_fault = {judgment, std::move(reason)};
  }

  void check_outermost(const Assumptions& environment) {
    for (const auto& [name, scheme] : environment) {
      const std::optional<Scheme> given = setting_.library(name);
      if (!given || !same_scheme(table_, *given, scheme))
        object("the problem does not give this assumption about `{}`", excerpt(name));
    }
  }

  static void check_rule_name(const Expression& term, const Judgment& judgment) {
    std::string name = lowered(judgment.rule);
    std::erase_if(name, [](char byte) { return !is_ascii_letter(byte); });
    if (name.empty()) object("this judgment does not name its rule");
    const bool is_constant = term.form == Form::Variable && !judgment.environment.contains(print(term));
    if (name == lowered(rule_of(term.form)) || (is_constant && name == "const") ||
        (term.form == Form::Fun && name == "abs") || (term.text == "::" && name == "cons") ||
        (term.text == "," && is_among(name, {"tuple", "pair"}))) {
      return;
    }
    object("{} is not the rule for `{}`", excerpt(judgment.rule), shown(term));
  }

  void check_rule(const Expression& term, const Judgment& judgment, const Premises& premises) {
    if (term.form == Form::Fun) return function(term, judgment, *premises[0]);
    if (term.form == Form::Let || term.form == Form::LetRec) return let(term, judgment, premises);
    std::vector<Type> types;
    for (const Judgment* premise : premises) {
      check_environment(*premise, judgment.environment);
      types.push_back(premise->type);
    }
    switch (term.form) {
      case Form::Constant:
        if (term.literal_type.empty()) return empty_list(judgment);
        {
          const Scheme constant{{}, table_.make(term.literal_type)};
          return use(term.text, constant, judgment.type, judgment);
        }
      case Form::Variable: return use(print(term), scheme_of(print(term), judgment), judgment.type, judgment);
      case Form::If: return conditional(judgment, types);
      case Form::App: return application(judgment, types[0], types[1]);
      case Form::List: return list(judgment, types);
      case Form::Tuple: return tuple(judgment, types);
      default: return term.text == "," ? tuple(judgment, types) : operation(term, judgment, types);
    }
  }

  // Γ ⊢ x : τ, where τ is an instance of Γ(x).
  void use(std::string_view name, const Scheme& scheme, Type type, const Judgment& judgment) {
    const auto instance = instantiation(table_, scheme, type);
    if (!instance) {
      object("{} is not {} of `{}`", shown_type(type),
             scheme.quantified.empty() ? "the type" : "an instance of the scheme", excerpt(name));
    }
    if (judgment.instance &&
        !describes(*judgment.instance, scheme, *instance, judgment.environment.contains(std::string(name))))
      object("the Instance does not turn the scheme of `{}` into {}", excerpt(name), shown_type(type));
  }

  // A scheme that is not written down has no set names, so the student's count by their order, as written or
  // by name.
  bool describes(const std::vector<TypeParser::NamedBinding>& written, const Scheme& scheme,
                 const std::vector<Type>& instance, bool has_names) {
    std::map<std::string, Type> by_name;
    for (const auto& [name, type] : written) {
      if (!by_name.emplace(name, type).second) return false;
    }
    if (!has_names) {
      const auto lists_instance = [&](const auto& entries) {
        return std::equal(entries.begin(), entries.end(), instance.begin(), instance.end(),
                          [&](const auto& entry, Type type) { return equal(entry.second, type); });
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

  void empty_list(const Judgment& judgment) {
    const Type element = table_.fresh();
    use("[]", {{element}, list_of(element)}, judgment.type, judgment);
  }

  // The operator has the type τ1 → … → τ.
  void operation(const Expression& term, const Judgment& judgment, const std::vector<Type>& operands) {
    Type type = judgment.type;
    for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand)
      type = table_.function(*operand, type);
    const std::string name = print_name(term.text);
    if (term.text != "::") return use(name, scheme_of(name, judgment), type, judgment);
    const Type head = table_.fresh();
    use(name, {{head}, table_.function(head, table_.function(list_of(head), list_of(head)))}, type, judgment);
  }

  void conditional(const Judgment& judgment, const std::vector<Type>& types) {
    if (!equal(types[0], table_.make("bool")))
      object("the condition must be a bool, not {}", shown_type(types[0]));
    if (!equal(types[1], judgment.type) || !equal(types[2], judgment.type))
      object("both branches must have the type of the whole, {}", shown_type(judgment.type));
  }

  void application(const Judgment& judgment, Type function, Type argument) {
    if (equal(function, table_.function(argument, judgment.type))) return;
    object("a function of type {} does not take {} to {}", shown_type(function), shown_type(argument),
           shown_type(judgment.type));
  }

  void list(const Judgment& judgment, const std::vector<Type>& elements) {
    for (const Type element : elements) {
      if (!equal(list_of(element), judgment.type))
        object("{} is not a list of elements of type {}", shown_type(judgment.type), shown_type(element));
    }
  }

  void tuple(const Judgment& judgment, const std::vector<Type>& items) {
    if (!equal(table_.make(TypeTable::tuple, items), judgment.type))
      object("{} is not the product of the items' types", shown_type(judgment.type));
  }

  //    Γ, x : σ ⊢ e : τ
  //  ──────────────────────
  //  Γ ⊢ fun x -> e : σ → τ
  void function(const Expression& term, const Judgment& judgment, const Judgment& body) {
    if (table_.constructor_of(judgment.type) != TypeTable::arrow)
      object("{} is not the type of a function", shown_type(judgment.type));
    Assumptions inner = judgment.environment;
    bind(inner, term.binders[0], {{}, table_.argument(judgment.type, 0)});
    check_environment(body, inner);
    if (!equal(body.type, table_.argument(judgment.type, 1)))
      object("the body has type {}, which is not the function's result", shown_type(body.type));
  }

  //  Γ ⊢ e : σ    Γ, x : ∀α. σ ⊢ b : τ    no α is free in Γ
  //  ──────────────────────────────────────────────────────    In `let rec`, e is typed in Γ, x : σ.
  //                Γ ⊢ let x = e in b : τ
  void let(const Expression& term, const Judgment& judgment, const Premises& premises) {
    const Judgment& body = *premises.back();
    Assumptions for_values = judgment.environment;
    Assumptions for_body = judgment.environment;
    for (std::size_t index = 0; index < term.binders.size(); ++index) {
      const Expression::Binder& binder = term.binders[index];
      const Type type = premises[index]->type;
      check_annotation(binder, type);
      if (term.form == Form::LetRec) bind(for_values, binder, {{}, type});
      if (binder.name == "_") continue;
      const auto claimed = body.environment.find(print_name(binder.name));
      if (claimed == body.environment.end()) object("the body's environment lacks `{}`", binder.name);
      check_generalisation(claimed->first, claimed->second, *premises[index], judgment.environment);
      for_body[claimed->first] = claimed->second;
    }
    for (const Judgment* premise : premises)
      check_environment(*premise, premise == &body ? for_body : for_values);
    if (!equal(body.type, judgment.type))
      object("a `let` has the type of its body, {}", shown_type(body.type));
  }

  void check_generalisation(const std::string& name, const Scheme& scheme, const Judgment& value,
                            const Assumptions& environment) {
    const auto generalised = generalised_variables(table_, scheme, value.type);
    if (!generalised)
      object("the scheme of `{}` is not its definition's type {} with some variables quantified", name,
             shown_type(value.type));
    for (const auto& [other, assumed] : environment) {
      for (const Type variable : free_variables(table_, assumed)) {
        if (!generalised->contains(variable)) continue;
        object(
            "{} may not be generalised in the scheme of `{}`: it is free in the environment, in the type of "
            "`{}`",
            shown_type(variable), name, excerpt(other));
      }
    }
    if (!setting_.restricts_values || is_value(value.expression)) return;
    for (const Type variable : dangerous_variables(table_, value.type)) {
      if (generalised->contains(variable))
        object("{} may not be generalised: the definition of `{}` is not a value", shown_type(variable),
               name);
    }
  }

  void bind(Assumptions& environment, const Expression::Binder& binder, const Scheme& scheme) {
    check_annotation(binder, scheme.type);
    if (binder.name != "_") environment[print_name(binder.name)] = scheme;
  }

  void check_annotation(const Expression::Binder& binder, Type type) {
    if (binder.annotation.empty() ||
        unify::is_instance_of(table_.store, type, TypeParser(table_, binder.annotation).type())) {
      return;
    }
    object("`{}` is annotated with {}, not {}", binder.name, binder.annotation, shown_type(type));
  }

  void check_environment(const Judgment& premise, const Assumptions& wanted) {
    const auto complain = [&](std::string_view how, const std::string& name) {
      object("the environment of the premise about `{}` {} `{}`", shown(premise.expression), how,
             excerpt(name));
    };
    for (const auto& [name, scheme] : wanted) {
      const auto found = premise.environment.find(name);
      if (found == premise.environment.end()) complain("lacks", name);
      if (!same_scheme(table_, found->second, scheme))
        complain("does not have the type that this rule gives", name);
    }
    for (const auto& [name, scheme] : premise.environment) {
      if (!wanted.contains(name)) complain("should not have", name);
    }
  }

  Scheme scheme_of(const std::string& name, const Judgment& judgment) {
    if (const auto found = judgment.environment.find(name); found != judgment.environment.end())
      return found->second;
    const std::optional<Scheme> scheme = setting_.library(name);
    if (!scheme) object("`{}` is not in the environment", name);
    return *scheme;
  }

  bool equal(Type one, Type other) { return unify::equal(table_.store, one, other); }
  Type list_of(Type element) { return table_.make("list", {&element, 1}); }
  std::string shown_type(Type type) { return fmt::format("`{}`", excerpt(table_.print(type), 60)); }

  TypeTable& table_;
  std::span<const Judgment> judgments_;
  const Setting& setting_;
  std::size_t next_ = 0;
  Checked checked_;
};

}  // namespace

Checked check_derivation(TypeTable& table, const Expression& term, std::span<const Judgment> judgments,
                         const Setting& setting) {
  return Checker(table, judgments, setting).check(term);
}

}  // namespace mgu::teach
