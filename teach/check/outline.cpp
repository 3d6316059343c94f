#include "teach/check/outline.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <numeric>

#include "teach/check/read/scan.hpp"
#include "teach/check/rule_names.hpp"
#include "teach/derive/schemes.hpp"

namespace mgu::teach::checking {
namespace {

const Claim* claim_about(const Expression& term, std::span<const Claim> claims) {
  const auto found = std::find_if(claims.begin(), claims.end(),
                                  [&](const Claim& claim) { return same(claim.expression, term); });
  return found == claims.end() ? nullptr : &*found;
}

bool has_part(const Expression& whole, const Expression& part) {
  return same(whole, part) || std::any_of(whole.parts.begin(), whole.parts.end(),
                                          [&](const Expression& each) { return has_part(each, part); });
}

bool is_operator(const Expression& term) {
  return term.form == Expression::Form::Variable && print_name(term.text) != term.text;
}

// The same for the outermost form alone.
Expression in_style(const Expression& term, std::span<const Claim> claims) {
  if (is_operation(term)) {
    Expression applied = as_application(term);
    return claim_about(applied.parts[0], claims) != nullptr ? applied : term;
  }
  if (term.form != Expression::Form::App) return term;
  const Expression& function = term.parts[0];
  if (function.form == Expression::Form::App && is_operator(function.parts[0]) &&
      claim_about(function, claims) == nullptr)
    return {Expression::Form::BinOp, function.parts[0].text, {function.parts[1], term.parts[1]}};
  const Claim* const claim =
      function.form == Expression::Form::Variable ? claim_about(term, claims) : nullptr;
  if (claim != nullptr && is_monadic_rule(claim->rule) &&
      find(claim->environment, print(function)) == nullptr)
    return {Expression::Form::MonOp, function.text, {term.parts[1]}};
  return term;
}

// For judgments in any order, such as the rows of a drawn tree: each part takes the first that is about it.
std::optional<Place> gather(const Expression& term, std::vector<const Claim*>& unused) {
  const auto found = std::find_if(unused.begin(), unused.end(),
                                  [&](const Claim* claim) { return same(claim->expression, term); });
  if (found == unused.end()) return std::nullopt;
  Place made{&term, *found};
  unused.erase(found);
  for (const Expression& part : term.parts) {
    std::optional<Place> premise = gather(part, unused);
    if (!premise) return std::nullopt;
    made.premises.push_back(*std::move(premise));
  }
  return made;
}

class Arranger {
 public:
  explicit Arranger(Script& script) : script_(script), claims_(script.claims) {}

  Place arrange(const Expression& term) {
    const bool starts_right = is_next(term);
    if (!starts_right) {
      const bool is_miscopied = !claims_.empty() && !has_part(term, claims_[0].expression);
      script_.faults.push_back({offset(), "the first judgment must be about the whole term",
                                is_miscopied ? Fault::Kind::Mistake : Fault::Kind::Gap});
      if (is_miscopied) ++next_;
    }
    whole_ = &term;
    Place root = place(term, starts_right ? &claims_[next_++] : nullptr);
    for (; next_ < claims_.size(); ++next_)
      script_.faults.push_back({offset(), "no rule above needs this judgment"});
    return root;
  }

 private:
  // What stands beneath a missing judgment, and after it, is still checked and earns its credit.
  Place place(const Expression& term, const Claim* claim) {
    Place made{&term, claim, std::vector<Place>(term.parts.size(), Place{&term})};
    std::vector<std::size_t> due(term.parts.size());
    std::iota(due.begin(), due.end(), 0);
    if (script_.was_reversed) std::reverse(due.begin(), due.end());
    while (!due.empty()) {
      auto part =
          std::find_if(due.begin(), due.end(), [&](std::size_t each) { return is_next(term.parts[each]); });
      const Claim* premise = nullptr;
      if (part != due.end()) {
        premise = &claims_[next_++];
      } else {
        part = due.begin();
        const bool is_miscopied = next_ < claims_.size() && !has_part(*whole_, claims_[next_].expression);
        script_.faults.push_back(
            {offset(),
             fmt::format("{} still needs a premise about {}", quoted(term), quoted(term.parts[*part])),
             is_miscopied ? Fault::Kind::Mistake : Fault::Kind::Gap});
        if (is_miscopied) ++next_;
      }
      made.premises[*part] = place(term.parts[*part], premise);
      due.erase(part);
    }
    return made;
  }

