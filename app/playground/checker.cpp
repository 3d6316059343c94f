// What the page can ask of the C++: one JSON request, one JSON answer. src/answers.ts has the shapes.
#include <fmt/format.h>

#include <map>
#include <nlohmann/json.hpp>

#include "infer/verdict.hpp"
#include "lang/text/stack.hpp"
#include "service/editing/completion.hpp"
#include "service/editing/hover.hpp"
#include "service/editing/outline.hpp"
#include "service/json/reports.hpp"
#include "service/json/teaching.hpp"
#include "service/json/terms.hpp"
#include "service/terms/request.hpp"
#include "teach/marks.hpp"

namespace mgu::app {
namespace {

using Fields = const nlohmann::ordered_json&;

std::string field(Fields request, const char* name) { return request.value(name, ""); }

std::optional<std::string> optional_field(Fields request, const char* name) {
  std::string text = field(request, name);
  return text.empty() ? std::nullopt : std::optional(std::move(text));
}

lang::SourcePtr source_in(Fields request, const char* name) {
  return std::make_shared<const lang::Source>("<input>", field(request, name));
}

infer::Options options_in(Fields request) {
  infer::Options options{.toplevel = true};
  options.dialect = field(request, "dialect") == "ocaml" ? lang::Dialect::OCaml : lang::Dialect::Textbook;
  if (field(request, "style") == "greek") options.style = infer::Style::Greek;
  if (field(request, "style") == "apl") options.style = infer::Style::Apl;
  return options;
}

std::string check_answer(Fields request) {
  const lang::SourcePtr source = source_in(request, "program");
  return service::check_json(source->name(), source.get(),
                             infer::check_program(source, options_in(request), {}));
}

service::Buffer buffer_in(Fields request) { return {source_in(request, "program"), options_in(request)}; }

// In bytes.
std::uint32_t cursor_in(Fields request, const service::Buffer& buffer) {
  return std::min(static_cast<std::uint32_t>(std::stoul(field(request, "offset"))), buffer.whole().end);
}

std::string hover_answer(Fields request) {
  const service::Buffer buffer = buffer_in(request);
  const std::optional<service::Hover> hover = service::hover_at(buffer, cursor_in(request, buffer));
  if (!hover) return service::json_line(nullptr);
  return service::json_line({{"span", service::to_json(*buffer.source, hover->span)},
                             {"text", hover->text},
                             {"instance", hover->instance}});
}

std::string completion_answer(Fields request) {
  const service::Buffer buffer = buffer_in(request);
  const service::Completions found = service::completions_at(buffer, cursor_in(request, buffer));
  auto candidates = nlohmann::ordered_json::array();
  for (const service::Candidate& each : found.candidates)
    candidates.push_back({{"word", each.word}, {"type", each.type}});
  return service::json_line(
      {{"typed", service::to_json(*buffer.source, found.typed)}, {"candidates", candidates}});
}

// The text of a file, from two digits for each of its bytes.
std::string decode_answer(Fields request) {
  const std::string digits = field(request, "hexadecimal");
  std::string bytes;
  for (std::size_t at = 0; at < digits.size(); at += 2)
    bytes += static_cast<char>(std::stoi(digits.substr(at, 2), nullptr, 16));
  return service::json_line(lang::Source("", std::move(bytes)).text());
}

// The names that the program defines at its top level, which are what can be explained.
std::string definitions_answer(Fields request) {
  std::vector<std::string> defined;
  for (const service::Symbol& symbol : service::symbols_in(buffer_in(request))) {
    if (symbol.is_value()) defined.push_back(symbol.name);
  }
  return service::json_line(defined);
}

teach::Method method_in(Fields request) {
  return teach::method_named(field(request, "method")).value_or(teach::Method::Plain);
}

std::string subject_answer(Fields request, bool derives) {
  const teach::Subject subject{source_in(request, "program"), optional_field(request, "definition")};
  std::map<const infer::Session*, std::string> answers;
  const infer::Verdict verdict =
      infer::judge(options_in(request), std::nullopt, [&](infer::Session& session) {
        const auto keep = [&](const auto& work, auto json) {
          answers[&session] = json(*subject.source, work);
          return work.report;
        };
        return derives ? keep(teach::derive(session, subject, method_in(request)), service::derive_json)
                       : keep(teach::explain(session, subject, teach::Detail::States), service::explain_json);
      });
  return answers.at(verdict.session.get());
}

std::string unify_answer(Fields request) {
  service::Request problem{
      .texts = {}, .variables = optional_field(request, "variables"), .output = service::Output::Data};
  problem.distinguish = field(request, "rename") == "yes";
  if (field(request, "notation") == "words") problem.notation = unify::Notation::Words;
  if (field(request, "notation") == "chars") problem.notation = unify::Notation::Chars;
  if (field(request, "algorithm") == "rules") problem.algorithm = service::Algorithm::Rules;
  if (field(request, "algorithm") == "robinson") problem.algorithm = service::Algorithm::Robinson;
  return service::term_report_json(
      service::run_on_sources(service::run_unify, problem, std::array{source_in(request, "terms")}));
}

teach::Kind kind_in(Fields request) { return teach::kind_named(field(request, "kind")).value(); }

// A sheet varies its problems on purpose, so the seed picks both a sheet and a place on it.
std::string exercise_answer(Fields request) {
  constexpr std::size_t sheet_size = 7;
  const std::uint64_t seed = std::stoull(field(request, "seed"));
  const teach::Sheet sheet = teach::generate_sheet({.seed = seed / sheet_size,
                                                    .count = sheet_size,
                                                    .kinds = {kind_in(request)},
                                                    .level = std::stoi(field(request, "level"))});
  const teach::Problem& problem = sheet.problems.at(seed % sheet_size);
  return service::json_line({{"question", problem.question}, {"answer", problem.answer}});
}

teach::Problem problem_in(Fields request) {
  teach::Problem problem{.number = 1,
                         .kind = kind_in(request),
                         .question = field(request, "question"),
                         .answer = field(request, "answer")};
  problem.vars = optional_field(request, "vars");
  if (problem.kind == teach::Kind::Derive) problem.method = method_in(request);
  return problem;
}

std::string grade_answer(Fields request) {
  const teach::Problem problem = problem_in(request);
  const teach::Mark mark =
      teach::grade(problem, {.reveals = field(request, "reveal") == "yes", .ascii = true});
  auto lines = nlohmann::ordered_json::array();
  for (const teach::LineMark& line : mark.lines) {
    lines.push_back({{"line", line.line}, {"verdict", name_of(line.verdict)}, {"reason", line.reason}});
  }
  return service::json_line(
      {{"task", problem.kind == teach::Kind::Derive ? task_of(problem.method) : task_of(problem.kind)},
       {"verdict", name_of(mark.verdict)},
       {"feedback", mark.feedback},
       {"judged", mark.is_judged},
       {"answer", mark.answer},
       {"lines", lines}});
}

std::string answer_to(Fields request) {
  const std::string command = field(request, "command");
  if (command == "check") return check_answer(request);
  if (command == "hover") return hover_answer(request);
  if (command == "complete") return completion_answer(request);
  if (command == "decode") return decode_answer(request);
  if (command == "definitions") return definitions_answer(request);
  if (command == "explain" || command == "derive") return subject_answer(request, command == "derive");
  if (command == "unify") return unify_answer(request);
  if (command == "exercise") return exercise_answer(request);
  if (command == "start") return service::json_line(teach::first_line(problem_in(request)));
  if (command == "grade") return grade_answer(request);
  throw std::invalid_argument(fmt::format("there is no command `{}`", command));
}

// Holds the request, and then the answer.
std::string exchange;

}  // namespace

// The page writes a request into this room, and then calls `answer`.
extern "C" char* room_for_request(std::size_t size) {
  exchange.resize(size);
  return exchange.data();
}

// What cannot be judged at all is answered with {"refusal": {"diagnostics": [...]}}.
extern "C" const char* answer() {
  const auto refuse = [](const lang::Diagnostic& why) {
    exchange = fmt::format(R"({{"refusal": {}}})", service::term_error_json(why));
  };
  try {
    lang::on_large_stack([] { exchange = answer_to(nlohmann::ordered_json::parse(exchange)); });
  } catch (const lang::Refusal& refusal) {
    refuse(refusal.diagnostic);
  } catch (const std::bad_alloc&) {
    refuse({lang::DiagnosticKind::Limit, {}, "the limit on memory was reached"});
  } catch (const std::exception& error) {
    refuse({lang::DiagnosticKind::Limit, {}, error.what()});
  }
  return exchange.c_str();
}

}  // namespace mgu::app
