// The choices that the next few tokens do not settle. A rule asks these through `when`.
#pragma once

#include <algorithm>
#include <initializer_list>

#include "lang/parse/parser.hpp"

namespace mgu::lang::grammar {

// What has just been read. A form is read once, as the most general thing it could be, and examined after.

template <Kind... Kinds>
bool after_a(Parser& in) {
  return ((in.top().kind == Kinds) || ...);
}

inline bool is_bare(const Node& node) { return !node.has(Flag::Parenthesised); }

// A constructor without its argument, which includes true, false, () and [].
inline bool after_constructor(Parser& in) {
  return after_a<Kind::Construct, Kind::Bool, Kind::Unit, Kind::List>(in) && in.top().child_count == 0 &&
         is_bare(in.top());
}

// x, ( + ) or ( .%() )
inline bool after_name(Parser& in) {
  const bool is_name =
      after_a<Kind::Variable>(in) || (after_a<Kind::Unsupported>(in) && in.previous().is<")">());
  return is_name && is_bare(in.top()) && in.top().span.end == in.previous().span.end;
}

inline bool after_plain_name(Parser& in) {
  return after_a<Kind::Variable>(in) && in.top().span == in.previous().span;
}

inline bool after_simple_pattern(Parser& in) {
  const bool compound = after_a<Kind::Tuple, Kind::Cons, Kind::Or, Kind::Alias, Kind::Lazy>(in) ||
                        (after_a<Kind::Construct>(in) && in.top().child_count > 0);
  return !compound || !is_bare(in.top());
}

// r.x, a.(i) or s.[i]
inline bool after_place(Parser& in) {
  return (after_a<Kind::GetField>(in) || in.top().has(Flag::Indexing)) && is_bare(in.top());
}

// a.{i} or a.%(i)
inline bool after_uncovered_index(Parser& in) {
  return after_a<Kind::Unsupported>(in) && in.previous().is<")", "]", "}">() && is_bare(in.top());
}

inline bool after_type_name(Parser& in) { return after_a<Kind::TypeApply>(in) && in.top().child_count == 0; }

// What comes next, past a list of any length.

// The distance to the token after the M.N. of a path.
inline std::size_t past_qualifiers(Parser& in) {
  std::size_t distance = 0;
  while (in.peek(distance).kind == TokenKind::Upper && in.peek(distance + 1).is<".">()) distance += 2;
  return distance;
}

// Tells {M.x = e} from {M.r with ...}.
inline bool at_field(Parser& in) {
  const std::size_t last = past_qualifiers(in);
  return in.peek(last).kind == TokenKind::Lower && in.peek(last + 1).is<"=", ";", "}", ":", ":>">();
}

inline bool at_opened_path(Parser& in) {
  const std::size_t last = past_qualifiers(in);
  return in.peek(last).kind == TokenKind::Upper && in.peek(last + 1).is<"in">();
}

// The 'a 'b. that starts an explicitly polymorphic type.
inline bool at_quantifier(Parser& in) {
  std::size_t distance = 0;
  while (in.peek(distance).is<"'">() || in.peek(distance).kind == TokenKind::Greek) {
    distance += in.peek(distance).is<"'">() ? 2 : 1;
  }
  return distance > 0 && in.peek(distance).is<".">();
}

// Where the parser is.

// The draft `levels` out from the innermost, which the caller knows to exist.
inline const Draft& outer_draft(const Parser& in, std::size_t levels) {
  return in.drafts()[in.drafts().size() - 1 - levels];
}

// `let* x in` and `let%ext x in` need no value.
inline bool binding_may_pun(Parser& in) { return outer_draft(in, 1).unsupported != nullptr; }
inline bool type_in_signature(Parser& in) { return outer_draft(in, 2).kind == Kind::Signature; }
inline bool type_is_public(Parser& in) { return !in.draft().has(Flag::Private); }

// Beginners' slips that happen to spell a feature that mgu does not cover. A file that really uses the
// feature has most likely defined an index operator or an optional parameter first.

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> texts) {
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

// x .* (y)
inline bool at_reversed_float_operator(Parser& in) {
  return is_one_of(in.text(in.current()), {".+", ".-", ".*", "./"}) && in.peek(1).is<"(">() &&
         in.tree().unsupported.empty();
}

// a ? b : c, or a < (b ?c)
inline bool at_conditional_from_c(Parser& in) {
  if (!in.current().is<"?">()) return false;
  if (in.current().span.end != in.peek(1).span.begin && in.peek(2).is<":">()) return true;
  const std::size_t reach =
      std::min<std::size_t>(in.drafts().size(), 4);  // this, its Apply, brackets, the test
  return in.tree().unsupported.empty() &&
         std::any_of(in.drafts().rbegin(), in.drafts().rbegin() + static_cast<std::ptrdiff_t>(reach),
                     [&](const Draft& draft) {
                       return draft.has(Flag::Infix) &&
                              is_one_of(in.tree().text(in.first_child(draft)), {"<", ">", "<=", ">="});
                     });
}

}  // namespace mgu::lang::grammar
