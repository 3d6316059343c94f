#include <fmt/format.h>

#include <map>
#include <set>
#include <utility>

#include "lang/text/stack.hpp"
#include "teach/check/marking.hpp"
#include "teach/grade/answer.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

constexpr std::size_t max_answer_kilobytes = 256;
constexpr std::size_t max_feedback = 400;

// Gives the message of a refusal or a limit that ends the work, if any does.
std::optional<std::string> trouble_in(const std::function<void()>& work) {
  try {
    lang::on_large_stack(work);
    return std::nullopt;
  } catch (const lang::Refusal& refusal) {
    return refusal.what();
  } catch (const unify::LimitExceeded& limit) {
    return limit.what();
  } catch (const unify::ReadError& error) {
    return error.what();
  }
}

template <class Question, class Grader>
Mark judge(const Problem& problem, Question& question, Grader grader) {
  if (trimmed(problem.answer).empty()) return {Verdict::Blank};
  if (problem.answer.size() > max_answer_kilobytes << 10U)
    return {Verdict::Unreadable, fmt::format("the limit on an answer is {} KB", max_answer_kilobytes)};
  Mark mark;
  if (const auto limit = trouble_in([&] { mark = grader(question, Answer(problem)); }))
    return {Verdict::Unreadable, fmt::format("this answer meets a limit: {}", *limit)};
  if (mark.verdict == Verdict::Correct) mark.credit = full_credit;
  return mark;
}

// Throws when the problem itself is faulty.
Mark read_and_judge(const Problem& problem) {
  if (!problem.fault.empty()) throw lang::Refusal(lang::DiagnosticKind::Syntax, {}, problem.fault);
  if (problem.kind == Kind::Term) {
    TypeQuestion question(problem);
    return judge(problem, question, grade_term);
  }
  if (problem.kind == Kind::Unify || problem.kind == Kind::Steps) {
    EquationsQuestion question(problem);
    return judge(problem, question, problem.kind == Kind::Unify ? grade_unifier : grade_steps);
  }
  TermQuestion question(problem);
  if (problem.kind == Kind::TypeOf) return judge(problem, question, grade_type);
  // This refuses a term that the method does not cover, whether it has a type or not.
  model_answer(problem, {});
  return judge(problem, question, [&](TermQuestion& asked, const Answer& answer) {
    return grade_derivation(asked, problem.method, answer);
  });
}

// `set` is the problem, and `answered` supplies the answer.
Mark grade_answer(const Problem& set, const Problem& answered, GradeOptions options) {
  Problem problem = set;
  problem.answer = answered.answer;
  problem.answer_start = answered.answer_start;
  Mark mark;
  if (const auto fault = trouble_in([&] { mark = read_and_judge(problem); })) {
    mark = {Verdict::Unreadable, fmt::format("the problem cannot be judged: {}", *fault)};
    mark.is_judged = false;
  } else if (options.reveals && mark.verdict != Verdict::Correct &&
             (set.kind != Kind::Term || &set != &answered)) {
    // An answer too large to print stays empty.
    trouble_in([&] { mark.answer = trimmed(model_answer(set, {.ascii = options.ascii})); });
  }
  mark.feedback = excerpt(mark.feedback, max_feedback);
  mark.number = set.number;
  mark.kind = set.kind;
  return mark;
}

bool was_edited(const Problem& set, const Problem& returned) {
  return returned.fault.empty() && gist_of(returned) != gist_of(set);
}

using Returned = std::map<std::uint32_t, std::vector<const Problem*>>;

// The student's problems, by the number that they were set under. An editor may have renumbered them, so a
// problem whose text is that of another counts as that other, unless that one is in its place.
Returned match_problems(const Sheet& sheet, const Sheet& original) {
  const auto text_of = [](const Problem& problem) {
    return std::pair(problem.kind, excerpt(problem.question, std::string::npos));
  };
  std::map<std::pair<Kind, std::string>, std::set<std::uint32_t>> numbers;
  for (const Problem& problem : original.problems) numbers[text_of(problem)].insert(problem.number);
  std::set<std::uint32_t> in_place;
  for (const Problem& problem : sheet.problems) {
    if (numbers[text_of(problem)].contains(problem.number)) in_place.insert(problem.number);
  }
  Returned returned;
  for (const Problem& problem : sheet.problems) {
    const std::set<std::uint32_t>& set_as = numbers[text_of(problem)];
    const bool has_moved = set_as.size() == 1 && !in_place.contains(*set_as.begin());
    returned[has_moved ? *set_as.begin() : problem.number].push_back(&problem);
  }
  return returned;
}

