// What the five commands share: a workspace for the request, and a report that grows within a limit.
#pragma once

#include <string>
#include <vector>

#include "service/terms/commands.hpp"
#include "unify/notation/print.hpp"
#include "unify/notation/writer.hpp"
#include "unify/problem/doubts.hpp"

namespace mgu::service {

class Reporter {
 public:
  explicit Reporter(const Request& asked);
  Reporter(const Reporter&) = delete;
  Reporter& operator=(const Reporter&) = delete;

  [[nodiscard]] bool wants_text() const { return request.output != Output::Verdict; }
  [[nodiscard]] bool wants_data() const { return request.output == Output::Data; }

  // Says which names were taken for variables. It comes before any is made.
  void note_variables();
  // After a failure: throws if it rests on a doubtful guess about them.
  void refuse_doubtful_failure(const unify::IsSolvable& is_solvable);
  void record_expressions(std::span<const unify::TermId> terms);

  // Each adds lines to the text, and returns what the data would hold.
  std::string write_term(unify::TermId term);
  std::vector<TextPair> write_substitution(const unify::Substitution& substitution);
  void write_line(std::string_view line);

  // A pair of texts for each equation or binding, if data is wanted.
  template <class Pair>
  std::vector<TextPair> texts_of(const std::vector<Pair>& pairs) {
    std::vector<TextPair> texts;
    if (!wants_data()) return texts;
    texts.reserve(pairs.size());
    for (const Pair& pair : pairs) texts.push_back(text_of(pair));
    return texts;
  }
  template <class Pair>
  TextPair text_of(const Pair& pair) {
    const auto& [left, right] = pair;
    return {writer.term(left), writer.term(right)};
  }
  std::vector<std::string> texts_of_terms(std::span<const unify::TermId> terms) const;

  const Request& request;
  const unify::Format format;
  unify::OutputBudget budget;
  unify::Workspace workspace;
  unify::Printer printer;
  unify::Writer writer;
  Report report;
};

// "a, b, c", with the middle of a long list left out.
std::string abridged_list(std::span<const unify::TermId> terms, unify::Printer& printer);

}  // namespace mgu::service
