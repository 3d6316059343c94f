// The words in which the grammar over tokens is written.
//
// The input never rewinds, so a rule either fails on its first token, having read nothing, or commits. That
// is what PEGTL's `if_must`, `opt_must`, `star_must` and `list_must` say, and each sequence below works
// alike.
#pragma once

#include <cassert>
#include <tao/pegtl/nothing.hpp>
#include <tao/pegtl/rules.hpp>
#include <type_traits>

#include "lang/parse/state.hpp"

namespace mgu::lang::grammar {

using tao::pegtl::if_must;
using tao::pegtl::if_must_else;
using tao::pegtl::list_must;
using tao::pegtl::must;
using tao::pegtl::opt;
using tao::pegtl::opt_must;
using tao::pegtl::plus;
using tao::pegtl::sor;
using tao::pegtl::star;
using tao::pegtl::star_must;

// A sequence wants what its first rule wants. A choice wants nothing in particular, unless it is `described`.
template <typename Rule>
constexpr Wanted wanted_by() {
  if constexpr (requires { Rule::wanted; }) {
    return Rule::wanted;
  } else if constexpr (requires { typename Rule::subs_t; }) {
    return []<typename First, typename... Rest>(tao::pegtl::type_list<First, Rest...> /*parts*/) {
      constexpr bool is_choice = std::is_same_v<typename Rule::rule_t, typename sor<First, Rest...>::rule_t>;
      return is_choice ? Wanted{} : wanted_by<First>();
    }(typename Rule::subs_t{});
  } else {
    return {};
  }
}

// With one mode for all, each rule is compiled once.
template <typename Rule>
struct Control {
  template <tao::pegtl::apply_mode, tao::pegtl::rewind_mode, template <typename...> class Action,
            template <typename...> class Self>
  [[gnu::always_inline]] static bool match(ParseState& in) {
    [[maybe_unused]] const std::size_t before = in.tokens_read;
    bool matched = false;
    if constexpr (requires { Rule::match(in); }) {
      matched = Rule::match(in);
    } else {
      matched = Rule::template match<tao::pegtl::apply_mode::action, tao::pegtl::rewind_mode::dontcare,
                                     Action, Self>(in);
    }
    assert((matched || in.tokens_read == before) && "a rule that fails has read nothing");
    return matched;
  }

  [[noreturn]] static void raise(const ParseState& /*in*/) { fail_wanting(wanted_by<Rule>()); }
};

template <typename Rule>
[[gnu::always_inline]] inline bool matches(ParseState& in) {
  return Control<Rule>::template match<tao::pegtl::apply_mode::action, tao::pegtl::rewind_mode::dontcare,
                                       tao::pegtl::nothing, Control>(in);
}

// Tokens.

// A token of any of these kinds.
template <TokenKind First, TokenKind... Others>
struct token {
  static constexpr Wanted wanted{.token = First};
  static constexpr bool starts_with(TokenKind kind) { return ((kind == First) || ... || (kind == Others)); }
  static bool match(ParseState& in) {
    if (!starts_with(in.current().kind)) return false;
    in.advance();
    return true;
  }
};

// Any of these keywords and signs.
template <Text... Spellings>
using key = token<kind_of(Spellings.view())...>;

// A token with any of these texts, whatever its kind.
template <Text... Spellings>
struct spelled {
  static bool match(ParseState& in) {
    if (((in.text(in.current()) != Spellings.view()) && ...)) return false;
    in.advance();
    return true;
  }
};

// A token of any of these sets.
template <typename... Sets>
struct any_of {
  static constexpr bool starts_with(TokenKind kind) { return members[index_of(kind)]; }
  static bool match(ParseState& in) {
    if (!starts_with(in.current().kind)) return false;
    in.advance();
    return true;
  }

  static constexpr auto members = [] {
    std::array<bool, token_kind_count> table{};
    for (std::size_t i = 0; i < table.size(); ++i)
      table[i] = (Sets::starts_with(static_cast<TokenKind>(i)) || ...);
    return table;
  }();
};

// Looking ahead, which reads nothing.

// The next tokens are of these sets, in order.
template <typename First, typename... Sets>
struct ahead {
  static constexpr bool starts_with(TokenKind kind) { return First::starts_with(kind); }
  static bool match(ParseState& in) {
    [[maybe_unused]] std::size_t distance = 0;
    return starts_with(in.current().kind) && (Sets::starts_with(in.peek(++distance).kind) && ...);
  }
};

template <typename Set>
struct other_than {
  static constexpr bool starts_with(TokenKind kind) { return !Set::starts_with(kind); }
};

// The token just read is one of these.
template <Text... Spellings>
struct after {
  static bool match(ParseState& in) { return in.previous().is<Spellings...>(); }
};

template <auto Condition>
struct when {
  static bool match(ParseState& in) { return Condition(in); }
};

// False when the first token alone rules it out.
template <typename Rule>
constexpr bool may_start(TokenKind kind) {
  if constexpr (requires { Rule::starts_with(kind); }) return Rule::starts_with(kind);
  return true;
}

// Fails without committing, so each rule but the last must read nothing.
template <typename First, typename... Rest>
struct all_of : tao::pegtl::seq<First, Rest...> {
  static constexpr bool starts_with(TokenKind kind) { return may_start<First>(kind); }
};

// Names the rule in the message for when it is missing.
template <Text Phrase, typename Rule>
struct described : Rule {
  static constexpr Wanted wanted{.phrase = Phrase.view()};
};

// Stands on each cycle of the grammar, so that no input can overflow the stack.
template <typename Rule>
struct recursive {
  using subs_t = tao::pegtl::type_list<Rule>;
  using rule_t = recursive;

