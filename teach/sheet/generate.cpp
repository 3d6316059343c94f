// Each problem is first dealt the outcome that it should have. Candidates are then drawn until one has it.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

#include "lang/text/stack.hpp"
#include "teach/sheet/question.hpp"
#include "teach/sheet/random_equations.hpp"
#include "teach/sheet/random_terms.hpp"
#include "unify/notation/print.hpp"

namespace mgu::teach {
namespace {

enum class Outcome : std::uint8_t { Solvable, Polymorphic, Clash, Occurs };

std::vector<Outcome> deck_of(Kind kind) {
  using O = Outcome;
  switch (kind) {
    case Kind::TypeOf:
      return {O::Solvable, O::Solvable, O::Solvable, O::Polymorphic, O::Polymorphic, O::Clash, O::Occurs};
    case Kind::Derive: return {O::Solvable, O::Solvable, O::Polymorphic};
    case Kind::Term: return {O::Solvable};
    default: return {O::Solvable, O::Solvable, O::Solvable, O::Solvable, O::Clash, O::Occurs};
  }
}

bool fails_as(Outcome outcome, std::optional<unify::Failure::Kind> failure) {
  if (outcome == Outcome::Clash) return failure == unify::Failure::Kind::Clash;
  return outcome == Outcome::Occurs ? failure == unify::Failure::Kind::Occurs : !failure;
}

// Makes the problems of one kind.
class Setter {
 public:
  Setter(Kind kind, int level, Random& random, std::set<std::string>& questions)
      : kind_(kind), level_(level), random_(random), questions_(questions) {}

  Problem next() {
    if (deck_.empty()) random_.shuffle(deck_ = deck_of(kind_));
    const Outcome outcome = deck_.back();
    deck_.pop_back();
    while (true) {
      TypeTable table;
      std::optional<Typer> typer;
      if (kind_ != Kind::Unify && kind_ != Kind::Steps) typer.emplace(table);
      int repeats = 0;
      for (int attempt = 0; attempt < attempts_in_a_batch; ++attempt) {
        const auto problem = typer ? about_a_term(outcome, *typer, table) : about_equations(outcome);
        if (!problem) continue;
        if (is_new(*problem)) return *problem;
        if (++repeats == max_repeats) break;
      }
      // The small problems are running out.
      if (repeats == max_repeats) ++stretch_;
    }
  }

 private:
  static constexpr int attempts_in_a_batch = 2'000;
  static constexpr int max_repeats = 10;

  // Another number makes no new problem. The answer to a `term` must not stand on the sheet as a question.
  bool is_new(Problem problem) {
    std::replace(problem.question.begin(), problem.question.end(), '2', '1');
    if (questions_.contains(problem.question) || questions_.contains(problem.answer)) return false;
    questions_.insert(problem.question);
    if (!problem.answer.empty()) questions_.insert(problem.answer);
    return true;
  }

  TermShape shape_for(Outcome outcome) {
    using Outline = TermShape::Outline;
    const int least = kind_ == Kind::TypeOf   ? 3 * level_
                      : kind_ == Kind::Derive ? 2 * level_ + 1
                                              : 3 * level_ - 1;
    TermShape shape{.size = random_.between(least, least + 3 + stretch_), .level = level_};
    shape.is_pure = kind_ == Kind::Term || (outcome == Outcome::Solvable && random_.percent(20));
    if (outcome == Outcome::Polymorphic || (outcome == Outcome::Clash && level_ > 1 && random_.percent(50))) {
      shape.outline = Outline::Let;
    } else if (level_ == 3 && !shape.is_pure && random_.percent(50)) {
      shape.outline = Outline::Recursion;
    }
    return shape;
  }

  std::optional<Problem> about_a_term(Outcome outcome, Typer& typer, TypeTable& table) {
    const std::optional<Expression> term = random_term(random_, shape_for(outcome));
    if (!term) return std::nullopt;
    const auto typing_of = [&](const Expression& each) { return typer.infer(typer.parse(print(each))); };
    const Typing typing = typing_of(*term);
    if (!fails_as(outcome, typing.failure)) return std::nullopt;
    if (outcome == Outcome::Polymorphic && typing_of(without_polymorphism(*term)).type) return std::nullopt;
    if (typing.type && leaves_of(table, *typing.type) > 4 + 2 * level_ + stretch_) return std::nullopt;
    if (kind_ != Kind::Term) return Problem{.kind = kind_, .question = print(*term)};
    // A table of its own names the variables from 'a.
    const Problem inverse{.question = print(*term)};
    return Problem{.kind = kind_, .question = model_answer(inverse, {}), .answer = inverse.question};
  }

  static int leaves_of(const TypeTable& table, Type type) {
    int count = 0;
    for (const Type argument : table.store.arguments(type)) count += leaves_of(table, argument);
    return std::max(count, 1);
  }

  std::optional<Problem> about_equations(Outcome outcome) {
    unify::Workspace workspace;
    const bool about_types = random_.percent(50);
    const auto equations = workspace.read_problem(random_equations(random_, level_, about_types)).equations();
    const unify::RuleTrace trace = unify::solve_by_rules(workspace.store(), equations);
    const auto steps = static_cast<int>(trace.steps.size());
    const auto eliminations = std::count_if(
        trace.steps.begin(), trace.steps.end(),
        [](const unify::RuleStep& step) { return step.rule == unify::Rule::Eliminate && step.after; });
    if (!fails_as(outcome, trace.failure ? std::optional(trace.failure->kind) : std::nullopt) ||
        steps < 3 * level_ || steps > 3 * level_ + 3 + stretch_ || eliminations < level_) {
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
    if (static_cast<int>(std::max(question.size(), unifier.size())) > 20 + 22 * level_ + 4 * stretch_)
      return std::nullopt;
    return Problem{.kind = kind_, .question = std::move(question)};
  }

  Kind kind_;
  int level_;
  Random& random_;
  std::set<std::string>& questions_;
  std::vector<Outcome> deck_;
  int stretch_ = 0;  // how far past the level's size a problem may be
};

}  // namespace

Sheet generate_sheet(const SheetRequest& request) {
  if (request.kinds.empty() || request.level < 1 || request.level > 3 || request.count > max_problems)
    throw std::invalid_argument(
        fmt::format("a sheet needs a kind, a level from 1 to 3, and at most {} problems", max_problems));
  Random random(request.seed, request.student);
  std::set<std::string> questions;
  std::vector<Setter> setters;
  setters.reserve(all_kinds.size());
  for (const Kind kind : all_kinds) setters.emplace_back(kind, request.level, random, questions);

  Sheet sheet;
  if (!request.student.empty()) sheet.title = fmt::format("Exercises for {}", request.student);
  lang::on_large_stack([&] {
    for (std::size_t index = 0; index < request.count; ++index) {
      Problem problem = setters[static_cast<std::size_t>(request.kinds[index % request.kinds.size()])].next();
      problem.number = static_cast<std::uint32_t>(index + 1);
      problem.answer = model_answer(problem, {.ascii = request.ascii});
      sheet.problems.push_back(std::move(problem));
    }
  });
  return sheet;
}

}  // namespace mgu::teach
