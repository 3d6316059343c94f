#include "infer/cases/warnings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "infer/cases/example.hpp"
#include "lang/syntax/views.hpp"

namespace mgu::infer {
namespace {

using Outcome = cases::Patterns::Outcome;
using lang::DiagnosticKind;
using lang::Kind;
using lang::NodeId;
namespace view = lang::view;

constexpr std::size_t max_example_length = 200;
constexpr std::size_t max_unused_shown = 10;  // for one match

std::string shortened(const std::string& example) {
  return example.size() <= max_example_length ? example : example.substr(0, max_example_length) + "...";
}

// `match e`, or `function`.
lang::Span heading_of(const lang::Tree& tree, NodeId owner) {
  const std::uint32_t begin = tree[owner].span.begin;
  if (tree[owner].kind == Kind::Match) return {begin, tree[view::Match(tree, owner).scrutinee].span.end};
  constexpr std::string_view keyword = "function";
  return {begin, begin + static_cast<std::uint32_t>(tree.text(owner).find(keyword) + keyword.size())};
}

}  // namespace

void CaseChecker::check(const lang::Tree& tree, lang::Nodes matches, const Choices& choices) {
  tree_ = &tree;
  choices_ = &choices;
  const auto first = static_cast<std::ptrdiff_t>(diagnostics_.size());
  for (const NodeId node : matches) check_match(node);
  if (diagnostics_.end() - diagnostics_.begin() - first < 2) return;
  std::stable_sort(diagnostics_.begin() + first, diagnostics_.end(),
                   [](const auto& left, const auto& right) { return left.span.begin < right.span.begin; });
}

void CaseChecker::check_match(NodeId node) {
  const lang::Tree& tree = *tree_;
  const Kind kind = tree[node].kind;
  if (kind == Kind::Match) return check_cases(node, view::Match(tree, node).cases);
  if (kind == Kind::Function) return check_cases(node, view::Function(tree, node).cases);
  if (kind == Kind::Try) return check_cases(node, view::Try(tree, node).cases);
  check_alone(node);
}

void CaseChecker::check_cases(NodeId owner, lang::Nodes list) {
  const lang::Tree& tree = *tree_;
  patterns_.start(tree, *choices_);
  arms_.clear();
  for (const NodeId node : list) {
    const view::Case one(tree, node);
    arms_.push_back({patterns_.read_case(one.pattern, Outcome::Value), one.guard != lang::no_node});
  }
  if (!explore(owner)) return;
  // An exception that no case handles simply goes on.
  if (coverage_.missing() && tree[owner].kind != Kind::Try) warn_of_missing(owner);
  if (patterns_.mention_exceptions()) {
    for (std::size_t index = 0; index < list.size(); ++index)
      arms_[index].pattern = patterns_.read_case(view::Case(tree, list[index]).pattern, Outcome::Exception);
    if (!explore(owner)) return;
  }
  warn_of_unused(list);
}

void CaseChecker::check_alone(NodeId pattern) {
  patterns_.start(*tree_, *choices_);
  arms_.assign(1, {patterns_.read_case(pattern, Outcome::Value)});
  if (!explore(pattern) || !coverage_.missing()) return;
  warn(DiagnosticKind::MissingCase, (*tree_)[pattern].span,
       fmt::format("this pattern does not match `{}`",
                   shortened(cases::write_example(world_, patterns_, *coverage_.missing()))));
}

bool CaseChecker::explore(NodeId place) {
  if (!patterns_.are_known()) return false;
  if (coverage_.explore(arms_)) return true;
  const lang::Span span = (*tree_)[place].span;
  warn(DiagnosticKind::Limit, {span.begin, span.begin},
       "these patterns are past the limit on the search for missing and unused cases");
  return false;
}

void CaseChecker::warn_of_missing(NodeId owner) {
  const std::string example = shortened(cases::write_example(world_, patterns_, *coverage_.missing()));
  const bool has_guard =
      std::any_of(arms_.begin(), arms_.end(), [](const cases::Arm& arm) { return arm.is_guarded; });
  const std::string_view keyword = (*tree_)[owner].kind == Kind::Match ? "match" : "function";
  warn(DiagnosticKind::MissingCase, heading_of(*tree_, owner),
       fmt::format("this `{}` has no case for {}{}", keyword,
                   example == "_" ? "the remaining values" : fmt::format("`{}`", example),
                   has_guard ? ", other than a `when` that may be false" : ""));
}

void CaseChecker::warn_of_unused(lang::Nodes list) {
  const lang::Tree& tree = *tree_;
  NodeId catch_all = lang::no_node;
  std::size_t unused = 0;
  for (std::size_t index = 0; index < list.size(); ++index) {
    const view::Case one(tree, list[index]);
    // The body may be the `.` that says that the case cannot happen.
    if (!arms_[index].is_reached && tree[one.body].kind != Kind::Unsupported &&
        ++unused <= max_unused_shown) {
      lang::Diagnostic& warning = warn(DiagnosticKind::UnusedCase, tree[one.pattern].span,
                                       "this case is never used: the earlier ones match all that it does");
      if (catch_all != lang::no_node) warning.notes.push_back({"matches any value", tree[catch_all].span});
    }
    const Kind kind = tree[one.pattern].kind;
    const bool takes_all = (kind == Kind::Variable || kind == Kind::Wildcard) && one.guard == lang::no_node;
    if (takes_all && catch_all == lang::no_node) catch_all = one.pattern;
  }
  if (unused > max_unused_shown)
    diagnostics_.back().notes.push_back(
        {fmt::format("{} later cases are never used either", unused - max_unused_shown)});
}

lang::Diagnostic& CaseChecker::warn(DiagnosticKind kind, lang::Span span, std::string message) {
  return diagnostics_.emplace_back(
      lang::Diagnostic{kind, span, std::move(message), lang::Severity::Warning, tree_->source});
}

}  // namespace mgu::infer
