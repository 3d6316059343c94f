// The choices that the next few tokens do not settle. A rule asks these through `when`.
#pragma once

#include <algorithm>
#include <initializer_list>

#include "lang/parse/state.hpp"
#include "lang/text/encoding.hpp"

namespace mgu::lang::grammar {

// What has just been read. A form is read once, as the most general thing it could be, and examined after.

template <Kind... Kinds>
bool after_a(ParseState& in) {
  return ((in.top().kind == Kinds) || ...);
}

inline bool is_bare(const Node& node) { return !node.has(Flag::Parenthesised); }

// A constructor without its argument, which includes true, false, () and [].
inline bool after_constructor(ParseState& in) {
  return after_a<Kind::Construct, Kind::Bool, Kind::Unit, Kind::List>(in) && in.top().child_count == 0 &&
         is_bare(in.top());
}

// x, ( + ) or ( .%() )
inline bool after_name(ParseState& in) {
  const bool is_name =
      after_a<Kind::Variable>(in) || (after_a<Kind::Unsupported>(in) && in.previous().is<")">());
  return is_name && is_bare(in.top()) && in.top().span.end == in.previous().span.end;
}

inline bool after_plain_name(ParseState& in) {
  return after_a<Kind::Variable>(in) && in.top().span == in.previous().span;
}

inline bool after_simple_pattern(ParseState& in) {
  const bool compound = after_a<Kind::Tuple, Kind::Cons, Kind::Or, Kind::Alias, Kind::Lazy>(in) ||
                        (after_a<Kind::Construct>(in) && in.top().child_count > 0);
  return !compound || !is_bare(in.top());
}

// r.x, a.(i) or s.[i]
inline bool after_place(ParseState& in) {
  return (after_a<Kind::GetField>(in) || in.top().has(Flag::Indexing)) && is_bare(in.top());
}

// a.{i} or a.%(i)
inline bool after_unsupported_index(ParseState& in) {
  return after_a<Kind::Unsupported>(in) && in.previous().is<")", "]", "}">() && is_bare(in.top());
}

inline bool after_local_let(ParseState& in) {
  return after_a<Kind::Let>(in) || (after_a<Kind::Unsupported>(in) && in.last_passed_over() == Kind::Let);
}

inline bool after_type_name(ParseState& in) {
  return after_a<Kind::TypeApply>(in) && in.top().child_count == 0;
}

// What comes next, past a list of any length.

// The distance to the token after the M.N. of a path.
inline std::size_t past_qualifiers(ParseState& in) {
  std::size_t distance = 0;
  while (in.peek(distance).kind == TokenKind::Upper && in.peek(distance + 1).is<".">()) distance += 2;
  return distance;
}

// Tells {M.x = e} from {M.r with ...}.
inline bool at_field(ParseState& in) {
  const std::size_t last = past_qualifiers(in);
  return in.peek(last).kind == TokenKind::Lower && in.peek(last + 1).is<"=", ";", "}", ":", ":>">();
}

inline bool at_opened_path(ParseState& in) {
  const std::size_t last = past_qualifiers(in);
  return in.peek(last).kind == TokenKind::Upper && in.peek(last + 1).is<"in">();
}

// The 'a 'b. that starts an explicitly polymorphic type.
inline bool at_quantifier(ParseState& in) {
  std::size_t distance = 0;
  while (in.peek(distance).is<"'">() || in.peek(distance).kind == TokenKind::Greek) {
    distance += in.peek(distance).is<"'">() ? 2 : 1;
  }
  return distance > 0 && in.peek(distance).is<".">();
}

// M.(t)
inline bool at_opened_type(ParseState& in) {
  const std::size_t last = past_qualifiers(in);
  return last > 0 && in.peek(last).is<"(">();
}

// Where the parser is.

// The draft `levels` out from the innermost, which the caller knows to exist.
inline const Draft& outer_draft(const ParseState& in, std::size_t levels) {
  return in.drafts()[in.drafts().size() - 1 - levels];
}

// `let* x in` and `let%ext x in` need no value.
inline bool binding_may_pun(ParseState& in) {
  return in.draft().kind == Kind::OperatorBinding || outer_draft(in, 1).unsupported != nullptr;
}
inline bool type_in_signature(ParseState& in) { return outer_draft(in, 2).kind == Kind::Signature; }
inline bool type_is_public(ParseState& in) { return !in.draft().has(Flag::Private); }

// The textbook dialect.

inline bool is_textbook(const ParseState& in) { return in.dialect() == Dialect::Textbook; }
inline bool in_textbook_signature(ParseState& in) { return is_textbook(in) && type_in_signature(in); }

// Textbooks' annotations are short, and a bound on looking through one keeps parsing linear.
inline constexpr std::size_t longest_annotation = 64;

// From `distance` on, the tokens may be the rest of a type and then the sign that ends a binder.
inline bool binder_ends_later(ParseState& in, std::size_t distance) {
  for (int depth = 0; depth >= 0 && distance < longest_annotation; ++distance) {
    const Token token = in.peek(distance);
    if (depth == 0 && token.is<".", "=>">()) return true;
    depth += token.is<"(">() ? 1 : token.is<")">() ? -1 : 0;
    const bool is_name =
        token.kind == TokenKind::Lower || token.kind == TokenKind::Upper || token.kind == TokenKind::Greek;
    if (!is_name && !token.is<"(", ")", "->", "*", ",", "'">()) break;
  }
  return false;
}

// In the t of λx:t, outside any brackets.
inline bool in_binder_annotation(const ParseState& in) {
  std::size_t levels = 0;
  const std::size_t reach = std::min(in.drafts().size(), longest_annotation);
  while (levels < reach && is_type(outer_draft(in, levels).kind)) ++levels;
  if (levels + 1 >= reach || outer_draft(in, levels).kind != Kind::Annotated) return false;
  const Kind binder = outer_draft(in, levels + 1).kind;
  return !outer_draft(in, levels).has(Flag::Sugar) && (binder == Kind::Fun || binder == Kind::Fix);
}

// Nat, but not the start of a path. The dot of λx:Nat.x ends the binder, and that of λx:M.t.x does not.
inline bool at_capital_type(ParseState& in) {
  if (!is_textbook(in) || in.peek(1).is<"(">()) return false;
  if (!in.peek(1).is<".">()) return true;
  const bool is_spaced = in.peek(1).span.end != in.peek(2).span.begin;
  return in_binder_annotation(in) && (is_spaced || !binder_ends_later(in, 2));
}

// X, T1 or A'
inline bool at_capital_letter(ParseState& in) {
  if (!is_textbook(in) || in.current().kind != TokenKind::Upper) return false;
  return plain_letters(in.text(in.current())).find_first_not_of("0123456789'", 1) == std::string::npos;
}

// `fix f. e` or `fix f:t. e`, but not a function `fix` applied to the field r.x.
inline bool at_fix(ParseState& in) {
  if (!is_textbook(in) || in.text(in.current()) != "fix" || in.peek(1).kind != TokenKind::Lower) return false;
  if (in.peek(2).is<":">()) return binder_ends_later(in, 3);
  return in.peek(2).is<".">() &&
         (in.peek(2).span.end != in.peek(3).span.begin || in.peek(3).kind == TokenKind::Lambda);
}

// Beginners' slips that happen to spell something rare.

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> texts) {
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

// x .* (y). A file that means an index operator has most likely defined one first.
inline bool at_reversed_float_operator(ParseState& in) {
  return is_one_of(in.text(in.current()), {".+", ".-", ".*", "./"}) && in.peek(1).is<"(">() &&
         in.last_passed_over() == Kind::Empty;
}

// a ? b : c
inline bool at_conditional_from_c(ParseState& in) {
  return in.current().is<"?">() && in.current().span.end != in.peek(1).span.begin && in.peek(2).is<":">();
}

}  // namespace mgu::lang::grammar