class Marker {
 public:
  Marker(const Sheet& sheet, GradeOptions options) : sheet_(sheet), options_(options) {}

  Marks mark_alone() {
    for (const Problem& problem : sheet_.problems) add(sheet_, problem, grade(problem, options_));
    if (sheet_.problems.empty())
      report(sheet_, {}, "there is no problem here; one starts like `1. type: fun x -> x`");
    return std::move(marks_);
  }

  Marks mark_against(const Sheet& original) {
    Returned returned = match_problems(sheet_, original);
    if (sheet_.source && returned.empty())
      report(sheet_, {}, "no numbered problem was found; a sheet must be saved as plain text",
             lang::Severity::Warning);
    std::map<std::uint32_t, int> times_set;
    for (const Problem& problem : original.problems) {
      if (++times_set[problem.number] == 2)
        report(original, problem.span, fmt::format("two problems have the number {}", problem.number));
      add(original, problem, mark_returned(problem, returned[problem.number]));
    }
    for (const auto& [number, copies] : returned) {
      if (times_set.contains(number)) continue;
      report(sheet_, copies[0]->span, fmt::format("no problem {} was set, so it is not marked", number),
             lang::Severity::Warning);
    }
    if (original.problems.empty()) report(original, {}, "there is no problem here to mark against");
    return std::move(marks_);
  }

 private:
  // `copies` are the student's problems of this number. Of several, the blank ones do no harm.
  Mark mark_returned(const Problem& set, std::vector<const Problem*> copies) {
    if (copies.size() > 1)
      std::erase_if(copies, [](const Problem* copy) { return trimmed(copy->answer).empty(); });
    Mark mark = grade_answer(set, copies.size() == 1 ? *copies[0] : Problem(), options_);
    if (!mark.is_judged) return mark;
    if (copies.size() > 1) {
      mark.verdict = Verdict::Unreadable;
      mark.feedback = "this number is answered more than once";
    } else if (copies.size() == 1 && mark.verdict == Verdict::Blank && !copies[0]->fault.empty() &&
               !copies[0]->question.empty()) {
      mark.verdict = Verdict::Unreadable;
      mark.feedback = "an answer goes after `answer:`";
    } else if (copies.size() == 1 && was_edited(set, *copies[0])) {
      if (!mark.feedback.empty()) mark.feedback += "; ";
      mark.feedback += mark.verdict == Verdict::Blank
                           ? "the problem was changed; an answer goes after `answer:`"
                           : "the problem was changed, and is marked as it was set";
    }
    return mark;
  }

  void add(const Sheet& home, const Problem& problem, Mark mark) {
    if (!mark.is_judged) report(home, problem.span, mark.feedback);
    // A code page cannot be told from its bytes, and Greek letters may have been lost in the guess.
    if (mark.verdict == Verdict::Unreadable && sheet_.source && sheet_.source->single_byte() &&
        !std::exchange(has_warned_, true))
      report(sheet_, {}, "this sheet was read as Windows-1252; if it is not, save it as UTF-8",
             lang::Severity::Warning);
    marks_.problems.push_back(std::move(mark));
  }

  void report(const Sheet& home, lang::Span span, std::string message,
              lang::Severity severity = lang::Severity::Error) {
    marks_.diagnostics.push_back({lang::DiagnosticKind::Syntax, span, std::move(message), severity,
                                  home.source ? home.source : source_from("")});
  }

  const Sheet& sheet_;
  GradeOptions options_;
  Marks marks_;
  bool has_warned_ = false;
};

}  // namespace

Mark grade(const Problem& problem, GradeOptions options) { return grade_answer(problem, problem, options); }

void require_sound(const Sheet& sheet) {
  const auto refuse = [&](lang::Span span, std::string_view why) {
    throw lang::Refusal(
        lang::DiagnosticKind::Syntax, {},
        fmt::format("{}, line {}: {}", sheet.source->name(), sheet.source->position(span.begin).line, why));
  };
  for (const lang::Diagnostic& diagnostic : grade(Sheet(), &sheet).diagnostics)
    refuse(diagnostic.span, diagnostic.message);
  for (const Problem& problem : sheet.problems) {
    if (problem.kind != Kind::Term || trimmed(problem.answer).empty()) continue;
    if (const Mark mark = grade(problem); mark.verdict != Verdict::Correct)
      refuse(problem.span, fmt::format("this answer cannot be the key: {}", mark.feedback));
  }
}

Marks grade(const Sheet& sheet, const Sheet* original, GradeOptions options) {
  Marker marker(sheet, options);
  return original == nullptr ? marker.mark_alone() : marker.mark_against(*original);
}

}  // namespace mgu::teach
