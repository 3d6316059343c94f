// Marks a term for a type.
#include <fmt/format.h>

#include "infer/cases/warnings.hpp"
#include "infer/typed.hpp"
#include "lang/syntax/views.hpp"
#include "teach/grade/answer.hpp"
#include "teach/grade/reading/clauses.hpp"
#include "teach/grade/reading/tidy.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

// What would let a term have any type, or lean on the library.
std::optional<std::string_view> objection_to(const lang::Tree& tree, lang::NodeId node) {
  using Form = lang::ExpressionKind;
  if (tree[node].kind == lang::Kind::ExceptionPattern) return "exceptions";
  if (!lang::is_expression(tree[node].kind)) return std::nullopt;
  switch (lang::expression_kind(tree[node].kind)) {
    case Form::Let:
      return lang::view::Let(tree, node).is_recursive ? std::optional("recursion") : std::nullopt;
    case Form::Fix: return "recursion";
    case Form::Assert:
    case Form::Try:
    case Form::LetException: return "exceptions";
    case Form::While:
    case Form::For: return "a loop";
    case Form::Array:
    case Form::Lazy:
    case Form::Construct:
    case Form::Record:
    case Form::RecordWith:
    case Form::GetField:
    case Form::SetField:
    case Form::LocalOpen:
    case Form::LetOpen:
    case Form::LetModule:
    case Form::LetOperator:
    case Form::Unsupported: return "the library";
    case Form::Int:
    case Form::Int32:
    case Form::Int64:
    case Form::NativeInt:
    case Form::Float:
    case Form::Char:
    case Form::String:
    case Form::Bool:
    case Form::Unit:
    case Form::Variable:
    case Form::Tuple:
    case Form::List:
    case Form::Cons:
    case Form::Annotated:
    case Form::Fun:
    case Form::Function:
    case Form::Apply:
    case Form::If:
    case Form::Sequence:
    case Form::Match: break;
  }
  return std::nullopt;
}

// A match that fails can have any type too. The term is well typed.
bool leaves_out_a_case(infer::Environment& environment, const lang::Tree& tree) {
  std::vector<lang::Diagnostic> warnings;
  infer::TypedPhrase typed(environment, tree, tree.root);
  infer::CaseChecker(environment.world, warnings).check(tree, typed.constraints().matches, typed.choices());
  return std::any_of(warnings.begin(), warnings.end(), [](const lang::Diagnostic& warning) {
    return warning.kind != lang::DiagnosticKind::UnusedCase;
  });
}

// Puts `_` for each type that is written in the term.
void erase_annotations(lang::Tree& tree) {
  for (std::uint32_t index = 0; index < tree.size(); ++index) {
    if (lang::view::Annotated::fits(tree, lang::NodeId{index}))
      tree[lang::view::Annotated(tree, lang::NodeId{index}).type].kind = lang::Kind::TypeWildcard;
  }
}

bool has_only_arrows_and_tuples(TypeTable& table, Type type) {
  bool only = true;
  table.store.walk(type, unify::every_term, [&](Type part) {
    only = only && is_among(table.constructor_of(part), {"", TypeTable::arrow, TypeTable::tuple});
  });
  return only;
}

Mark judge_term(TypeQuestion& question, Typer& typer, lang::Tree& tree, const Typing& typing) {
  for (std::uint32_t index = 0; index < tree.size(); ++index) {
    if (const auto banned = objection_to(tree, lang::NodeId{index}))
      return {Verdict::Wrong, fmt::format("the term may not use {}", *banned)};
  }
  if (!typing.library_name.empty())
    return {Verdict::Wrong, fmt::format("the term may not use the library's `{}`", typing.library_name)};
  if (!typing.type) return {Verdict::Wrong, "this term has no type"};
  if (leaves_out_a_case(typer.session().environment(), tree))
    return {Verdict::Wrong,
            "the term may not use a pattern that can fail, unless other cases cover the rest"};

  unify::TermStore& store = question.table.store;
  const bool fits = unify::is_instance_of(store, question.type, *typing.type);
  const bool is_instance = unify::is_instance_of(store, *typing.type, question.type);
  if (!fits || !is_instance) {
    const std::string own =
        fmt::format("this term's principal type is `{}`", excerpt(question.table.print(*typing.type), 80));
    if (is_instance) return {Verdict::NotMostGeneral, own + ", only an instance of the one asked for"};
    return {Verdict::Wrong, fits ? own + ", more general than the one asked for" : own};
  }
  // Where a term alone can force the type, an annotation may not do that work.
  if (has_only_arrows_and_tuples(question.table, question.type)) {
    erase_annotations(tree);
    const std::optional<Type> bare = typer.infer(tree).type;
    if (!bare || !unify::are_variants(store, *bare, question.type))
      return {Verdict::Wrong, "only its annotations give the term this type"};
  }
  return {Verdict::Correct};
}

std::size_t first_function_in(std::string_view text) {
  std::size_t first = text.starts_with("function ") ? 0 : std::string_view::npos;
  for (const std::string_view start : {"λ", "\\", "fun ", "fn ", "let "})
    first = std::min(first, text.find(start));
  return first == std::string_view::npos ? text.find("function ") : first;
}

