// Shows the fitting scripts what the checker sees. Standard input holds programs, each ended by a zero byte.
//
//   tree       DEPTH KIND FLAGS BEGIN END NAME, for each node of a well-typed program
//   verdict    "ok", or the kind of the first error
//   features   "program", and then these lines for its first error:
//                candidate BEGIN END WHOLE_BEGIN WHOLE_END CAN_LEAD FEATURE...
//                edit BEGIN END HEXADECIMAL_TEXT     if that candidate has a fix to offer
//                mark BEGIN END                      if the model has no say in it
#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "infer/errors/rank/ranking.hpp"
#include "infer/session.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer::errors {
namespace {

std::string edit_lines(const lang::Fix& fix) {
  std::string lines;
  for (const lang::Edit& edit : fix.edits) {
    lines += fmt::format("edit {} {} ", edit.span.begin, edit.span.end);
    for (const char byte : edit.text) lines += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    lines += '\n';
  }
  return lines;
}

// The expression that a student's correction would name for this mark.
Span whole_of(const Evidence& evidence, const Candidate& candidate) {
  const Outline& outline = evidence.outline;
  SiteId site = candidate.repair != nullptr ? candidate.repair->site : candidate.suspect->site;
  if (evidence.is_overapplied(*candidate.suspect)) site = outline.parent(candidate.suspect->site);
  return outline.node(outline.expression_around(site)).span;
}

std::string candidate_lines(const Lineup& lineup) {
  std::string lines;
  for (const Candidate& candidate : lineup.candidates) {
    const Span whole = whole_of(lineup.evidence, candidate);
    lines += fmt::format("candidate {} {} {} {} {:d}", candidate.mark.begin, candidate.mark.end, whole.begin,
                         whole.end, candidate.can_lead);
    const Features features = features_of(lineup, candidate);
    for (std::size_t index = 0; index < feature_count; ++index)
      lines += ' ' + std::to_string(features[static_cast<Feature>(index)]);
    lines += '\n';
    if (candidate.repair != nullptr && candidate.repair->is_thorough && !candidate.repair->has_hole)
      lines += edit_lines(candidate.repair->fix);
  }
  return lines;
}

std::optional<lang::Diagnostic> first_error(const lang::SourcePtr& source, const Options& options) {
  for (lang::Diagnostic& diagnostic : Session(options).check(source).diagnostics) {
    if (diagnostic.severity == lang::Severity::Error) return std::move(diagnostic);
  }
  return std::nullopt;
}

void print_features(const lang::SourcePtr& source, Options options) {
  std::map<std::uint32_t, std::string> ranked;  // by where the first mark starts
  options.on_lineup = [&](const Lineup& lineup) {
    const Candidate& first = lineup.candidates.front();
    if (!first.is_telltale()) ranked[first.mark.begin] = candidate_lines(lineup);
  };
  fmt::print("program\n");
  const auto error = first_error(source, options);
  if (!error) return;
  if (ranked.contains(error->span.begin)) return fmt::print("{}", ranked[error->span.begin]);
  fmt::print("mark {} {}\n{}", error->span.begin, error->span.end,
             error->fixes.empty() ? "" : edit_lines(error->fixes[0]));
  for (const Span suspect : error->suspects) {
    if (suspect != error->span) fmt::print("mark {} {}\n", suspect.begin, suspect.end);
  }
}

void print_nodes(const lang::Tree& tree, const lang::Names& names, NodeId node, int depth) {
  const lang::Node& at = tree[node];
  fmt::print("{} {} {} {} {} {}\n", depth, static_cast<int>(at.kind), at.flags, at.span.begin, at.span.end,
             names.text(at.name));
  for (const NodeId part : tree.children(node)) print_nodes(tree, names, part, depth + 1);
}

void print_program(std::string_view wanted, std::string text) {
  const auto source = std::make_shared<const lang::Source>("program.ml", std::move(text));
  const Options options{.prints_types = false};
  if (wanted == "features") return print_features(source, options);
  const auto error = first_error(source, options);
  if (wanted == "verdict") return fmt::print("{}\n", error ? name_of(error->kind) : "ok");
  lang::Names names;
  const auto tree = lang::try_parse(source, names, options.dialect, lang::Entry::Implementation);
  if (tree && !error) print_nodes(*tree, names, tree->root, 0);
}

}  // namespace
}  // namespace mgu::infer::errors

int main(int count, char** words) {
  mgu::lang::on_large_stack([&] {
    const std::string input = mgu::lang::read_file("-");
    for (std::size_t begin = 0, end = 0; (end = input.find('\0', begin)) != std::string::npos;
         begin = end + 1)
      mgu::infer::errors::print_program(count > 1 ? words[1] : "features", input.substr(begin, end - begin));
  });
}
