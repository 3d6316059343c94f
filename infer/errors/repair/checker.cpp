#include "infer/errors/repair/checker.hpp"

#include <algorithm>

namespace mgu::infer::errors {
namespace {

// What it costs to parse, in constraints.
constexpr std::size_t work_of_a_parse = 40;
constexpr std::size_t bytes_for_each_constraint = 4;

// Where an offset into the edited text was in the source. `start` is where that text begins.
std::uint32_t before_edits(std::uint32_t offset, std::uint32_t start, const Edits& edits) {
  for (const lang::Edit& edit : edits) {
    const std::uint32_t kept = edit.span.begin - start;
    if (offset <= kept) break;
    offset -= std::min(offset, kept + static_cast<std::uint32_t>(edit.text.size()));
    start = edit.span.end;
  }
  return start + offset;
}

}  // namespace

EditChecker::EditChecker(Neighbours& neighbours, lang::Dialect dialect, Allowance& allowance)
    : neighbours_(neighbours), dialect_(dialect), allowance_(allowance), later_conflicts_(neighbours.size()) {
  const Tentative tentative(environment_.world.types.store);
  const LocalScope local(environment_.scope);
  run(neighbours_.tree, neighbours_.node(neighbours_.failing()), [&](Span place, bool) {
    faults_.push_back(place);
    return true;
  });
  neighbours_.step_over(neighbours_.failing());
  for (std::size_t phrase = neighbours_.failing() + 1; phrase < neighbours_.size(); ++phrase)
    later_conflicts_[phrase] = count_later_conflicts(phrase);
}

std::optional<Outcome> EditChecker::check(const Edits& edits, std::optional<Span> target) {
  if (edits.empty() || !allowance_.remains()) return std::nullopt;
  const std::size_t edited = neighbours_.phrase_at(edits.front().span.begin);
  const Span span = neighbours_.span(edited);
  std::uint32_t done = span.begin;
  for (const lang::Edit& edit : edits) {
    if (edit.span.begin < done || edit.span.end < edit.span.begin || edit.span.end > span.end)
      return std::nullopt;
    done = edit.span.end;
  }

  allowance_.spend(work_of_a_parse + (span.end - span.begin) / bytes_for_each_constraint);
  const bool is_item =
      is_any_of(neighbours_.tree[neighbours_.node(edited)].kind, {Kind::LetItem, Kind::ExpressionItem});
  const std::optional<lang::Tree> parsed = lang::try_parse(
      std::make_shared<const lang::Source>("", lang::edited(*neighbours_.tree.source, span, edits)),
      environment_.world.names, dialect_, is_item ? lang::Entry::Implementation : lang::Entry::Problem);
  if (!parsed) return std::nullopt;

  const Tentative tentative(environment_.world.types.store);
  const LocalScope local(environment_.scope);
  Outcome outcome;
  const Tolerate was_there = [&](Span place, bool) {
    outcome.faults.push_back(place);
    return place != target && outcome.faults.size() < faults_.size() &&
           std::find(faults_.begin(), faults_.end(), place) != faults_.end();
  };
  const bool is_failing = edited == neighbours_.failing();
  const Tolerate was_there_unedited = [&](Span place, bool) {
    return is_failing && was_there({before_edits(place.begin, span.begin, edits),
                                    before_edits(place.end, span.begin, edits)},
                                   true);
  };

  neighbours_.step_back_to(edited);
  const lang::Tree& tree = *parsed;
  for (const NodeId phrase : is_item ? view::Structure(tree, tree.root).items : lang::Nodes(&tree.root, 1)) {
    if (!run(tree, phrase, was_there_unedited)) return std::nullopt;
  }
  if (!is_failing &&
      !(passes_earlier(edited) && run(neighbours_.tree, neighbours_.node(neighbours_.failing()), was_there)))
    return std::nullopt;

  outcome.faults_ended = static_cast<int>(faults_.size() - outcome.faults.size());
  // The type of a phrase that still has a fault says nothing.
  if (!outcome.faults.empty()) neighbours_.step_over(neighbours_.failing());
  for (std::size_t phrase = neighbours_.failing() + 1; phrase < neighbours_.size(); ++phrase) {
    const int conflicts = count_later_conflicts(phrase);
    if (conflicts > later_conflicts_[phrase]) return std::nullopt;
    outcome.later_faults += conflicts;
    outcome.faults_ended += later_conflicts_[phrase] - conflicts;
  }
  return outcome;
}

// The phrases between the edited one and the failing one, as far as the edit can reach them.
bool EditChecker::passes_earlier(std::size_t edited) {
  std::vector<std::size_t> changed{edited};
  for (std::size_t phrase = edited + 1; phrase < neighbours_.failing(); ++phrase) {
    if (std::none_of(changed.begin(), changed.end(),
                     [&](std::size_t one) { return neighbours_.uses(phrase, one); })) {
      neighbours_.step_over(phrase);
      continue;
    }
    if (!run(neighbours_.tree, neighbours_.node(phrase), [](Span, bool) { return false; })) return false;
    changed.push_back(phrase);
  }
  return true;
}

// The types and modules that are declared after the failing phrase are unknown, so only conflicts between two
// types count.
int EditChecker::count_later_conflicts(std::size_t phrase) {
  neighbours_.step_up_to(phrase);
  int count = 0;
  const bool is_read = run(neighbours_.tree, neighbours_.node(phrase), [&](Span, bool is_between_types) {
    count += is_between_types ? 1 : 0;
    return true;
  });
  if (!is_read) neighbours_.step_over(phrase);
  return count;
}

bool EditChecker::run(const lang::Tree& tree, NodeId phrase, const Tolerate& tolerate) {
  try {
    generator_.generate(tree, phrase, constraints_);
  } catch (const lang::Refusal&) {
    return false;
  }
  allowance_.spend(constraints_.list.size());
  for (const lang::Diagnostic& problem : constraints_.problems) {
    if (problem.severity == lang::Severity::Error && !tolerate(problem.span, false)) return false;
  }
  solver_.start(constraints_);
  for (const Constraint& constraint : constraints_.list) {
    if (!solver_.solve(constraint) &&
        !tolerate(tree[constraint.node].span, solver_.conflict().failure.has_value()))
      return false;
  }
  neighbours_.bind(constraints_.defined);
  return true;
}

}  // namespace mgu::infer::errors
