#include "unify/problem/doubts.hpp"

#include "unify/notation/type_names.hpp"

namespace mgu::unify {
namespace {

bool is_letter_between(std::string_view name, char first, char last) {
  return is_letter(name) && name.front() >= first && name.front() <= last;
}

bool is_doubtful_type(std::string_view name, bool has_variables) {
  if (is_known_type(name) || is_container(name) || !is_word(name) || name.front() < 'A') return false;
  // Beside `'a`, a `t` is OCaml's usual name for a type.
  return !has_variables || resembles_type_variable(name) || (is_letter(name) && name != "t");
}

// Every book keeps a, b, c for constants, and words such as `john`.
bool is_doubtful_term(std::string_view name, Workspace& workspace) {
  const std::vector<TermId>& variables = workspace.variables();
  if (!greek_spelled_by(name).empty()) return true;
  if (workspace.convention().rule == VariableRule::Capitalised) {
    // Russell and Norvig have it the other way round from Prolog: x is a variable, and A a constant.
    const auto is_early = [&](TermId variable) {
      return is_letter_between(workspace.name(variable), 'A', 'E');
    };
    return is_letter_between(name, 'u', 'z') && std::all_of(variables.begin(), variables.end(), is_early);
  }
  if (is_letter_between(name, 'U', 'Z') || is_letter_between(name, 'u', 'z')) return true;
  if (name == "xs" || name == "ys" || name == "zs") return true;
  return variables.empty() && (is_letter_between(name, 'k', 't') || resembles_type_variable(name));
}

}  // namespace

std::string variables_that_would_solve(Workspace& failed, std::span<const std::string_view> texts,
                                       const IsSolvable& is_solvable) {
  const Workspace::Convention& convention = failed.convention();
  if (convention.rule == VariableRule::Declared || convention.notation != Notation::Term) return {};
  Workspace other;
  bool has_doubts = false;
  for (std::uint32_t index = builtin::names.size(); index < failed.vocabulary().size(); ++index) {
    const Vocabulary::Entry& entry = failed.vocabulary()[Symbol{index}];
    const std::string_view name = failed.vocabulary().name(Symbol{index});
    if (entry.applied || entry.leaf == no_term || failed.store().is_variable(entry.leaf)) continue;
    if (convention.about_types ? is_doubtful_type(name, !failed.variables().empty())
                               : is_doubtful_term(name, failed)) {
      other.vocabulary()[other.vocabulary().intern(name)].variable = true;
      has_doubts = true;
    }
  }
  if (!has_doubts || !is_solvable(other, other.read_problem(texts))) return {};
  std::string list;
  for (const TermId variable : other.variables())
    list.append(list.empty() ? "" : ",").append(other.name(variable));
  return list;
}

}  // namespace mgu::unify
