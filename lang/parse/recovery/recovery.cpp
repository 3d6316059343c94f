#include "lang/parse/recovery/recovery.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/lex/layout.hpp"
#include "lang/lex/token_roles.hpp"
#include "lang/parse/causes/syntax_error.hpp"
#include "lang/parse/entries.hpp"
#include "lang/parse/recovery/extent.hpp"

namespace mgu::lang {
namespace {

Entry entry_around(const ParseState& in, const ItemStart& start) {
  return in.drafts()[start.drafts - 1].kind == Kind::Signature ? Entry::Interface : Entry::Implementation;
}

// The parser has read on into the next item, so this one is read again as if the text ended with it.
Diagnostic explain_alone(const ParseState& in, const BrokenText& text, const Extent& extent) {
  Parsed scratch;
  scratch.tree.source = in.tree().source;
  Names names;
  ParseState alone(scratch, names, in.dialect(), text.span);
  try {
    read_text(alone, text.entry);
  } catch (const UnexpectedToken& unexpected) {
    return explain(alone, unexpected.wanted, text);
  } catch (const Refusal& refusal) {
    return refusal.diagnostic;
  }
  return explain_run_on(alone, text, extent.tokens.back(), extent.next);
}

void report(ParseState& in, const ItemStart& start, Diagnostic error) {
  std::vector<Diagnostic>& diagnostics = in.result().diagnostics;
  diagnostics.erase(diagnostics.begin() + static_cast<std::ptrdiff_t>(start.diagnostics), diagnostics.end());
  diagnostics.push_back(std::move(error));
  if (++in.broken_items < max_broken_items) return;
  throw Refusal({DiagnosticKind::Limit, diagnostics.back().span,
                 fmt::format("reading stops here, at the limit of {} errors", max_broken_items),
                 Severity::Warning});
}

}  // namespace

bool ends_item(ParseState& in, const ItemStart& start, TokenKind closer) {
  const Token next = in.current();
  const Source& source = in.source();
  const auto is_indented = [&] { return column_of(source, next) > column_of(source, start.first); };
  if (next.is<"let">()) {
    const bool is_in_first_column = source.text()[next.span.begin - 1] == '\n';
    return is_in_first_column || !starts_line(source, next) || !is_indented() ||
           !has_own_in(source, in.dialect(), next);
  }
  if (starts_item(next) || next.is<"#">() || next.kind == closer || next.kind == TokenKind::EndOfText)
    return true;
  // What follows is a mistake. It is one of its own if it starts a line as an item would.
  const bool can_lead =
      next.kind == TokenKind::Invalid || next.is<"rec">() || starts_value(next) || starts_long_form(next);
  return can_lead && starts_line(source, next) && !is_indented();
}

void recover(ParseState& in, const ItemStart& start, Wanted wanted) {
  const std::uint32_t failure = in.current().span.begin;
  const Extent extent = extent_of_item(in.source(), in.dialect(), start.first, failure, start.drafts > 1);
  const Span span{start.first.span.begin, extent.tokens.back().span.end};
  const BrokenText text{span, entry_around(in, start), start.may_be_expression, start.height};
  const bool has_run_on =
      failure >= span.end && extent.next.kind != TokenKind::EndOfText && !extent.next.is<";;", "end">();
  const bool is_first_error = in.broken_items == 0 || in.result().diagnostics.size() > start.diagnostics;
  if (is_first_error) in.result().ended_early = ended_early(in);

  report(in, start, has_run_on ? explain_alone(in, text, extent) : explain(in, wanted, text));
  in.jump_to(span.end, extent.tokens.back());
  in.replace_with_error(start, names_defined_by(in.source(), extent.tokens));
}

void reject_misuse(ParseState& in, const ItemStart& start) {
  const auto is_unsupported = [](const Draft& draft) { return draft.unsupported != nullptr; };
  if (in.misuse()->span.begin < start.first.span.begin) return;
  if (std::any_of(in.drafts().rbegin(), in.drafts().rend(), is_unsupported)) return;
  if (!in.recovers) throw Refusal(*in.misuse());
  report(in, start, *in.misuse());
  const Span span{start.first.span.begin, in.previous().span.end};
  in.replace_with_error(start, names_defined_by(in.source(), tokens_in(in.source(), in.dialect(), span)));
}

bool ended_early(const ParseState& in) {
  if (in.current().kind == TokenKind::Invalid) return in.lexer().error()->ended_early;
  return in.current().kind == TokenKind::EndOfText;
}

}  // namespace mgu::lang
