// What the page can ask of the C++: one JSON request, one JSON answer. src/answers.ts has the shapes.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "lang/text/stack.hpp"
#include "service/json/reports.hpp"
#include "service/json/teaching.hpp"
#include "service/json/terms.hpp"
#include "service/terms/request.hpp"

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

// The names that the program defines at its top level, which are what can be explained.
std::string definitions_answer(Fields request) {
  lang::Names names;
  const lang::Tree tree = lang::parse(source_in(request, "program"), names, options_in(request).dialect,
                                      lang::Entry::Implementation)
                              .tree;
  std::vector<std::string_view> defined;
  if (tree.root == lang::no_node) return service::json_line(nullptr);
  for (const lang::NodeId phrase : tree.children(tree.root)) {
    if (tree[phrase].kind != lang::Kind::LetItem) continue;
    for (const lang::NodeId binding : tree.children(phrase)) {
      for (const lang::NodeId binder : lang::binders_of(tree, tree.child(binding, 0))) {
        defined.push_back(names.text(tree[binder].name));
      }
    }
  }
  return service::json_line(defined);
}

std::string subject_answer(Fields request, bool derives) {
  const teach::Subject subject{source_in(request, "program"), optional_field(request, "definition")};
  infer::Session session(options_in(request));
  return derives ? service::derive_json(*subject.source, teach::derive(session, subject))
                 : service::explain_json(*subject.source,
                                         teach::explain(session, subject, teach::Detail::States));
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
  constexpr std::size_t sheet_size = 6;
  const std::uint64_t seed = std::stoull(field(request, "seed"));
  const teach::Sheet sheet = teach::generate_sheet({.seed = seed / sheet_size,
                                                    .count = sheet_size,
                                                    .kinds = {kind_in(request)},
                                                    .level = std::stoi(field(request, "level"))});
  const teach::Problem& problem = sheet.problems.at(seed % sheet_size);
  return service::json_line({{"question", problem.question}, {"answer", problem.answer}});
}

std::string grade_answer(Fields request) {
  const teach::Problem problem{.number = 1,
                               .kind = kind_in(request),
                               .question = field(request, "question"),
                               .answer = field(request, "answer"),
                               .vars = optional_field(request, "vars")};
  const teach::Mark mark =
      teach::grade(problem, {.reveals = field(request, "reveal") == "yes", .ascii = true});
  return service::json_line({{"task", task_of(problem.kind)},
                             {"verdict", name_of(mark.verdict)},
                             {"feedback", mark.feedback},
                             {"judged", mark.is_judged},
                             {"answer", mark.answer}});
}

std::string answer_to(Fields request) {
  const std::string command = field(request, "command");
  if (command == "check") return check_answer(request);
  if (command == "definitions") return definitions_answer(request);
  if (command == "explain" || command == "derive") return subject_answer(request, command == "derive");
  if (command == "unify") return unify_answer(request);
  if (command == "exercise") return exercise_answer(request);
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
