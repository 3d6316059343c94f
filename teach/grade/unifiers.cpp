// Marks a unifier.
#include <unordered_set>

#include "teach/grade/answer.hpp"
#include "teach/grade/cursor.hpp"
#include "teach/sheet/question.hpp"

namespace mgu::teach {
namespace {

using unify::ReadError;
using unify::Substitution;
using unify::TermId;

// Also takes `σ = {…}`, and bindings without their braces.
Substitution read_unifier(unify::Workspace& workspace, std::string text) {
  if (is_among(lowered(trimmed(text)), {"id", "identity", "empty", "ε", "ϵ"})) return {};
  if (const std::size_t brace = text.find('{'); brace != std::string::npos) {
    const std::string_view label = trimmed(std::string_view(text).substr(0, brace));
    if ((label.ends_with('=') || label.ends_with(':')) && label.find(',') == std::string_view::npos)
      text.replace(0, brace, brace, ' ');
  }
  if (!Cursor(workspace, text).at_substitution()) {
    text.replace(0, text.find_first_of(blanks) == 0 ? 1 : 0, "{");
    text += '}';
  }
  Cursor cursor(workspace, text);
  Substitution unifier = cursor.composition();
  cursor.expect_end();
  return unifier;
}

// What a unifier does to the variables that the most general one leaves free.
std::string loss_of_generality(EquationsQuestion& question, const Substitution& given) {
  unify::TermStore& store = question.workspace.store();
  std::vector<TermId> images = question.variables;
  unify::substitute_all(store, question.solution.unifier, images);
  images = unify::variables_of(store, images);
  unify::substitute_all(store, given, images);
  std::unordered_set<TermId> seen;
  for (const TermId image : images) {
    if (store.is_variable(image) && seen.insert(image).second) continue;
    const std::string term = unify::Printer(question.workspace).abridged(image);
    return store.is_variable(image)
               ? fmt::format("it uses `{}` for two terms that need not be the same", term)
               : fmt::format("it has `{}` where any term would do", term);
  }
  return "it binds a variable that the problem does not have";
}

// As in Prolog, an answer need not say what each `_` stands for.
Substitution with_anonymous(EquationsQuestion& question, const Substitution& given) {
  unify::Workspace& workspace = question.workspace;
  const auto is_anonymous = [&](TermId variable) { return workspace.name(variable).starts_with('_'); };
  if (std::none_of(question.variables.begin(), question.variables.end(), is_anonymous)) return given;
  std::vector<TermId> sides = unify::sides_of(question.equations);
  unify::substitute_all(workspace.store(), given, sides);
  Substitution rest = workspace.solve(unify::equations_from(sides)).unifier;
  std::erase_if(rest, [&](const unify::Binding& binding) { return !is_anonymous(binding.variable); });
  return unify::compose(workspace.store(), given, rest);
}

Mark judge_unifier(EquationsQuestion& question, const Substitution& given) {
  unify::TermStore& store = question.workspace.store();
  std::vector<TermId> sides = unify::sides_of(question.equations);
  unify::substitute_all(store, given, sides);
  if (const auto index = unify::first_unequal(store, unify::equations_from(sides))) {
    const Substitution twice = unify::compose(store, given, given);
    return {
        Verdict::Wrong,
        fmt::format("this is not a unifier: it turns {} into {}{}",
                    shown(question.workspace, question.equations[*index]),
                    shown(question.workspace, {sides[2 * *index], sides[2 * *index + 1]}),
                    unify::same_substitution(store, twice, given) ? "" : "; its bindings all apply at once")};
  }
  // New names for the variables that stay free do no harm, but a binding for some other variable does.
  const Substitution& best = question.solution.unifier;
  std::vector<TermId> observed = question.variables;
  for (const auto& [variable, term] : given) observed.push_back(variable);
  if (unify::is_more_general(store, given, best, observed)) return {Verdict::Correct};
  return {Verdict::NotMostGeneral,
          fmt::format("this is a unifier, but only an instance of the most general: {}",
                      loss_of_generality(question, given))};
}

}  // namespace

Mark grade_unifier(EquationsQuestion& question, const Answer& answer) {
  if (answer.denies())
    return question.solution.failure ? Mark{Verdict::Correct} : Mark{Verdict::Wrong, "there is a unifier"};
  try {
    return judge_unifier(question, with_anonymous(question, read_unifier(question.workspace, answer.text())));
  } catch (const ReadError& error) {
    return answer.unreadable(error);
  }
}

}  // namespace mgu::teach
