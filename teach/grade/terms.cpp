// Marks a term for a type.
#include <fmt/format.h>

#include <unordered_set>

#include "lang/text/stack.hpp"
#include "teach/grade/answer.hpp"
#include "teach/grade/reading/clauses.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using Syntax = lang::Kind;

bool can_fail(const lang::Tree& tree, lang::NodeId pattern) {
  lang::check_stack(tree[pattern].span);
  const auto parts = tree.children(pattern);
  switch (tree[pattern].kind) {
    case Syntax::Variable:
    case Syntax::Wildcard:
    case Syntax::Unit: return false;
    case Syntax::Annotated:
    case Syntax::Alias: return can_fail(tree, parts[0]);
    case Syntax::Tuple:
      return std::any_of(parts.begin(), parts.end(), [&](lang::NodeId part) { return can_fail(tree, part); });
    default: return true;
  }
}

// Whether some case takes anything, or two cases take both forms of a list or a bool.
bool covers_all(const lang::Tree& tree, std::span<const lang::NodeId> cases) {
  std::unordered_set<std::string_view> forms;
  for (const lang::NodeId each : cases) {
    if (tree.children(each).size() > 2) continue;  // a guard
    const lang::NodeId pattern = tree.child(each, 0);
    const auto parts = tree.children(pattern);
    const Syntax kind = tree[pattern].kind;
    if (!can_fail(tree, pattern)) return true;
    if (kind == Syntax::Bool) forms.insert(lang::literal_text(tree, pattern));
    if (kind == Syntax::List && parts.empty()) forms.insert("[]");
    if (kind == Syntax::Cons && !can_fail(tree, parts[0]) && !can_fail(tree, parts[1])) forms.insert("::");
  }
  return forms.size() > 1;
}

// A term could have any type by failing, or by a match that leaves out a case.
std::optional<std::string_view> objection_to(const lang::Tree& tree, lang::NodeId node) {
  const auto parts = tree.children(node);
  switch (tree[node].kind) {
    case Syntax::Let:
      return tree[node].has(lang::Flag::Recursive) ? std::optional("recursion") : std::nullopt;
    case Syntax::Match:
    case Syntax::Function:
      if (covers_all(tree, parts.subspan(tree[node].kind == Syntax::Match ? 1 : 0))) return std::nullopt;
      return "a pattern that can fail, unless a plain case covers the rest";
    case Syntax::Fun:
    case Syntax::Binding:
      for (const lang::NodeId pattern : parts.first(parts.size() - 1)) {
        if (can_fail(tree, pattern)) return "a pattern that can fail";
      }
      return std::nullopt;
    case Syntax::Assert:
    case Syntax::Try:
    case Syntax::ExceptionPattern:
    case Syntax::LetException: return "exceptions";
    case Syntax::While:
    case Syntax::For: return "a loop";
    case Syntax::Array:
    case Syntax::Lazy:
    case Syntax::Construct:
    case Syntax::Record:
    case Syntax::RecordWith:
    case Syntax::GetField:
    case Syntax::SetField:
    case Syntax::LocalOpen:
    case Syntax::LetModule: return "the library";
    default: return std::nullopt;
  }
}

// Puts `_` for each type that is written in the term.
void erase_annotations(lang::Tree& tree) {
  for (std::uint32_t index = 0; index < tree.size(); ++index) {
    if (tree[lang::NodeId{index}].kind == Syntax::Annotated)
      tree[tree.child(lang::NodeId{index}, 1)].kind = Syntax::TypeWildcard;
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

bool has_function(std::string_view text) {
  constexpr auto starts = std::to_array<std::string_view>({"λ", "\\", "fun ", "fn ", "function ", "let "});
  const bool has_arrow =
      text.find("->") != std::string_view::npos || text.find_first_of(".=") != std::string_view::npos;
  return has_arrow && std::any_of(starts.begin(), starts.end(), [&](std::string_view start) {
           return text.find(start) != std::string_view::npos;
         });
}

// Where the term starts, after a label such as "The term is" or `e :`.
std::size_t start_of_term(std::string_view answer) {
  for (const std::size_t end : label_ends(answer)) {
    const std::string_view label = answer.substr(0, end);
    std::vector<std::string> words = words_of(label);
    const bool is_announced = !words.empty() && words.front() != "function" && announces(words.back());
    std::erase_if(words, announces);
    const bool has_signs =
        label.find_first_of("(\\>.") != std::string_view::npos || label.find("λ") != std::string_view::npos;
    if (!has_signs && words.empty() && is_announced && !label.ends_with("function")) return end;
    if (!has_signs && starts_as_prose(label) && !has_function(answer.substr(0, end + 1)) &&
        label.ends_with(':') && !label.ends_with("::") &&
        !is_among(first_word(trimmed(label)), {"fun", "fn", "let"}))
      return end;
  }
  return 0;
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

// An expression, or a definition as OCaml, Haskell or Standard ML writes it.
lang::Tree read_term(Typer& typer, std::string_view text) {
  try {
    std::string_view body = trimmed(text);
    const bool is_standard_ml = is_among(first_word(body), {"fun", "val"});
    if (is_standard_ml) body.remove_prefix(3);
    const std::string_view head = body.substr(0, body.find('='));
    const bool is_definition = head.size() < body.size() && !body.substr(head.size()).starts_with("=>") &&
                               head.find_first_of("\\>.") == std::string_view::npos &&
                               !has_function(body.substr(0, head.size() + 1));
    if (is_definition) return typer.parse(fmt::format("let {}", body), lang::Entry::Problem);
  } catch (
      const lang::Refusal&) {  // NOLINT(bugprone-empty-catch): the error as it was written is the one to show
  }
  return typer.parse(text, lang::Entry::Problem);
}

}  // namespace

Mark grade_term(TypeQuestion& question, const Answer& answer) {
  const std::string_view all = answer.text();
  if (!has_function(all) && trimmed(all) != "false" && answer.denies())
    return {Verdict::Wrong, "the answer must be a term"};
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
    const bool is_program = has_function(text.substr(0, end)) && tree[tree.root].kind != Syntax::Apply;
    mark = {is_program ? Verdict::Wrong : Verdict::Unreadable,
            fmt::format("the term is not closed: {}", typing.unbound->message)};
  }
  return mark;
}

}  // namespace mgu::teach
