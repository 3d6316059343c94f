#include "teach/check/statements.hpp"

#include "teach/check/judgments.hpp"
#include "teach/check/lines.hpp"
#include "teach/check/scan.hpp"
#include "teach/grade/answer.hpp"
#include "teach/text.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach {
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
  // Any other words end in a colon or in `is`.
  const std::vector<std::string_view> halves = split_outside(line, {":", " is "});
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

class StatementReader {
 public:
  StatementReader(TypeTable& table, ValueReader& values, Method method, Script& script)
      : table_(table), values_(values), method_(method), script_(script) {}

  void read(std::string_view line) {
    const std::size_t offset = values_.offset_of(line);
    if (is_among(lowered(line.substr(0, word_length(line))), {"or", "maybe", "alternatively"})) {
      return script_.unreadable.push_back({"expected one answer, but found another", offset});
    }
    const auto named = definition_in(line);
    if (line.empty() || is_side_condition(line) || (named && values_.was_environment(named->value))) return;
    if (!named && is_denial(line)) {
      script_.denial = offset;
      return;
    }
    const bool has_colon = find_outside(line, ":") != nowhere;
    const Label label = named ? label_of(named->name) : take_label(line);
    if (!named && label == Label::Other && has_colon)
      script_.passed_over.emplace_back("expected a judgment, with `|-`", offset);
    try {
      line = without_remark(values_, named && label != Label::Other ? named->value : from_name(line, named));
    } catch (const unify::ReadError& hedge) {
      return script_.unreadable.push_back(hedge);
    }
    try {
      if (!line.empty())
        classify(line, named ? named->name : "", named && label == Label::Other ? Label::None : label);
    } catch (const unify::ReadError& error) {
      const bool is_formula = line.find_first_of("={[|") != nowhere || line.find("->") != nowhere ||
                              line.find("→") != nowhere || (label == Label::Other && line.starts_with('\''));
      const bool is_used = named && lowered(line).find("unify") != nowhere;
      if (is_formula) (is_used ? script_.unreadable : script_.passed_over).push_back(error);
    }
  }

  // Bindings that stood one on each line make one substitution.
  void finish() {
    if (!loose_.value.empty()) script_.solutions.push_back(std::move(loose_));
  }

 private:
  static std::string_view from_name(std::string_view line, const std::optional<Definition>& named) {
    return named ? line.substr(static_cast<std::size_t>(named->name.data() - line.data())) : line;
  }

  void classify(std::string_view text, std::string_view name, Label label) {
    const std::size_t offset = values_.offset_of(text);
    const std::vector<std::string_view> stages = split_outside(text, {"="});
    const std::string_view last = stages.back();
    const bool gathers = method_ == Method::Constraints || method_ == Method::Equations;
    const bool unifies = std::any_of(stages.begin(), stages.end(),
                                     [](std::string_view stage) { return unify_length(stage) > 0; });
    const bool has_brackets = last.find_first_of("{") != nowhere || (last.starts_with('[') && !is_type(last));
    const bool is_set = label == Label::Equations || name.starts_with('C') || name.starts_with('E');
    const std::string_view value =
        name.empty() || text.data() != name.data() ? text : trimmed(text.substr(text.find('=') + 1));

    if (method_ == Method::Plain) {
      if (stages.size() == 1 && is_type(last))
        add_type(stages, label);
      else if (name.empty())
        values_.fail(text, "expected a judgment, with `|-`");
    } else if (gathers && !unifies &&
               (is_set ||
                (has_brackets && label != Label::Unifier && name.empty() && holds_equations(last)))) {
      add_equations(offset, values_.equations(value));
    } else if (stages.size() == 1 && find_outside(text, ":=") != nowhere) {
      loose_ = {offset, joined(std::move(loose_.value), values_.bindings(text))};
    } else if (unifies || has_brackets ||
               (!gathers && !name.empty() && label != Label::Answer && !is_type(last)) || is_denial(last)) {
      add_solution(offset, value, last);
    } else if (gathers && stages.size() > 1 && script_.solutions.empty() && loose_.value.empty() &&
               label != Label::Answer && !is_application(stages[0])) {
      add_equations(offset, values_.equations(text));
    } else if (is_type(last)) {
      add_type(stages, label);
    } else {
      values_.fail(last, "expected a judgment, equations, a substitution or a type");
    }
  }

  static bool holds_equations(std::string_view text) {
    const auto held = inside(text.substr(0, group_length(text)), "{[");
    return !held || find_outside(*held, "=") != nowhere;
  }

  // As in `σ(α1)`.
  static bool is_application(std::string_view text) {
    return word_length(text) > 0 && inside(text.substr(word_length(text)), "(");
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
  void add_type(const std::vector<std::string_view>& stages, Label label) {
    const std::size_t offset = values_.offset_of(stages[0]);
    const Type type = values_.type(stages.back());
    const bool is_applied = stages.size() > 1 && is_application(stages[0]) &&
                            values_.is_defined(stages[0].substr(0, word_length(stages[0])));
    if (is_applied && !unify::are_variants(table_.store, values_.type(stages[0]), type))
      script_.faults.push_back({offset, "the substitution does not give this type"});
    const bool is_answer = label == Label::Answer || (label != Label::Other && stages.size() == 1);
    (is_answer ? script_.types : script_.other_types).push_back({offset, type});
  }

  TypeTable& table_;
  ValueReader& values_;
  Method method_;
  Script& script_;
  Stated<unify::Substitution> loose_{};
};

}  // namespace

std::optional<Definition> definition_in(std::string_view line) {
  for (int count = 0;
       count < 2 && is_among(lowered(line.substr(0, word_length(line))), {"where", "let", "and", "with"});
       ++count)
    line = trimmed(line.substr(word_length(line)));
  const std::string_view name = line.substr(0, word_length(line));
  const std::string_view rest = trimmed(line.substr(name.size()));
  const std::size_t sign = rest.starts_with(":=") && trimmed(rest.substr(2)).starts_with('{') ? 2
                           : find_outside(rest, "=") == 0                                     ? 1
                                                                                              : 0;
  if (name.empty() || sign == 0) return std::nullopt;
  // `'a = int` and `T1 = X -> Y` are equations.
  const bool is_variable = (unify::is_marked(name) || unify::is_letter(name)) &&
                           rest.find_first_of("{:") == nowhere && name.find_first_of("CEGRSUsu") != 0 &&
                           !name.starts_with("σ") && !name.starts_with("θ") && !name.starts_with("Γ") &&
                           unify_length(trimmed(rest.substr(sign))) == 0;
  if (is_variable) return std::nullopt;
  return Definition{name, trimmed(rest.substr(sign))};
}

void read_statements(TypeTable& table, ValueReader& values, Method method,
                     std::span<const std::string_view> lines, Script& script) {
  StatementReader reader(table, values, method, script);
  for (const std::string_view line : lines) reader.read(line);
  reader.finish();
}

}  // namespace mgu::teach
