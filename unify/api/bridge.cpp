#include "unify/api/bridge.hpp"

namespace mgu::terms {

using unify::TermId;

Term::Node::Node(std::string text, std::vector<Term> parts, bool variable, unify::Spelling spelled,
                 bool tuple)
    : name(std::move(text)),
      arguments(std::move(parts)),
      is_variable(variable),
      spelling(spelled),
      star_is_tuple(tuple) {}

// Left to themselves, the destructors of a deep term would overflow the stack. So the outermost one works
// through a list, and those that it sets off only add to the list.
Term::Node::~Node() {
  thread_local std::vector<Term>* doomed = nullptr;
  if (doomed != nullptr) {
    std::move(arguments.begin(), arguments.end(), std::back_inserter(*doomed));
    return;
  }
  doomed = &arguments;
  while (!arguments.empty()) {
    const Term last = std::move(arguments.back());
    arguments.pop_back();
  }
  doomed = nullptr;
}

TermId Bridge::make(const Term::Node& node) {
  const unify::Symbol symbol = workspace.vocabulary().intern(node.name);
  unify::Vocabulary::Entry& entry = workspace.vocabulary()[symbol];
  (node.arguments.empty() ? entry.alone : entry.applied) = true;
  if (node.is_variable) return workspace.variable(node.name);

  workspace.vocabulary().spell(symbol, node.spelling);
  if (symbol == unify::builtin::arrow || node.spelling.form == unify::Form::Postfix)
    seen_.has_type_syntax = true;
  if (symbol == unify::builtin::times && node.star_is_tuple) workspace.convention().star_is_tuple = true;
  std::vector<TermId> arguments;
  arguments.reserve(node.arguments.size());
  for (const Term& argument : node.arguments) arguments.push_back(carried_.at(argument.node_.get()));
  return store().compound(symbol, arguments);
}

TermId Bridge::in(const Term& term) {
  struct Visit {
    const Term::Node* node;
    std::size_t next_argument = 0;
  };
  std::vector<Visit> visits{{term.node_.get()}};
  while (!visits.empty()) {
    auto& [node, next_argument] = visits.back();
    if (carried_.contains(node)) {
      visits.pop_back();
    } else if (next_argument < node->arguments.size()) {
      visits.push_back({node->arguments[next_argument++].node_.get()});
    } else {
      carried_.emplace(node, make(*node));
    }
  }
  return carried_.at(term.node_.get());
}

std::vector<TermId> Bridge::in(const std::vector<Term>& terms) {
  std::vector<TermId> carried;
  carried.reserve(terms.size());
  for (const Term& term : terms) carried.push_back(in(term));
  return carried;
}

unify::Substitution Bridge::in(const std::vector<Binding>& bindings) {
  unify::Substitution carried;
  for (const auto& [variable, term] : bindings) carried.push_back({workspace.variable(variable), in(term)});
  return carried;
}

void Bridge::settle() {
  const bool star_is_tuple = workspace.convention().star_is_tuple;
  workspace.settle(seen_);
  workspace.convention().star_is_tuple = star_is_tuple;
}

std::vector<Term> Bridge::out_all(std::span<const TermId> terms) {
  std::unordered_map<TermId, Term> values;
  const auto make_value = [&](TermId part) {
    std::vector<Term> arguments;
    for (const TermId argument : store().arguments(part)) arguments.push_back(values.at(argument));
    values.emplace(part, Term(std::make_shared<Term::Node>(
                             std::string(workspace.name(part)), std::move(arguments),
                             store().is_variable(part), workspace.vocabulary()[store().symbol(part)].spelling,
                             workspace.convention().star_is_tuple)));
  };
  std::vector<Term> carried;
  store().begin_walk();
  for (const TermId term : terms) {
    store().continue_walk(term, unify::every_term, make_value);
    carried.push_back(values.at(term));
  }
  return carried;
}

Substitution Bridge::out(unify::Substitution substitution) {
  unify::drop_trivial(substitution);
  workspace.sort(substitution);
  std::vector<TermId> terms;
  for (const unify::Binding& binding : substitution) terms.push_back(binding.term);
  Substitution value;
  for (Term& term : out_all(terms)) {
    const TermId variable = substitution[value.bindings_.size()].variable;
    value.bindings_.push_back({std::string(workspace.name(variable)), std::move(term)});
  }
  return value;
}

}  // namespace mgu::terms