bool has_function(std::string_view text) {
  const std::size_t first = first_function_in(text);
  return first != std::string_view::npos &&
         (text.find_first_of(">=", first) != std::string_view::npos ||
          text.find("→") != std::string_view::npos || text.find("λ") != std::string_view::npos ||
          text.find('\\') != std::string_view::npos);
}

// Where the term starts, after Haskell's signature, or a label such as "The term is" or `M =`.
std::size_t start_of_term(std::string_view answer) {
  const std::string_view text = trimmed(answer);
  const auto indent = static_cast<std::size_t>(text.data() - answer.data());
  const std::string_view name = text.substr(0, text.find(' '));
  if (const std::size_t next_line = text.find('\n'); next_line != std::string_view::npos &&
                                                     text.substr(name.size()).starts_with(" :") &&
                                                     trimmed(text.substr(next_line)).starts_with(name))
    return indent + next_line;
  if (!has_function(text)) return 0;
  const std::string_view label = text.substr(0, first_function_in(text));
  const bool is_named = unify::is_capitalised(label) || label.find('=') == std::string_view::npos;
  const bool is_code =
      label.find_first_of("([") != std::string_view::npos || is_among(opening_word(label), {"if", "match"});
  return is_named && !is_code ? indent + label.size() : 0;
}

// Where it may end, the last place first. Remarks may follow it, but no other term.
std::vector<std::size_t> ends_of_term(std::string_view text) {
  constexpr std::size_t most = 8;
  std::vector<std::size_t> ends{text.size()};
  const std::vector<Clause> clauses = clauses_of(text);
  for (std::size_t index = clauses.size(); index > 1 && ends.size() < most; --index) {
    const Clause& remark = clauses[index - 1];
    if (remark.role != Clause::Role::Reason && (has_function(remark.text) || !is_prose(remark.text))) break;
    const std::string_view before = clauses[index - 2].text;
    ends.push_back(static_cast<std::size_t>(before.data() - text.data()) + before.size());
  }
  return ends;
}

// An expression, or a definition as OCaml, Haskell or Standard ML writes it. Its type may follow.
lang::Tree read_term(Typer& typer, std::string_view text) {
  try {
    std::string_view body = trimmed(text);
    const bool is_standard_ml = is_among(opening_word(body), {"fun", "val"});
    if (is_standard_ml) body.remove_prefix(3);
    const std::string_view head = body.substr(0, body.find('='));
    const bool is_definition = head.size() < body.size() && !body.substr(head.size()).starts_with("=>") &&
                               head.find_first_of("\\>.") == std::string_view::npos &&
                               !has_function(body.substr(0, head.size() + 1));
    if (is_definition) return typer.parse(fmt::format("let {}", body), lang::Entry::Problem);
    if (text.find(" : ") != std::string_view::npos) return typer.parse(fmt::format("({})", text));
  } catch (const lang::Refusal&) {  // NOLINT(bugprone-empty-catch)
    // The error in the text as it was written is the one to show.
  }
  return typer.parse(text, lang::Entry::Problem);
}

Mark mark_term(TypeQuestion& question, const Answer& answer, std::string_view all) {
  const std::size_t start = start_of_term(all);
  const std::string_view text = all.substr(start);
  for (const Clause& clause : clauses_of(text)) {
    if (clause.role == Clause::Role::Alternative && (has_function(clause.text) || is_denial(clause.text))) {
      return answer.unreadable({"this is a second answer, and only one may be given",
                                static_cast<std::size_t>(clause.text.data() - all.data())});
    }
  }

  // Words after a term parse as its arguments, so the term is the longest part that is closed.
  Typer typer(question.table);
  Mark mark{Verdict::Unreadable};
  for (const std::size_t end : ends_of_term(text)) {
    lang::Tree tree;
    try {
      tree = read_term(typer, text.substr(0, end));
    } catch (const lang::Refusal& refusal) {
      if (mark.verdict != Verdict::Wrong)
        mark = answer.unreadable({refusal.what(), refusal.diagnostic.span.begin}, start);
      continue;
    }
    const Typing typing = typer.infer(tree);
    if (!typing.unbound) return judge_term(question, typer, tree, typing);
    // A long name that nothing binds may be a word of a remark.
    const lang::Span name = typing.unbound->span;
    const bool is_program = has_function(text.substr(0, end)) && name.end - name.begin < 3;
    mark = {is_program ? Verdict::Wrong : Verdict::Unreadable,
            fmt::format("the term is not closed: {}", typing.unbound->message)};
  }
  return mark;
}

}  // namespace

Mark grade_term(TypeQuestion& question, const Answer& answer) {
  const std::string_view all = answer.text();
  if (!has_function(all) && trimmed(all) != "false" && answer.denies())
    return {Verdict::Wrong, "the answer must be a term"};
  Mark mark = mark_term(question, answer, all);
  // In `λxs.`, there may be one name or two.
  if (const std::string apart = with_letters_apart(all); mark.verdict != Verdict::Correct && apart != all) {
    if (Mark other = mark_term(question, answer, apart); other.verdict == Verdict::Correct) return other;
  }
  return mark;
}

}  // namespace mgu::teach
