// Marks a unifier.
#include <fmt/format.h>

#include <unordered_set>

#include "teach/grade/answer.hpp"
#include "teach/grade/reading/claim.hpp"
#include "teach/grade/reading/cursor.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"
#include "unify/notation/print.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach {
namespace {

using unify::ReadError;
using unify::Substitution;
using unify::TermId;

bool binds_apart(const Substitution& one, const Substitution& other) {
  std::unordered_set<TermId> bound;
  for (const unify::Binding& binding : one) bound.insert(binding.variable);
  return std::none_of(other.begin(), other.end(),
                      [&](unify::Binding binding) { return bound.contains(binding.variable); });
}

bool names_identity(std::string_view text) {
  std::vector<std::string> words = words_of(text);
  std::erase_if(words, announces);
  if (words.size() == 2 && words[1] == "set") words.pop_back();
  if (text.find_first_of("{[(=>/") != std::string_view::npos) return false;
  return is_among(text, {"ε", "ϵ", "Ø", "ø", "I"}) ||
         (words.size() == 1 && is_among(words[0], {"id", "identity", "empty", "trivial", "true"}));
}

class UnifierReader : public ClaimReader {
 public:
  explicit UnifierReader(EquationsQuestion& question) : question_(question) {}

  [[nodiscard]] const Substitution& operator[](std::size_t number) const {
    return read_[number].substitution;
  }

  Value read(std::string_view text) override {
    const bool has_braces = Cursor(question_.workspace, text).at_substitution();
    const Substitution given = names_identity(trimmed(text)) ? Substitution() : in_any_form(text);
    refuse_stray_words(given);
    const bool has_equations = !has_braces && text.find(" = ") != std::string_view::npos;
    read_.push_back({has_equations ? with_aliases_followed(given) : given, has_braces, has_equations});
    return {read_.size() - 1, !has_braces};
  }

  bool agree(std::size_t one, std::size_t other) override {
    return unify::is_more_general(store_, (*this)[one], (*this)[other], question_.variables) &&
           unify::is_more_general(store_, (*this)[other], (*this)[one], question_.variables);
  }

  // Substitutions on lines of their own apply in turn. Bare bindings on lines of their own are one
  // substitution.
  bool extend(std::size_t value, std::size_t next) override {
    Written& all = read_[value];
    const Written& more = read_[next];
    if (all.has_braces != more.has_braces || all.substitution.empty() || more.substitution.empty() ||
        !binds_apart(all.substitution, more.substitution))
      return false;
    if (all.has_braces) {
      all.substitution = unify::compose(store_, all.substitution, more.substitution);
    } else {
      all.substitution.insert(all.substitution.end(), more.substitution.begin(), more.substitution.end());
      if (all.has_equations) all.substitution = with_aliases_followed(all.substitution);
    }
    return true;
  }

 private:
  struct Written {
    Substitution substitution;
    bool has_braces;
    bool has_equations;
  };

  Substitution in_any_form(std::string_view text) {
    try {
      Cursor cursor(question_.workspace, text);
      if (cursor.rest().empty()) cursor.fail("expected a substitution");
      Substitution given = cursor.at_substitution() ? sequence(cursor) : cursor.bindings();
      // A composition may be followed by what it comes to.
      if (cursor.take("=") && !unify::same_substitution(store_, given, sequence(cursor)))
        cursor.fail("this is a second answer, and only one may be given");
      cursor.expect_end();
      return given;
    } catch (const ReadError&) {
      if (std::optional<Substitution> given = in_other_brackets(trimmed(text))) return std::move(*given);
      throw;
    }
  }

  // `<x := a>`, or a solved set such as `[(x, a)]` or `{a = x}`.
  std::optional<Substitution> in_other_brackets(std::string_view text) {
    if (text.size() < 3 || text.find_first_of("{[(<") != 0 || text.find_last_of("}])>") != text.size() - 1)
      return std::nullopt;
    const std::string set = fmt::format("{{{}}}", text.substr(1, text.size() - 2));
    Cursor cursor(question_.workspace, set);
    std::optional<Substitution> given = cursor.attempt(&Cursor::bindings);
    if (const auto equations = given ? std::nullopt : cursor.attempt(&Cursor::equations)) {
      given.emplace();
      for (auto [left, right] : *equations) {
        if (!store_.is_variable(left)) std::swap(left, right);
        if (!store_.is_variable(left) || !binds_apart(*given, {{left, right}})) return std::nullopt;
        given->push_back({left, right});
        store_.spend_steps(static_cast<std::int64_t>(given->size()));
      }
    }
    return cursor.rest().empty() ? given : std::nullopt;
  }

  // `S; T` and `S then T` apply S first. Books differ on `S T`, so it is read in the order that unifies.
  Substitution sequence(Cursor& cursor) {
    Substitution forwards = cursor.composition();
    Substitution backwards = forwards;
    bool has_order = false;
    for (Cursor end = cursor;; end = cursor) {
      has_order = cursor.take(";") || has_order;
      cursor.take_any({",", "and", "∪"});
      has_order = cursor.take_any({"then", "followed by"}) || has_order;
      if (!cursor.at_substitution()) {
        cursor = end;
        break;
      }
      const Substitution next = cursor.composition();
      if (!binds_apart(forwards, next)) end.fail("this is a second answer, and only one may be given");
      forwards = unify::compose(store_, forwards, next);
      backwards = unify::compose(store_, next, backwards);
    }
    return has_order || !unify::unifies(store_, backwards, question_.equations) ? forwards : backwards;
  }

  // Prolog prints `X = Y, Y = a` when both are a.
  Substitution with_aliases_followed(Substitution given) {
    for (std::size_t round = 0; round < std::min<std::size_t>(given.size(), 32); ++round) {
      for (unify::Binding& binding : given) {
        if (store_.is_variable(binding.term)) binding.term = unify::substitute(store_, given, binding.term);
      }
    }
    return given;
  }

  // A word after a term reads as a constructor, which the student cannot have meant.
  void refuse_stray_words(const Substitution& given) {
    const unify::Workspace& workspace = question_.workspace;
    store_.begin_walk();
    for (const unify::Binding& binding : given) {
      store_.continue_walk(binding.term, unify::every_term, [&](TermId part) {
        const std::string_view name = workspace.name(part);
        const unify::Form form = workspace.vocabulary()[store_.symbol(part)].spelling.form;
        const bool is_beside = form == unify::Form::Postfix || form == unify::Form::Prefix;
        if (is_beside && !workspace.has_name(name) && !unify::is_container(name))
          throw ReadError(fmt::format("`{}` is not in the problem", name), 0);
      });
    }
  }

  EquationsQuestion& question_;
  unify::TermStore& store_ = question_.workspace.store();
  std::vector<Written> read_;
};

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
  UnifierReader reader(question);
  std::optional<std::size_t> claim;
  try {
    // In a flat notation any word may be an item, so none is taken for a remark.
    if (question.workspace.convention().notation == unify::Notation::Term) {
      claim = find_claim(answer.text(), answer.question(), reader);
    } else if (answer.text().find('{') != std::string::npos || !answer.denies()) {
      Cursor labelled(question.workspace, answer.text());
      labelled.take_label();
      claim = reader.read(labelled.rest()).number;
    }
  } catch (const ReadError& error) {
    return answer.unreadable(error);
  }
  if (claim) return judge_unifier(question, with_anonymous(question, reader[*claim]));
  return question.solution.failure ? Mark{Verdict::Correct} : Mark{Verdict::Wrong, "there is a unifier"};
}

}  // namespace mgu::teach