  [[gnu::noinline]] static bool match(ParseState& in) {
    in.check_depth();
    return matches<Rule>(in);
  }
};

// Building the tree.

template <auto Open, auto Close, Kind K, typename First, typename... Rest>
struct drafted {
  static constexpr Wanted wanted = wanted_by<First>();

  static constexpr bool starts_with(TokenKind kind) { return may_start<First>(kind); }
  [[gnu::always_inline]] static bool match(ParseState& in) {
    return starts_with(in.current().kind) && build(in);
  }

  [[gnu::noinline]] static bool build(ParseState& in) {
    (in.*Open)(K);
    if (!matches<First>(in)) {
      in.abandon();
      return false;
    }
    (matches<must<Rest>>(in), ...);
    (in.*Close)();
    return true;
  }
};

// A node, whose children are the nodes that the rules make.
template <Kind K, typename... Rules>
using node = drafted<&ParseState::open, &ParseState::close, K, Rules...>;

// The same, with the node before it as its first child. This is how left recursion is written.
template <Kind K, typename... Rules>
using extend = drafted<&ParseState::open_around_top, &ParseState::close, K, Rules...>;

// Text that is checked and then dropped.
template <typename... Rules>
using skipped = drafted<&ParseState::open, &ParseState::discard, Kind::Empty, Rules...>;

// A node of one token.
template <Kind K, typename Set, auto Take = &ParseState::take>
struct leaf {
  static constexpr bool starts_with(TokenKind kind) { return Set::starts_with(kind); }
  static bool match(ParseState& in) {
    if (!starts_with(in.current().kind)) return false;
    (in.*Take)(K);
    return true;
  }
};
template <Kind K, typename Set>
using named_leaf = leaf<K, Set, &ParseState::take_named>;

// Actions. They always match, and work on the innermost draft.

template <auto Action>
struct act {
  static bool match(ParseState& in) {
    (in.*Action)();
    return true;
  }
};

template <Kind K>
struct become {
  static bool match(ParseState& in) {
    in.draft().kind = K;
    return true;
  }
};

template <Flag F, bool On = true>
struct flag {
  static bool match(ParseState& in) {
    constexpr auto bit = static_cast<std::uint16_t>(F);
    in.draft().flags = On ? in.draft().flags | bit : in.draft().flags & ~bit;
    return true;
  }
};
template <Flag F>
using unflag = flag<F, false>;

template <Text Feature>
struct unsupported {
  static bool match(ParseState& in) {
    if (in.draft().unsupported == nullptr) in.draft().unsupported = Feature.characters.data();
    return true;
  }
};

template <Text Spelling>
struct name_as {
  static bool match(ParseState& in) {
    in.name_as(Spelling.view());
    return true;
  }
};

// The draft so far fits OCaml's grammar, but could never have a type.
template <Text Cause, Text Hint = "">
struct misuse {
  static bool match(ParseState& in) {
    in.note_misuse(Cause.view(), Hint.view());
    return true;
  }
};

// A token that is the name of the draft, or the next part of it.
template <typename Set>
struct name : Set {
  static bool match(ParseState& in) {
    if (!Set::match(in)) return false;
    in.name_after(in.previous());
    return true;
  }
};

// A label, which is left for another rule to read: the x of `x`, `~x:` or `?x:`.
template <typename Set>
using at_label = all_of<ahead<Set>, act<&ParseState::name_after_label>>;

// The draft is a pattern, so the names in it stay bound even if it turns out to be unsupported.
using binds_names = act<&ParseState::keep_binders>;

// Common shapes.

// Brackets around one node, unless the rules make it `become` a node of its own.
template <typename Opener, typename... Rules>
using group = node<Kind::Empty, Opener, flag<Flag::Parenthesised>, Rules...>;

// The brackets of a group turn out to be part of a node.
template <Kind K>
using ungroup = all_of<become<K>, unflag<Flag::Parenthesised>>;

// An Unsupported node.
template <Text Feature, typename First, typename... Rest>
using unsupported_node = node<Kind::Unsupported, First, unsupported<Feature>, Rest...>;

// Item; Item; ..., and perhaps a last `;`.
template <typename Item, typename Separator = key<";">>
struct semicolon_list {
  static constexpr Wanted wanted = wanted_by<Item>();
  static bool match(ParseState& in) {
    if (!matches<Item>(in)) return false;
    while (matches<Separator>(in) && matches<Item>(in)) {
    }
    return true;
  }
};

}  // namespace mgu::lang::grammar