  [[nodiscard]] bool is_next(const Expression& term) const {
    return next_ < claims_.size() && same(claims_[next_].expression, term);
  }
  [[nodiscard]] std::size_t offset() const {
    return next_ < claims_.size() ? claims_[next_].offset : nowhere;
  }

  Script& script_;
  const std::vector<Claim>& claims_;
  const Expression* whole_ = nullptr;
  std::size_t next_ = 0;
};

}  // namespace

bool Place::is_ready() const {
  const auto is_written = [](const Place& place) { return place.claim != nullptr && !place.claim->is_open; };
  return is_written(*this) && std::all_of(premises.begin(), premises.end(), is_written);
}

Expression restyled(const Expression& term, std::span<const Claim> claims) {
  Expression made = in_style(term, claims);
  for (Expression& part : made.parts) part = restyled(part, claims);
  return made;
}

void restore_recursive_functions(const Expression& term, std::vector<Claim>& claims) {
  for (const Expression& part : term.parts) restore_recursive_functions(part, claims);
  if (term.form != Expression::Form::LetRec || term.parts[0].form != Expression::Form::Fun) return;
  const Expression& function = term.parts[0];
  for (auto whole = claims.begin(); whole + 1 < claims.end(); ++whole) {
    const Claim& body = whole[1];
    const std::string name = print_name(term.binders[0].name);
    const Scheme* const own = find(body.environment, name);
    if (!same(whole->expression, term) || !same(body.expression, function.parts[0]) || own == nullptr)
      continue;
    Claim restored{body.offset, function,    "", whole->environment + Environment{{name, *own}},
                   own->type,   body.is_open};
    restored.substitution = body.substitution;
    whole = claims.insert(whole + 1, std::move(restored));
  }
}

Place arrange(const Expression& term, Script& script) {
  const std::size_t faults = script.faults.size();
  Place root = Arranger(script).arrange(term);
  if (script.faults.size() == faults || script.claims.size() != size_of(term)) return root;
  std::vector<const Claim*> unused;
  unused.reserve(script.claims.size());
  for (const Claim& claim : script.claims) unused.push_back(&claim);
  std::optional<Place> gathered = gather(term, unused);
  if (!gathered) return root;
  script.faults.resize(faults);
  script.was_scattered = true;
  return *std::move(gathered);
}

std::optional<Scheme> given_scheme(TypeTable& table, Typer& typer, std::string_view name) {
  const std::optional<Scheme> scheme = typer.scheme_of(name);
  return scheme ? std::optional(without_optional_parameters(table, *scheme)) : std::nullopt;
}

void check_rule_name(const Place& place) {
  const Claim& claim = *place.claim;
  const bool is_assumed = place.term->form == Expression::Form::Variable &&
                          find(claim.environment, print(*place.term)) != nullptr;
  if (is_rule_name(claim.rule) && !is_rule_for(claim.rule, *place.term, is_assumed))
    throw Objection{fmt::format("{} is not the rule for {}", excerpt(claim.rule), quoted(*place.term))};
}

void check_outermost(TypeTable& table, const Environment& environment, Typer& typer) {
  for (const auto& [name, scheme] : environment) {
    const std::optional<Scheme> given = given_scheme(table, typer, name);
    if (!given || !same_scheme(table, *given, scheme))
      throw Objection{fmt::format("the problem does not give this assumption about `{}`", excerpt(name))};
  }
}

void check_environment(TypeTable& table, const Claim& premise, const Environment& written,
                       const Environment& wanted) {
  const auto complain = [&](std::string_view how, const std::string& name) {
    throw Objection{fmt::format("the environment of the premise about {} {} `{}`", quoted(premise.expression),
                                how, excerpt(name))};
  };
  for (const auto& [name, scheme] : wanted) {
    const Scheme* const found = find(written, name);
    if (found == nullptr) complain("lacks", name);
    if (!same_scheme(table, *found, scheme)) complain("does not have the type that this rule gives", name);
  }
  for (const auto& [name, scheme] : written) {
    if (find(wanted, name) == nullptr) complain("should not have", name);
  }
}

std::string quoted(const Expression& expression) { return fmt::format("`{}`", excerpt(print(expression))); }
std::string quoted(TypeTable& table, Type type) {
  return fmt::format("`{}`", excerpt(table.print(type), 60));
}

}  // namespace mgu::teach::checking
