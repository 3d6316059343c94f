#include "teach/check/read/statements.hpp"

#include <algorithm>

#include "teach/check/read/judgments.hpp"
#include "teach/check/read/lines.hpp"
#include "teach/check/read/scan.hpp"
#include "teach/grade/answer.hpp"
#include "teach/text.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach::checking {
namespace {

// What the words before a formula say that it is.
enum class Label : std::uint8_t { None, Answer, Equations, Unifier, Other };

Label label_of(std::string_view written) {
  const std::string word = lowered(written);
  if (is_among(word, {"constraints", "constraint", "equations", "equation"})) return Label::Equations;
  if (is_among(word, {"unifier", "mgu", "substitution", "subst", "solving", "unifying", "unification"}))
    return Label::Unifier;
  if (is_among(word, {"type", "answer", "result", "ans", "conclusion", "τ"})) return Label::Answer;
  const bool is_filler =
      is_among(word, {"so",  "thus", "hence",      "therefore", "then",      "finally",  "and",    "where",
                      "let", "with", "the",        "its",       "it",        "is",       "are",    "has",
                      "we",  "get",  "gives",      "final",     "principal", "inferred", "most",   "general",
                      "of",  "term", "expression", "whole",     "solution",  "set",      "renamed"});
  return is_filler ? Label::None : Label::Other;
}

// Takes the words from the front of a line.
Label take_label(std::string_view& line) {
  Label label = Label::None;
  while (true) {
    const std::size_t length = word_length(line);
    const Label next = label_of(line.substr(0, length));
    const std::string_view rest = trimmed(line.substr(length));
    const bool is_call = unify_length(line) > 0 && group_length(rest) > 0;
    if (length == 0 || next == Label::Other || is_call || rest.starts_with("->") || rest.starts_with("→"))
      break;
    if (next != Label::None) label = next;
    const bool has_sign = rest.find_first_of(":,=") == 0 && !rest.starts_with(":=");
    line = trimmed(rest.substr(has_sign ? 1 : 0));
  }
  // Any other words end in a colon, or in a word such as `is`.
  const std::vector<std::string_view> halves =
      split_outside(line, {":", " is ", " gives ", " yields ", " get ", " becomes "});
  if (halves.size() < 2 || find_outside(halves[0], "=") != nowhere) return label;
  line = halves.back();
  return label == Label::Equations || label == Label::Unifier ? label : Label::Other;
}

// Such as `1 ∈ Const` and `Γ(x) = α`, which some courses write above a leaf.
bool is_side_condition(std::string_view line) {
  const std::string_view left = split_outside(line, {"="}).front();
  const bool is_lookup = (left.starts_with("Γ") || left.starts_with('G') || left.find(")(") != nowhere ||
                          left.find("}(") != nowhere) &&
                         left.ends_with(')');
  return is_lookup || line.find("∈") != nowhere || line.find("⪰") != nowhere || line.find("≽") != nowhere;
}

// `'a` and `T1`, but not the letters that courses keep for environments, sets and substitutions.
bool is_variable_name(std::string_view name) {
  const bool is_kept = name.find_first_of("CEGRSUsu") == 0 || name.starts_with("σ") ||
                       name.starts_with("θ") || name.starts_with("Γ");
  return !is_kept && (unify::is_marked(name) || unify::is_letter(name));
}

// A formula, with what the line says of it.
struct Statement {
  std::string_view name;  // that it defines, if any
  Label label;
  std::string_view formula;
  std::vector<std::string_view> stages = split_outside(formula, {"="});  // of `A = B = C`
};

class StatementReader {
 public:
  StatementReader(TypeTable& table, PieceReader& values, Method method, Script& script)
      : table_(table), values_(values), method_(method), script_(script) {}

  void read(std::string_view line) {
    const auto named = definition_in(line);
    if (line.empty() || is_side_condition(line) || (named && values_.was_environment(named->value))) return;
    if (!named && is_denial(line)) {
      script_.denial = values_.offset_of(line);
      return;
    }
    try {
      const Statement statement = named ? definition(*named) : labelled(line);
      if (!statement.formula.empty()) take_or_pass_over(statement);
    } catch (const unify::ReadError& error) {
      script_.unreadable.push_back(error);
    }
  }

