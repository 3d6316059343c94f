// Marks a type for a term, and a term for a type.
#include <fmt/format.h>

#include <unordered_set>

#include "lang/text/stack.hpp"
#include "teach/grade/answer.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"
#include "teach/types/parser.hpp"

namespace mgu::teach {
namespace {

using Syntax = lang::Kind;

// The toplevel's `- : t = <fun>` and `val f : t` will do too.
Type read_type(TypeTable& table, const Passage& passage) {
  std::string_view text = passage.text;
  if (trimmed(text).ends_with("= <fun>")) text = text.substr(0, text.rfind('='));
  const bool has_label = trimmed(text).starts_with('-') || trimmed(text).starts_with("val ");
  TypeParser parser(table, text, has_label ? text.find(':') + 1 : 0);
  const Type type = parser.scheme().type;
  if (parser.lexer().peek().kind != unify::TokenKind::End) parser.lexer().expected("`->`, `*` or the end");
  return type;
}

bool is_library_constructor(std::string_view name) {
  return is_among(name, {"list", "option", "ref", "array", "lazy_t"}) ||
         name.find('.') != std::string_view::npos;
}

// A word after a type reads as a constructor, which the student may not have meant.
std::string remark_on_words(TypeTable& table, Type given) {
  std::string remark;
  table.store.walk(given, unify::every_term, [&](Type part) {
    const std::string_view name = table.constructor_of(part);
    if (!remark.empty() || table.store.arguments(part).size() != 1 || is_library_constructor(name)) return;
    remark = fmt::format("; `{}` was read as a type constructor", excerpt(name));
  });
  return remark;
}

// How an instance falls short of the general type, in the instance's own words.
std::string loss_of_generality(TypeTable& table, Type general, Type instance) {
  const unify::Equation pair{general, instance};
  const unify::Substitution chosen = unify::match(table.store, {&pair, 1}).substitution;
  std::unordered_map<Type, int> uses;
  for (const auto& [variable, type] : chosen) {
    const std::string shown = excerpt(table.print(type));
    if (!table.store.is_variable(type)) return fmt::format("it has `{}` where any type would do", shown);
    if (++uses[type] > 1) return fmt::format("it uses `{}` for two types that need not be the same", shown);
  }
  return "it is less general";
}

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

Mark judge_term(TypeQuestion& question, Typer& typer, lang::Tree& tree) {
  for (std::uint32_t index = 0; index < tree.size(); ++index) {
    if (const auto banned = objection_to(tree, lang::NodeId{index}))
      return {Verdict::Wrong, fmt::format("the term may not use {}", *banned)};
  }
  const Typing typing = typer.infer(tree);
  if (typing.unbound)
    return {Verdict::Wrong, fmt::format("the term is not closed: {}", typing.unbound->message)};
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

}  // namespace

Mark grade_type(TermQuestion& question, const Answer& answer) {
  const std::optional<Type> principal = question.typing.type;
  if (answer.denies())
    return principal ? Mark{Verdict::Wrong, "the term does have a type"} : Mark{Verdict::Correct};
  const Passage passage = answer.whole();
  Type given = unify::no_term;
  try {
    given = read_type(question.table, passage);
  } catch (const unify::ReadError& error) {
    return answer.unreadable(error, passage.offset);
  }
  if (!principal || !unify::is_instance_of(question.table.store, given, *principal)) {
    const bool is_too_general = principal && unify::is_instance_of(question.table.store, *principal, given);
    if (is_too_general) return {Verdict::Wrong, "this is too general: the term demands more of its parts"};
    return {Verdict::Wrong, "the term does not have this type" + remark_on_words(question.table, given)};
  }
  if (unify::is_instance_of(question.table.store, *principal, given)) return {Verdict::Correct};
  return {Verdict::NotMostGeneral, fmt::format("this is only an instance of the principal type: {}",
                                               loss_of_generality(question.table, *principal, given))};
}

Mark grade_term(TypeQuestion& question, const Answer& answer) {
  if (answer.denies()) return {Verdict::Wrong, "the answer must be a term"};
  Typer typer(question.table);
  lang::Tree tree;
  try {
    tree = typer.parse(answer.text());
  } catch (const lang::Refusal& refusal) {
    return answer.unreadable({refusal.what(), refusal.diagnostic.span.begin});
  }
  return judge_term(question, typer, tree);
}

}  // namespace mgu::teach
