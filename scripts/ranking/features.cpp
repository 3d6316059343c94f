// Prints what the ranking sees in ill-typed programs, for fit.py. Standard input holds the programs, each
// ended by a zero byte. For the first error of each, the output has these lines:
//
//   program
//   first BEGIN END                  if a place comes first whatever the model says
//   candidate BEGIN END FEATURE...
#include <fmt/format.h>

#include "infer/errors/rank/ranking.hpp"
#include "infer/modules/structure.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

void print_place(std::string_view label, const Inquiry& inquiry, SiteId site) {
  const lang::Span span = inquiry.outline.node(site).span;
  fmt::print("{} {} {}", label, span.begin, span.end);
}

void print_inquiry(const Inquiry& inquiry) {
  if (const Suspect* culprit = plain_culprit(inquiry)) {
    print_place("first", inquiry, culprit->site);
    fmt::print("\n");
  }
  for (const Suspect* candidate : candidates_of(inquiry)) {
    print_place("candidate", inquiry, candidate->site);
    const Features features = features_of(inquiry, *candidate);
    for (std::size_t index = 0; index < feature_count; ++index)
      fmt::print(" {}", features[static_cast<Feature>(index)]);
    fmt::print("\n");
  }
}

// Prints the phrase's first error if that is between two types, and says whether it was.
bool print_conflict(Environment& environment, lang::Tree& tree, lang::NodeId phrase) {
  const Tentative tentative(environment.world.types.store);
  Trials trials(environment, tree, phrase);
  const std::size_t failed = trials.first_conflict();
  if (!trials.constraints().problems.empty() || failed == trials.list().size() ||
      !trials.solver.conflict().failure)
    return false;
  const Outline outline(tree, trials.constraints());
  print_inquiry(inquire(trials, outline, failed));
  return true;
}

void print_program(std::string text) {
  fmt::print("program\n");
  World world;
  const Options options;
  Diagnostics errors;
  Loader loader(world, options, errors);
  Environment environment = loader.environment_for(world.add_module(lang::no_name, no_module));
  StructureChecker checker(loader, environment);
  checker.stop_before = [&](lang::Tree& tree, lang::NodeId phrase) {
    if (!errors.empty()) return true;
    if (tree[phrase].kind != lang::Kind::LetItem && tree[phrase].kind != lang::Kind::ExpressionItem)
      return false;
    DefinitionChecker(loader, environment).read_modules(tree, phrase);
    return print_conflict(environment, tree, phrase);
  };
  const auto source = std::make_shared<lang::Source>("program.ml", std::move(text));
  try {
    if (lang::Tree* tree = loader.parse(source, options.dialect, lang::Entry::Implementation))
      checker.check_file(*tree);
  } catch (const Abandoned&) {  // NOLINT(bugprone-empty-catch): the errors say why
  }
  if (!errors.empty()) fmt::print("first {} {}\n", errors.front().span.begin, errors.front().span.end);
}

}  // namespace
}  // namespace mgu::infer

int main() {
  mgu::lang::on_large_stack([] {
    const std::string input = mgu::lang::read_file("-");
    for (std::size_t begin = 0, end = 0; (end = input.find('\0', begin)) != std::string::npos;
         begin = end + 1)
      mgu::infer::print_program(input.substr(begin, end - begin));
  });
}
