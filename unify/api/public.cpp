// The public interface. Each call works in a workspace of its own, so values share no state.
#include <fmt/format.h>

#include <unordered_set>

#include "unify/api/bridge.hpp"
#include "unify/generalize.hpp"
#include "unify/notation/print.hpp"
#include "unify/notation/writer.hpp"

namespace mgu::terms {
namespace {

using unify::TermId;

// Runs `work` with a bridge, and lets only public exceptions out.
template <class Work>
auto across(Work work, std::string_view text = {}, Variables variables = {}) {
  try {
    Bridge bridge(variables);
    return work(bridge);
  } catch (const unify::ReadError& error) {
    const auto [line, column] = unify::place_of(text, error.offset);
    throw ParseError(error.what(), line, column);
  } catch (const unify::LimitExceeded& error) {
    throw Error(error.what());
  } catch (const std::invalid_argument& error) {
    throw Error(error.what());
  }
}

Failure::Kind public_kind(unify::Failure::Kind kind) {
  return kind == unify::Failure::Kind::Clash ? Failure::Kind::Clash : Failure::Kind::Occurs;
}

}  // namespace

Term Term::variable(std::string name) {
  return Term(std::make_shared<Node>(std::move(name), std::vector<Term>(), true));
}

Term Term::compound(std::string name, std::vector<Term> arguments) {
  return Term(std::make_shared<Node>(std::move(name), std::move(arguments), false));
}

bool Term::is_variable() const { return node_->is_variable; }
const std::string& Term::name() const { return node_->name; }
const std::vector<Term>& Term::arguments() const { return node_->arguments; }

std::vector<std::string> Term::variables() const {
  return across([&](Bridge& bridge) {
    std::vector<std::string> names;
    for (const TermId variable : unify::variables_of(bridge.store(), std::array{bridge.in(*this)})) {
      names.emplace_back(bridge.workspace.name(variable));
    }
    return names;
  });
}

std::string Term::text() const {
  return across([&](Bridge& bridge) { return unify::Printer(bridge.workspace)(bridge.in(*this)); });
}

bool Term::operator==(const Term& other) const {
  return across(
      [&](Bridge& bridge) { return unify::equal(bridge.store(), bridge.in(*this), bridge.in(other)); });
}

Substitution::Substitution(const std::vector<Binding>& bindings) {
  std::unordered_set<std::string_view> bound;
  for (const Binding& binding : bindings) {
    if (!bound.insert(binding.variable).second)
      throw Error(fmt::format("`{}` is bound twice", binding.variable));
  }
  *this = across([&](Bridge& bridge) { return bridge.out(bridge.in(bindings)); });
}

Term Substitution::apply(const Term& term) const {
  return across([&](Bridge& bridge) {
    const TermId subject = bridge.in(term);
    return bridge.out(unify::substitute(bridge.store(), bridge.in(bindings_), subject));
  });
}

Substitution Substitution::then(const Substitution& next) const {
  return across([&](Bridge& bridge) {
    const unify::Substitution first = bridge.in(bindings_);
    return bridge.out(unify::compose(bridge.store(), first, bridge.in(next.bindings_)));
  });
}

bool Substitution::is_more_general_than(const Substitution& other) const {
  return across([&](Bridge& bridge) {
    return unify::is_more_general(bridge.store(), bridge.in(bindings_), bridge.in(other.bindings_));
  });
}

std::string Substitution::text() const {
  return across([&](Bridge& bridge) {
    unify::Printer printer(bridge.workspace);
    unify::OutputBudget budget;
    return unify::Writer([&](TermId term) { return budget.spend(printer(term)); })
        .substitution(bridge.in(bindings_));
  });
}

std::string Failure::message() const {
  return across([&](Bridge& bridge) {
    unify::Printer printer(bridge.workspace);
    const auto private_kind =
        kind == Kind::Clash ? unify::Failure::Kind::Clash : unify::Failure::Kind::Occurs;
    return unify::Writer([&](TermId term) { return printer.abridged(term); })
        .failure({private_kind, bridge.in(left), bridge.in(right)});
  });
}

Term parse(std::string_view text, Variables variables) {
  const auto read = [&](Bridge& bridge) {
    const unify::Problem problem = bridge.workspace.read_problem(text);
    if (problem.terms.size() != 1) throw ParseError("expected one term, not an equation or a list", 1, 1);
    return bridge.out(problem.terms.front());
  };
  return across(read, text, variables);
}

std::vector<Equation> parse_equations(std::string_view text, Variables variables) {
  const auto read = [&](Bridge& bridge) {
    const unify::Problem problem = bridge.workspace.read_problem(text);
    if (!problem.has_equations) throw unify::ReadError("expected `=`", text.size());
    const std::vector<Term> sides = bridge.out_all(problem.terms);
    std::vector<Equation> equations;
    for (std::size_t index = 0; index < sides.size(); index += 2)
      equations.push_back({sides[index], sides[index + 1]});
    return equations;
  };
  return across(read, text, variables);
}

Substitution parse_substitution(std::string_view text, Variables variables) {
  const auto read = [&](Bridge& bridge) {
    const auto all = bridge.workspace.read_substitution_problem({&text, 1});
    if (all.size() != 1) throw ParseError("expected one substitution, not several", 1, 1);
    return bridge.out(all.front());
  };
  return across(read, text, variables);
}

Result unify(const Term& left, const Term& right) { return unify({{left, right}}); }

Result unify(const std::vector<Equation>& equations) {
  return across([&](Bridge& bridge) {
    std::vector<unify::Equation> carried;
    carried.reserve(equations.size());
    for (const auto& [left, right] : equations) carried.push_back({bridge.in(left), bridge.in(right)});
    const auto [unifier, failure] = bridge.workspace.solve(carried);
    if (!failure) return Result(bridge.out(unifier));
    return Result(Failure{public_kind(failure->kind), bridge.out(failure->left), bridge.out(failure->right)});
  });
}

std::vector<Term> rename_apart(const std::vector<Term>& terms) {
  return across([&](Bridge& bridge) {
    std::vector<TermId> carried = bridge.in(terms);
    bridge.settle();
    bridge.workspace.rename_apart(carried);
    return bridge.out_all(carried);
  });
}

std::optional<Substitution> match(const Term& pattern, const Term& term) {
  return across([&](Bridge& bridge) {
    const auto [substitution, mismatch] =
        unify::match(bridge.store(), std::array{unify::Equation{bridge.in(pattern), bridge.in(term)}});
    return mismatch ? std::nullopt : std::optional(bridge.out(substitution));
  });
}

Generalization generalize(const std::vector<Term>& terms) {
  if (terms.empty()) throw Error("there is no term to generalise");
  return across([&](Bridge& bridge) {
    const std::vector<TermId> carried = bridge.in(terms);
    bridge.settle();
    const auto found =
        unify::generalize(bridge.store(), carried, [&] { return bridge.workspace.fresh_variable(); });
    Generalization result{bridge.out(found.term), {}};
    for (const unify::Substitution& back : found.back) result.back.push_back(bridge.out(back));
    return result;
  });
}

}  // namespace mgu::terms
