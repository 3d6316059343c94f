#include "service/terms/reporter.hpp"

#include <fmt/format.h>

namespace mgu::service {
namespace {

// Output in proportion to the input is always allowed.
std::size_t output_limit(const Request& request) {
  constexpr std::size_t bytes_for_each_read = 4;
  std::size_t limit = unify::default_output_limit;
  for (const std::string_view text : request.texts) limit += bytes_for_each_read * text.size();
  return request.output == Output::Data ? 2 * limit : limit;
}

unify::Workspace workspace_for(const Request& request) {
  try {
    return unify::Workspace(request.notation, request.variables);
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(fmt::format("--vars: {}", error.what()));
  }
}

}  // namespace

Reporter::Reporter(const Request& asked)
    : request(asked),
      format(asked.output == Output::Latex ? unify::Format::Latex : unify::Format::Text),
      budget(output_limit(asked)),
      workspace(workspace_for(asked)),
      printer(workspace, asked.ascii, output_limit(asked)),
      writer([this](unify::TermId term) { return budget.spend(printer(term)); }, asked.ascii) {}

void Reporter::note_variables() {
  if (!wants_text()) return;
  if (workspace.convention().has_pairs)
    report.notes.emplace_back("each pair (s, t) was read as the equation s = t");
  if (workspace.convention().slash_order == unify::SlashOrder::VariableFirst)
    report.notes.emplace_back("each x / t was read with the variable first, as the other order does not fit");
  const std::vector<unify::TermId>& variables = workspace.variables();
  const unify::VariableRule rule = workspace.convention().rule;
  report.variables = texts_of_terms(variables);
  report.guessed = rule != unify::VariableRule::Declared;
  if (!report.guessed) return;
  if (variables.empty()) {
    report.notes.emplace_back("no name was taken for a variable; --vars declares them");
  } else {
    report.notes.push_back(
        fmt::format("taken as variables: {}; --vars declares others", abridged_list(variables, printer)));
  }
}

void Reporter::refuse_doubtful_failure(const unify::IsSolvable& is_solvable) {
  const std::string list = unify::variables_that_would_solve(workspace, request.texts, is_solvable);
  if (list.empty()) return;
  constexpr std::size_t longest = 200;
  throw std::invalid_argument(
      fmt::format("the answer depends on which names are variables; declare them, as with --vars \"{}\"",
                  list.size() <= longest ? list : "x,y"));
}

void Reporter::record_expressions(std::span<const unify::TermId> terms) {
  report.expressions = texts_of_terms(terms);
}

std::vector<std::string> Reporter::texts_of_terms(std::span<const unify::TermId> terms) const {
  std::vector<std::string> texts;
  if (!wants_data()) return texts;
  texts.reserve(terms.size());
  for (const unify::TermId term : terms) texts.push_back(writer.term(term));
  return texts;
}

void Reporter::write_line(std::string_view line) {
  if (format == unify::Format::Latex) {
    report.text += block(std::array{std::string(line)}, format);
  } else {
    report.text.append(line).push_back('\n');
  }
}

std::string Reporter::write_term(unify::TermId term) {
  if (!wants_text()) return {};
  write_line(format == unify::Format::Text ? budget.spend(printer.alone(term))
                                           : formula(writer.term(term), format));
  return wants_data() ? writer.term(term) : std::string();
}

std::vector<TextPair> Reporter::write_substitution(const unify::Substitution& substitution) {
  if (wants_text()) write_line(formula(writer.substitution(substitution), format));
  return texts_of(substitution);
}

std::string abridged_list(std::span<const unify::TermId> terms, unify::Printer& printer) {
  constexpr std::size_t longest = 30;
  constexpr std::size_t shown_of_longer = 8;
  const bool is_long = terms.size() > longest;
  std::string list;
  for (const unify::TermId term : is_long ? terms.first(shown_of_longer) : terms) {
    list += fmt::format("{}{}", list.empty() ? "" : ", ", printer.abridged(term));
  }
  return is_long ? fmt::format("{}, ..., {} ({} in all)", list, printer.abridged(terms.back()), terms.size())
                 : list;
}

}  // namespace mgu::service
