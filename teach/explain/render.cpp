// An explanation as headings and tables, the same in text and in LaTeX.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "teach/explanation.hpp"
#include "teach/latex.hpp"

namespace mgu::teach {
namespace {

using Cells = std::vector<std::string>;

// A cell wider than this pushes its own row to the right, rather than every row.
constexpr std::size_t max_aligned_width = 48;

std::string text_table(const std::vector<Cells>& rows) {
  std::vector<std::size_t> widths;
  for (const Cells& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column + 1 < row.size(); ++column) {
      const std::size_t width = width_of(row[column]);
      if (width <= max_aligned_width) widths[column] = std::max(widths[column], width);
    }
  }
  std::string text;
  for (const Cells& row : rows) {
    for (std::size_t column = 0; column < row.size(); ++column) {
      text += "  " + row[column];
      text.append(widths[column] - std::min(widths[column], width_of(row[column])), ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

// `shares` are the columns' widths, in hundredths of the line.
std::string latex_table(const std::vector<Cells>& rows, std::initializer_list<int> shares) {
  std::string text = "\\begin{longtable}[l]{";
  for (const int share : shares)
    text +=
        fmt::format("@{{\\hspace{{0.01\\linewidth}}}}>{{\\raggedright}}p{{0.{:02}\\linewidth}}", share - 1);
  text += "@{}}\n";
  for (const Cells& row : rows) text += fmt::format("{} \\tabularnewline\n", fmt::join(row, " & "));
  return text + "\\end{longtable}\n";
}

class ExplanationRenderer {
 public:
  explicit ExplanationRenderer(Look look)
      : is_text_(look.format == Format::Text), ascii_(look.ascii && is_text_) {}

  std::string render(const Explanation& explanation, Solving solving) {
    for (const Explanation::Round& round : explanation.rounds) {
      parts(round);
      constraints(round);
      if (solving == Solving::EachStep) steps(round);
      if (solving == Solving::Folded) folded_steps(round);
      if (!round.solution.empty())
        line(fmt::format("The solution is {}", math(spell(round.solution, ascii_))));
      generalisations(round);
    }
    conclusion(explanation);
    return std::move(out_);
  }

 private:
  void parts(const Explanation::Round& round) {
    std::vector<Cells> rows;
    for (const Explanation::Part& part : round.parts) {
      rows.push_back({code(part.source), math(": " + part.type)});
      if (!part.instantiation) continue;
      rows.push_back({"", fmt::format("  instantiates {}, renaming apart by {}",
                                      math(spell(part.instantiation->scheme, ascii_)),
                                      math(spell(part.instantiation->renaming, ascii_)))});
    }
    section("Give each part a type", rows, {42, 57});
  }

  void constraints(const Explanation::Round& round) {
    std::vector<Cells> rows;
    rows.reserve(round.constraints.size());
    for (const Explanation::Constraint& constraint : round.constraints) {
      rows.push_back({number(constraint.equation), equation(constraint.equation), constraint.rule,
                      fmt::format("{}: {}", quoted(constraint.source), prose(constraint.reason))});
    }
    section("Collect the constraints", rows, {6, 38, 12, 43});
  }

  void steps(const Explanation::Round& round) {
    std::vector<Cells> rows;
    rows.reserve(round.steps.size());
    for (const Explanation::Step& step : round.steps) {
      rows.push_back({number(step.equation), equation(step.equation),
                      fmt::format("{}by {}", step.failure ? "Fail " : "", unify::name_of(step.rule)),
                      outcome(step)});
    }
    section("Solve the constraints", rows, {6, 38, 19, 36});
  }

  void folded_steps(const Explanation::Round& round) {
    std::vector<Cells> rows;
    for (const Explanation::FoldedStep& step : round.folded) {
      Cells bindings;
      for (const BindingText& binding : step.bindings) bindings.push_back(math(spell(binding, ascii_)));
      std::string result =
          bindings.empty() ? "holds already" : fmt::format("gives {}", fmt::join(bindings, ",  "));
      if (step.failure)
        result = fmt::format("fails at {}: {}", equation(round.steps.back().equation),
                             outcome(round.steps.back()));
      rows.push_back({number(step.equation), equation(step.equation), std::move(result)});
    }
    section("Solve the constraints", rows, {6, 46, 47});
  }

  std::string outcome(const Explanation::Step& step) const {
    if (step.failure == unify::Failure::Kind::Clash) return "the two sides clash";
    if (step.failure) return fmt::format("{} occurs on the right", math(step.equation.left));
    if (step.binding) return math(spell(*step.binding, ascii_));
    Cells made;
    made.reserve(step.replacements.size());
    for (const Explanation::Equation& each : step.replacements) made.push_back(equation(each));
    return fmt::format("{}", fmt::join(made, ",  "));
  }

  void generalisations(const Explanation::Round& round) {
    std::vector<Cells> rows;
    for (const Explanation::Generalisation& each : round.generalisations) {
      rows.push_back({code(each.name), math(": " + spell(each.scheme, ascii_))});
      const auto remark = [&](const Cells& variables, std::string_view why) {
        if (variables.empty()) return;
        rows.push_back({"", fmt::format("  {} not generalised: {}",
                                        math(fmt::format("{}", fmt::join(variables, ", "))) +
                                            (variables.size() == 1 ? " is" : " are"),
                                        why)});
      };
      remark(each.in_environment, "free in the environment");
      remark(each.weak, "the definition is not a value");
    }
    section("Generalise, so that each use gets its own instance", rows, {15, 84});
  }

  void conclusion(const Explanation& explanation) {
    const auto& steps = explanation.rounds.back().steps;
    if (!steps.empty() && steps.back().failure) {
      const Explanation::Constraint& cause = explanation.constraint(steps.back().equation.number);
      heading("There is no type");
      line(fmt::format("Constraint {}, from {}, {}.", number(cause.equation), quoted(cause.source),
                       steps.back().failure == unify::Failure::Kind::Clash
                           ? "needs two different types to be equal"
                           : "fails the occurs check: a type would have to contain itself"));
    } else if (!explanation.obstacle.empty()) {
      heading("There is no type");
      line(fmt::format("The equations hold so far, but {}.", prose(excerpt(explanation.obstacle, 400))));
    } else if (explanation.found.empty() && !explanation.type.empty()) {
      heading("The type");
      line(code(explanation.type));
    } else if (!explanation.type.empty()) {
      heading("The type");
      const std::string type = excerpt(explanation.type, std::string::npos);
      if (explanation.found != type) line(fmt::format("{}, which is written", math(explanation.found)));
      line(math(type));
    }
  }

  void section(std::string_view title, const std::vector<Cells>& rows, std::initializer_list<int> shares) {
    if (rows.empty()) return;
    heading(title);
    out_ += is_text_ ? text_table(rows) : latex_table(rows, shares);
  }
  void heading(std::string_view title) {
    out_ += is_text_ ? fmt::format("{}{}\n", out_.empty() ? "" : "\n", title)
                     : fmt::format("\\par\\pagebreak[2]\\textbf{{{}}}\\par\\nopagebreak\n", title);
  }
  void line(std::string_view text) {
    out_ +=
        is_text_ ? fmt::format("  {}\n", text) : fmt::format("\\hspace{{0.01\\linewidth}}{}\\par\n", text);
  }

  static std::string number(const Explanation::Equation& shown) { return fmt::format("({})", shown.number); }
  std::string equation(const Explanation::Equation& shown) const {
    return math(shown.left + " = " + shown.right);
  }
  std::string math(std::string text) const {
    return unify::formula(std::move(text), is_text_ ? Format::Text : Format::Latex);
  }
  std::string code(const std::string& text) const { return is_text_ ? text : latex_code(text); }
  std::string quoted(const std::string& text) const {
    return is_text_ ? fmt::format("`{}`", text) : code(text);
  }
  std::string prose(const std::string& text) const { return is_text_ ? text : latex_prose(text); }

  bool is_text_;
  bool ascii_;
  std::string out_;
};

}  // namespace

std::string render(const Explanation& explanation, Look look, Solving solving) {
  return ExplanationRenderer(look).render(explanation, solving);
}

}  // namespace mgu::teach
