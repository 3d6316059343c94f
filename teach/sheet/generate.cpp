// Candidates are drawn for each slot of the plan, until one has its size and its outcome.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "lang/text/stack.hpp"
#include "teach/sheet/plan.hpp"
#include "teach/sheet/question.hpp"
#include "teach/sheet/random_equations.hpp"
#include "teach/text.hpp"
#include "unify/notation/print.hpp"

namespace mgu::teach {
namespace {

bool fails_as(Outcome outcome, std::optional<unify::Failure::Kind> failure) {
  if (outcome == Outcome::Clash) return failure == unify::Failure::Kind::Clash;
  return outcome == Outcome::Occurs ? failure == unify::Failure::Kind::Occurs : !failure;
}

int lines_of_key(const Problem& problem) {
  return static_cast<int>(lines_of(model_answer(problem, {})).size());
}

class ProblemDrawer {
 public:
  ProblemDrawer(int level, Random& random) : level_(level), random_(random) {}

  Problem draw(Slot slot) {
    // When a long sheet has used up the problems of one size, the next size will do.
    for (;; ++slot.size, slot.lines = 0) {
      TypeTable table;
      std::optional<Typer> typer;
      if (slot.kind != Kind::Unify && slot.kind != Kind::Steps) typer.emplace(table);
      for (int attempt = 0, repeats = 0; attempt < max_attempts && repeats < max_repeats; ++attempt) {
        const auto problem = typer ? about_a_term(slot, *typer, table) : about_equations(slot);
        if (!problem || (slot.lines > 0 && std::abs(lines_of_key(*problem) - slot.lines) > slot.lines / 8))
          continue;
        if (is_new(*problem)) return *problem;
        ++repeats;
      }
    }
  }

 private:
  static constexpr int max_attempts = 20'000;
  static constexpr int max_repeats = 10;

  // Another number makes no new problem. The answer to a `term` must not stand on the sheet as a question.
  bool is_new(Problem problem) {
    std::replace(problem.question.begin(), problem.question.end(), '2', '1');
    if (questions_.contains(problem.question) || questions_.contains(problem.answer)) return false;
    questions_.insert(problem.question);
    if (!problem.answer.empty()) questions_.insert(problem.answer);
    return true;
  }

  std::optional<Problem> about_a_term(const Slot& slot, Typer& typer, TypeTable& table) {
    // Without pairs, small terms have too few types to go round a class.
    const int level = slot.kind == Kind::Term ? std::max(level_, 2) : level_;
    const int body = random_.between(std::max(3, slot.size - 8), slot.size - 2);
    const std::optional<Expression> term = random_term(random_, {slot.outline, body, level, slot.is_pure});
    if (!term) return std::nullopt;
    // A derivation has a judgment for each node.
    const int excess = static_cast<int>(size_of(*term)) - slot.size;
    if (std::abs(excess) > (slot.kind == Kind::Derive ? 0 : 1)) return std::nullopt;
    const auto typing_of = [&](const Expression& each) { return typer.infer(typer.parse(print(each))); };
    const Typing typing = typing_of(*term);
    if (!fails_as(slot.outcome, typing.failure)) return std::nullopt;
    const bool needs_polymorphism = slot.outline == TermShape::Outline::Let && typing.type;
    if (needs_polymorphism && typing_of(without_polymorphism(*term)).type) return std::nullopt;
    // Where the type is the question, its size counts too.
    const int leaves = typing.type ? leaves_of(table, *typing.type) : 0;
    if (slot.kind == Kind::Term ? leaves < level_ + 6 || leaves > slot.size + 1 : leaves > slot.size - 2)
      return std::nullopt;
    if (slot.kind != Kind::Term)
      return Problem{.kind = slot.kind, .question = print(*term), .method = slot.method};
    // A table of its own names the variables from 'a.
    const Problem inverse{.question = print(*term)};
    return Problem{.kind = slot.kind, .question = model_answer(inverse, {}), .answer = inverse.question};
  }

  static int leaves_of(const TypeTable& table, Type type) {
    int count = 0;
    for (const Type argument : table.store.arguments(type)) count += leaves_of(table, argument);
    return std::max(count, 1);
  }

  std::optional<Problem> about_equations(const Slot& slot) {
    unify::Workspace workspace;
    const auto equations =
        workspace.read_problem(random_equations(random_, level_, slot.about_types)).equations();
    const unify::RuleTrace trace = unify::solve_by_rules(workspace.store(), equations);
    const auto steps = static_cast<int>(trace.steps.size());
    const auto eliminations = std::count_if(
        trace.steps.begin(), trace.steps.end(),
        [](const unify::RuleStep& step) { return step.rule == unify::Rule::Eliminate && step.after; });
    if (!fails_as(slot.outcome, trace.failure ? std::optional(trace.failure->kind) : std::nullopt) ||
        std::abs(steps - slot.size) > 1 || eliminations < level_) {
      return std::nullopt;
    }
    // Some binding must change another, or there is nothing to compose.
    unify::Printer printer(workspace);
    const unify::Writer writer(printer, true);
    const std::string unifier = writer.substitution(trace.unifier);
    if (!trace.failure && unifier == writer.substitution(trace.steps.back().after->eliminated))
      return std::nullopt;

    std::vector<std::string> texts;
    texts.reserve(equations.size());
    for (const auto& [left, right] : equations)
      texts.push_back(fmt::format("{} = {}", printer(left), printer(right)));
    std::string question = fmt::format("{}", fmt::join(texts, ", "));
    if (static_cast<int>(std::max(question.size(), unifier.size())) > 10 * level_ + 10 + 4 * slot.size)
      return std::nullopt;
    return Problem{.kind = slot.kind, .question = std::move(question)};
  }

  int level_;
  Random& random_;
  std::set<std::string> questions_;
};

}  // namespace

Sheet generate_sheet(const SheetRequest& request) {
  if (request.kinds.empty() || request.level < 1 || request.level > 3 || request.count > max_problems)
    throw std::invalid_argument(
        fmt::format("a sheet needs a kind, a level from 1 to 3, and at most {} problems", max_problems));
  Random random(request.seed, request.student);
  ProblemDrawer drawer(request.level, random);
  Sheet sheet{.student = {request.student}};
  lang::on_large_stack([&] {
    for (Slot slot : plan_sheet(request, random)) {
      // A method spends more lines on some nodes than on others. A problem that nobody gets sets the length.
      if (slot.method != Method::Plain) {
        Random common(request.seed, fmt::format("\n{}", sheet.problems.size()));
        slot.lines = lines_of_key(ProblemDrawer(request.level, common).draw(slot));
      }
      Problem& problem = sheet.problems.emplace_back(drawer.draw(slot));
      problem.number = static_cast<std::uint32_t>(sheet.problems.size());

      if (slot.kind == Kind::Unify || slot.kind == Kind::Steps)
        sheet.about_variables = "In equations, the variables are u to z, or 'a, 'b and so on.";
    }
  });
  fill_in_answers(sheet, request.ascii);
  return sheet;
}

}  // namespace mgu::teach