  // Bindings that stood one on each line make one substitution.
  void finish() {
    if (!loose_.value.empty()) script_.solutions.push_back(std::move(loose_));
  }

 private:
  [[nodiscard]] Statement definition(const Definition& named) const {
    Label label = label_of(named.name);
    if (label == Label::Other) label = named.name.find_first_of("CE") == 0 ? Label::Equations : Label::None;
    return {named.name, label, without_remark(values_, named.value)};
  }

  Statement labelled(std::string_view line) {
    refuse_alternative(values_, line);
    std::string_view formula = line;
    const Label label = take_label(formula);
    // It may be a judgment that has lost its turnstile.
    if (label == Label::Other && !formula.empty() && find_outside(line, ":") != nowhere)
      script_.passed_over.emplace_back("expected a judgment, with `|-`", values_.offset_of(line));
    return {"", label, without_remark(values_, formula)};
  }

  // What is not understood may be a remark or side work. A unifier with a name is neither.
  void take_or_pass_over(const Statement& statement) {
    try {
      take(statement);
    } catch (const unify::ReadError& error) {
      if (!statement.name.empty() && unifies(statement)) throw;
      const std::string_view text = statement.formula;
      if (text.find_first_of("={[|>") != nowhere || text.find("→") != nowhere)
        script_.passed_over.push_back(error);
    }
  }

  void take(const Statement& statement) {
    const auto& [name, label, formula, stages] = statement;
    const std::size_t offset = values_.offset_of(formula);
    if (method_ == Method::Plain) {
      if (stages.size() == 1 && is_type(formula)) return add_type(statement);
      if (name.empty()) values_.fail(formula, "expected a judgment, with `|-`");
    } else if (is_equations(statement)) {
      add_equations(offset, values_.equations(formula));
    } else if (name.empty() && stages.size() == 1 && find_outside(formula, ":=") != nowhere) {
      loose_ = {offset, joined(std::move(loose_.value), values_.bindings(formula))};
    } else if (is_solution(statement)) {
      add_solution(offset, formula, stages.back());
    } else if (is_type(stages.back())) {
      add_type(statement);
    } else {
      values_.fail(stages.back(), "expected a judgment, equations, a substitution or a type");
    }
  }

  static bool unifies(const Statement& statement) {
    return std::any_of(statement.stages.begin(), statement.stages.end(),
                       [](std::string_view stage) { return unify_length(stage) > 0; });
  }

  [[nodiscard]] bool is_equations(const Statement& statement) const {
    const auto& [name, label, formula, stages] = statement;
    if ((method_ != Method::Constraints && method_ != Method::Equations) || unifies(statement)) return false;
    if (label == Label::Equations) return true;
    if (!name.empty() || label == Label::Unifier || label == Label::Answer) return false;
    const std::string_view last = stages.back();
    if (const auto held = inside(last.substr(0, group_length(last)), "{"))
      return find_outside(*held, "=") != nowhere;
    // After the unifier, `α1 = t` gives the type.
    return stages.size() > 1 && script_.solutions.empty() && loose_.value.empty() &&
           !is_application(stages[0]) && !last.starts_with('[');
  }

  bool is_solution(const Statement& statement) {
    const std::string_view last = statement.stages.back();
    if (unifies(statement) || is_denial(last)) return true;
    const bool is_named = !statement.name.empty() && statement.label != Label::Answer;
    return (is_named || last.find_first_of("{[") != nowhere) && !is_type(last);
  }

  // As in `σ(α1)`.
  static bool is_application(std::string_view text) {
    return word_length(text) > 0 && inside(text.substr(word_length(text)), "(").has_value();
  }

  // Any run of words reads as a type, so it must be made of known ones.
  bool is_type(std::string_view text) {
    try {
      bool is_known = true;
      table_.store.walk(values_.type(text), unify::every_term, [&](Type part) {
        const std::string_view name = table_.constructor_of(part);
        is_known = is_known && (name.empty() || !is_ascii_letter(name[0]) || unify::is_known_type(name) ||
                                unify::is_container(name) || name.find_first_of("._") != nowhere);
      });
      return is_known;
    } catch (const unify::ReadError&) {
      return false;
    }
  }

  void add_equations(std::size_t offset, const Equations& equations) {
    for (const unify::Equation equation : equations) script_.equations.push_back({offset, equation});
    // A set in solved form is a unifier too.
    unify::Substitution solved;
    solved.reserve(equations.size());
    for (const auto& [left, right] : equations) solved.push_back({left, right});
    const auto binds = [&](unify::Binding binding) { return table_.store.is_variable(binding.variable); };
    if (std::all_of(solved.begin(), solved.end(), binds)) script_.solved_forms.push_back({offset, solved});
  }

  void add_solution(std::size_t offset, std::string_view text, std::string_view last) {
    if (auto solution = values_.solution(text)) {
      script_.solutions.push_back({offset, *std::move(solution)});
    } else if (is_denial(last)) {
      script_.denial = offset;
    }
  }

  // In `σ(α1) = t`, both sides must be the same type.
  void add_type(const Statement& statement) {
    const auto& [name, label, formula, stages] = statement;
    const std::size_t offset = values_.offset_of(stages[0]);
    const Type type = values_.type(stages.back());
    const bool is_applied = stages.size() > 1 && is_application(stages[0]) &&
                            values_.is_defined(stages[0].substr(0, word_length(stages[0])));
    if (is_applied && !unify::are_variants(table_.store, values_.type(stages[0]), type))
      script_.faults.push_back({offset, "the substitution does not give this type"});
    const bool is_answer =
        label == Label::Answer || (label != Label::Other && name.empty() && stages.size() == 1);
    (is_answer ? script_.types : script_.other_types).push_back({offset, type});
  }

  TypeTable& table_;
  PieceReader& values_;
  Method method_;
  Script& script_;
  Stated<unify::Substitution> loose_{};
};

}  // namespace

std::optional<Definition> definition_in(std::string_view line) {
  if (is_among(lowered(leading_word(line)), {"where", "let", "and", "with"}))
    line = trimmed(line.substr(word_length(line)));
  const std::vector<std::string_view> stages = split_outside(line, {"="});
  const std::string_view last = stages.back();
  if (stages.size() > 2 && unify_length(line) > 0 && is_name(last) && last != "I" && !is_denial(last))
    return Definition{last, trimmed(line.substr(0, line.rfind('=')))};

  const std::string_view name = leading_word(line);
  const std::string_view rest = trimmed(line.substr(name.size()));
  if (name.empty()) return std::nullopt;
  if (rest.starts_with(":=") && trimmed(rest.substr(2)).starts_with('{'))
    return Definition{name, trimmed(rest.substr(2))};
  if (stages.size() < 2 || stages[0] != name) return std::nullopt;
  const std::string_view value = trimmed(rest.substr(1));
  const bool is_equation =
      is_variable_name(name) && value.find_first_of("{:") == nowhere && unify_length(value) == 0;
  return is_equation ? std::nullopt : std::optional(Definition{name, value});
}

std::vector<std::string_view> statements_in(std::string_view line) {
  std::vector<std::string_view> statements;
  for (std::string_view sentence : split_outside(line, {" so ", " thus ", " hence ", " therefore "})) {
    if (sentence.ends_with('.')) sentence.remove_suffix(1);
    const bool defines = definition_in(sentence).has_value();
    const std::size_t first = statements.size();
    for (const std::string_view piece : split_outside(sentence, {",", " and "})) {
      if (statements.size() == first || (defines && definition_in(piece))) {
        statements.push_back(piece);
      } else {
        const char* const start = statements.back().data();
        statements.back() = {start, static_cast<std::size_t>(piece.data() - start) + piece.size()};
      }
    }
  }
  return statements;
}

void read_statements(TypeTable& table, PieceReader& values, Method method,
                     std::span<const std::string_view> lines, Script& script) {
  StatementReader reader(table, values, method, script);
  for (const std::string_view line : lines) reader.read(line);
  reader.finish();
}

}  // namespace mgu::teach::checking
