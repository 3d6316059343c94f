// The first layer of the grammar: OCaml's lexical rules, over characters.
#pragma once

#include <tao/pegtl/ascii.hpp>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/normal.hpp>
#include <tao/pegtl/nothing.hpp>
#include <tao/pegtl/rules.hpp>
#include <tao/pegtl/utf8.hpp>

#include "lang/lex/lexical_error.hpp"
#include "lang/lex/token.hpp"

namespace mgu::lang::lexical {

using namespace tao::pegtl;  // NOLINT(google-build-using-namespace): the grammar is written in its words

struct Mode {
  bool textbook = false;
  bool single_byte = false;  // see Source::single_byte
};

struct Input : memory_input<tracking_mode::lazy, eol::lf, const char*> {
  Input(const char* begin, const char* current, const char* end, Mode chosen)
      : memory_input(begin, end, ""), mode(chosen) {
    bump(static_cast<std::size_t>(current - begin));
  }

  Mode mode;
};

template <bool Mode::*Setting>
struct given {
  static bool match(Input& in) { return in.mode.*Setting; }
};
using textbook = given<&Mode::textbook>;
using single_byte = given<&Mode::single_byte>;

// The lexer's actions hang on these: a token of a known kind, one that is looked up, and an error.
template <TokenKind Kind, typename... Rules>
struct lexeme : seq<Rules...> {};
template <TokenKind Otherwise, typename... Rules>
struct looked_up : seq<Rules...> {};
template <Flaw Cause, typename... Rules>
struct flawed : seq<Rules...> {};

template <char... Characters>
using chars = tao::pegtl::string<Characters...>;

// One of these characters. A table decides with one branch, where `one` may need one for each.
template <Text... Characters>
struct among {
  static constexpr auto members = [] {
    std::array<bool, 256> table{};
    for (const std::string_view characters : {Characters.view()...}) {
      for (const char c : characters) table[static_cast<unsigned char>(c)] = true;
    }
    return table;
  }();

  static bool match(Input& in) {
    if (in.empty() || !members[in.peek_uint8()]) return false;
    in.bump();
    return true;
  }
};

// `Rule`, where `First` says that it may start. It is compiled out of line and given an input of its own, so
// the loop over the common tokens stays small, and keeps its position in a register.
template <typename First, typename Rule>
struct aside {
  template <apply_mode A, rewind_mode, template <typename...> class Action,
            template <typename...> class Control, typename... State>
  static bool match(Input& in, State&... state) {
    if (!normal<at<First>>::template match<A, rewind_mode::required, nothing, normal>(in)) return false;
    const char* const end =
        end_of_match<A, Action, Control>(in.begin(), in.current(), in.end(), in.mode, state...);
    if (end != nullptr) in.bump(static_cast<std::size_t>(end - in.current()));
    return end != nullptr;
  }

  template <apply_mode A, template <typename...> class Action, template <typename...> class Control>
  [[gnu::noinline]] static const char* end_of_match(const char* begin, const char* current, const char* end,
                                                    Mode mode, auto&... state) {
    Input in(begin, current, end, mode);
    const bool matched =
        Control<Rule>::template match<A, rewind_mode::dontcare, Action, Control>(in, state...);
    return matched ? in.current() : nullptr;
  }
};

// Names.

// OCaml 5.3 reads the letters of Latin-9. A formula copied from a book has mathematical italics.
struct rare_small : sor<utf8::ranges<U'ß', U'ö', U'ø', U'ÿ'>, utf8::one<U'œ', U'š', U'ž'>,
                        seq<textbook, utf8::ranges<U'𝑎', U'𝑧', U'ℎ'>>> {};
struct rare_capital : sor<utf8::ranges<U'À', U'Ö', U'Ø', U'Þ'>, utf8::one<U'Œ', U'Š', U'Ž', U'Ÿ', U'ẞ'>,
                          seq<textbook, utf8::range<U'𝐴', U'𝑍'>>> {};
struct combining_accent : utf8::range<0x300, 0x327> {};
struct at_high_byte {
  static bool match(Input& in) { return !in.empty() && in.peek_uint8() > 0x7F; }
};

struct small : sor<ranges<'a', 'z', '_'>, aside<at_high_byte, rare_small>> {};
struct capital : sor<upper, aside<at_high_byte, rare_capital>> {};
struct plain_name_part : among<"abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789_'"> {};
struct name_part
    : sor<plain_name_part, aside<at_high_byte, sor<rare_small, rare_capital, combining_accent>>> {};
struct lower_name : seq<small, star<name_part>> {};
struct raw_name : seq<chars<'\\', '#'>, lower_name> {};  // \#let is a name, and no keyword
struct label_name : sor<lower_name, raw_name> {};
struct upper_name : seq<capital, star<name_part>> {};

// Numbers.

template <typename Digit>
using digits = seq<Digit, star<sor<Digit, one<'_'>>>>;
template <char... Letters>
using exponent = seq<one<Letters...>, opt<one<'+', '-'>>, digits<digit>>;
template <typename Digit, typename Exponent>
using float_tail = sor<seq<one<'.'>, star<sor<Digit, one<'_'>>>, opt<Exponent>>, Exponent>;

struct hexadecimal : seq<one<'0'>, one<'x', 'X'>, digits<xdigit>> {};
struct octal : seq<one<'0'>, one<'o', 'O'>, digits<odigit>> {};
struct binary : seq<one<'0'>, one<'b', 'B'>, digits<one<'0', '1'>>> {};
struct whole : sor<hexadecimal, octal, binary, digits<digit>> {};
struct fraction : sor<seq<hexadecimal, float_tail<xdigit, exponent<'p', 'P'>>>,
                      seq<digits<digit>, float_tail<digit, exponent<'e', 'E'>>>> {};
struct integer : seq<not_at<fraction>, whole, opt<one<'l', 'L', 'n'>>, not_at<name_part>> {};
struct any_number : sor<integer, lexeme<TokenKind::Float, fraction, not_at<name_part>>,
                        flawed<Flaw::BadNumber, sor<fraction, whole>, star<name_part>>> {};
using small_integer = lexeme<TokenKind::Int, rep_min_max<1, 9, digit>, not_at<sor<one<'.'>, name_part>>>;

// Characters and strings. An unknown escape in a string stands for itself.

struct character_code : sor<rep<3, digit>, seq<one<'o'>, rep<3, odigit>>> {};
struct escape
    : seq<one<'\\'>,
          sor<one<'\\', '\'', '"', 'n', 't', 'b', 'r', ' '>, character_code, seq<one<'x'>, rep<2, xdigit>>>> {
};
struct unicode_escape : seq<chars<'\\', 'u', '{'>, plus<xdigit>, one<'}'>> {};

using beyond_ascii = utf8::not_range<0, 0x7F>;
struct character
    : seq<one<'\''>, sor<escape, seq<single_byte, beyond_ascii>, not_one<'\\', '\''>>, one<'\''>> {};
struct apostrophe
    : seq<at<one<'\''>>,
          sor<lexeme<TokenKind::Char, at<character>, character>,
              flawed<Flaw::BadCharacterEscape, chars<'\'', '\\'>, utf8::any>,
              flawed<Flaw::WideCharacter, one<'\''>, beyond_ascii, one<'\''>>, lexeme<kind_of("'"), any>>> {};

struct plain_string
    : seq<one<'"'>, star<sor<not_one<'"', '\\'>, escape, unicode_escape, seq<one<'\\'>, any>>>, one<'"'>> {};

// id|text|id}, which follows a brace.
struct quoted_text {
  static bool match(Input& in) {
    const std::string_view rest(in.current(), in.size());
    const std::size_t bar = rest.find('|');
    const std::string closer = std::string("|").append(rest.substr(0, bar)).append("}");
    const std::size_t end = rest.find(closer, bar + 1);
    if (end == std::string_view::npos) return false;
    in.bump(end + closer.size());
    return true;
  }
};
struct quote_tag : seq<star<small>, one<'|'>> {};
struct extension_name : seq<list<sor<lower_name, upper_name>, one<'.'>>, star<blank>> {};
template <typename... Prefix>
using quoted = seq<one<'{'>, Prefix..., at<quote_tag>, quoted_text>;
struct any_string : sor<plain_string, quoted<opt<rep_min_max<1, 2, one<'%'>>, extension_name>>> {};
struct string_opener
    : sor<one<'"'>, seq<one<'{'>, opt<rep_min_max<1, 2, one<'%'>>, extension_name>, quote_tag>> {};

struct string_literal
    : seq<at<string_opener>, sor<lexeme<TokenKind::String, sor<plain_string, quoted<>>>,
                                 lexeme<TokenKind::QuotedExtension, quoted<one<'%'>, extension_name>>,
                                 lexeme<TokenKind::QuotedItemExtension, quoted<two<'%'>, extension_name>>,
                                 flawed<Flaw::OpenString, string_opener>>> {};

// Comments nest, and a `*)` in a string or a character does not end one. A count stands in for recursion.

struct comment_opener : chars<'(', '*'> {};
struct comment_closer : chars<'*', ')'> {};
struct comment_text
    : sor<one<' '>, seq<identifier_first, star<plain_name_part>>, two<'\''>,
          disable<sor<character, any_string>>, flawed<Flaw::OpenStringInComment, string_opener>, any> {};

struct closed_comment {
  template <apply_mode A, rewind_mode M, template <typename...> class Action,
            template <typename...> class Control, typename State>
  static bool match(Input& in, State& state) {
    auto marker = in.mark<M>();
    std::size_t depth = 0;
    do {
      if (comment_opener::match(in)) {
        ++depth;
      } else if (comment_closer::match(in)) {
        --depth;
      } else if (!Control<comment_text>::template match<A, M, Action, Control>(in, state)) {
        return marker(false);
      }
    } while (depth > 0);
    return marker(true);
  }
};
struct comment : aside<comment_opener, sor<closed_comment, flawed<Flaw::OpenComment, comment_opener>>> {};

// What stands between tokens.

struct line_start {
  static bool match(Input& in) { return in.current() == in.begin() || in.current()[-1] == '\n'; }
};
struct rest_of_line : star<not_one<'\n'>> {};
struct line_number : seq<one<'#'>, star<blank>, plus<digit>, star<blank>, one<'"'>, star<not_one<'"', '\n'>>,
                         one<'"'>, rest_of_line> {};
struct shebang : seq<bof, chars<'#', '!'>, rest_of_line> {};
struct odd_space : sor<utf8::one<0xA0, 0x202F, 0x205F, 0x2060, 0x3000, 0xFEFF>, utf8::range<0x2000, 0x200B>> {
};
struct spaces : star<among<" \n\t\f">> {};
struct ignored : sor<odd_space, shebang, seq<line_start, line_number>> {};

// Operators and signs. The first character of an operator gives its precedence.

struct dot_symbol : among<"!$%&*+-/:=>?@^|"> {};
struct symbol : among<"!$%&*+-/:=>?@^|.<~"> {};
struct symbol_or_hash : sor<symbol, one<'#'>> {};
template <TokenKind Kind, typename First, typename Rest = symbol>
using operator_from = looked_up<Kind, First, star<Rest>>;

struct binding_symbols : seq<among<"$&*+-/<=>@^|">, star<dot_symbol>> {};
struct binding_operator : sor<lexeme<TokenKind::LetOperator, chars<'l', 'e', 't'>, binding_symbols>,
                              lexeme<TokenKind::AndOperator, chars<'a', 'n', 'd'>, binding_symbols>> {};
struct word : sor<seq<at<one<'l', 'a'>>, binding_operator>, looked_up<TokenKind::Lower, lower_name>> {};

using sign = looked_up<
    TokenKind::Invalid,
    sor<seq<one<';'>, opt<one<';'>>>, seq<one<':'>, opt<one<':', '=', '>'>>>, one<']', '}', '`'>,
        seq<one<'['>,
            opt<sor<one<'|', '<', '>'>, seq<one<'%'>, opt<one<'%'>>>, seq<one<'@'>, rep_opt<2, one<'@'>>>>>>,
        chars<'|', ']'>, seq<one<'>'>, one<']', '}'>>, seq<one<'{'>, opt<one<'<'>>>>>;

struct operator_sign
    : sor<operator_from<TokenKind::CompareOperator, among<"=<>|&$">>,
          operator_from<TokenKind::AddOperator, one<'+', '-'>>,
          lexeme<TokenKind::DotOperator, one<'.'>, not_at<textbook>, dot_symbol, star<symbol>>,
          looked_up<TokenKind::Invalid, one<'.'>, opt<one<'.'>>>,
          operator_from<TokenKind::ConcatOperator, one<'@', '^'>>,
          operator_from<TokenKind::PowerOperator, two<'*'>>,
          operator_from<TokenKind::MultiplyOperator, one<'*', '/', '%'>>,
          lexeme<TokenKind::Label, one<'~'>, label_name, one<':'>>,
          lexeme<TokenKind::OptionalLabel, one<'?'>, label_name, one<':'>>,
          operator_from<TokenKind::PrefixOperator, one<'!', '~', '?'>, symbol_or_hash>> {};

// What the textbook dialect adds. `fn` is a keyword only when a pattern and `=>` follow it.

struct fn : seq<chars<'f', 'n'>, not_at<name_part>> {};
struct fat_arrow : sor<seq<chars<'=', '>'>, not_at<symbol>>, utf8::one<U'⇒'>> {};
struct fn_parameter
    : sor<seq<not_at<fn>, plus<name_part>>, chars<'-', '>'>, space,
          seq<not_at<utf8::one<U'λ'>>, beyond_ascii>, one<'(', ')', '[', ']', '{', '}', ',', ':', '*', '.'>> {
};
struct greek : sor<utf8::ranges<U'α', U'ω', U'𝛼', U'𝜔'>, utf8::one<U'⍺', U'∆', U'∊', U'⍳', U'⍵'>> {};
struct curly_quote : utf8::one<U'‘', U'’'> {};

struct italic_word : seq<at_high_byte, lower_name> {};

struct textbook_token
    : sor<lexeme<TokenKind::Lambda,
                 sor<utf8::one<U'λ', U'𝜆', U'\\'>, seq<fn, at<until<fat_arrow, fn_parameter>>>>>,
          lexeme<kind_of("->"), utf8::one<U'→', U'⟶'>>, lexeme<kind_of("=>"), utf8::one<U'⇒'>>,
          lexeme<kind_of("*"), utf8::one<U'×'>>, lexeme<TokenKind::Forall, utf8::one<U'∀'>>,
          lexeme<TokenKind::Greek, greek, star<sor<digit, one<'\''>, utf8::range<U'₀', U'₉'>>>>, italic_word,
          lexeme<kind_of("'"), curly_quote, at<lower_name, not_at<curly_quote>>>> {};

struct rare_token : sor<seq<at<digit>, any_number>, string_literal, sign, apostrophe, ignored,
                        lexeme<TokenKind::Lower, raw_name>,
                        operator_from<TokenKind::HashOperator, one<'#'>, symbol_or_hash>,
                        lexeme<TokenKind::EndOfText, eof>, flawed<Flaw::StrayCharacter, utf8::any>> {};

// One token, or one thing to skip. The commonest come first.
struct step
    : seq<spaces, sor<aside<textbook, textbook_token>, word, comment, lexeme<kind_of("("), one<'('>>,
                      lexeme<kind_of(")"), one<')'>>, lexeme<kind_of(","), one<','>>,
                      seq<at<among<";:[]|>">>, sign>, seq<at<symbol>, operator_sign>,
                      lexeme<TokenKind::Upper, upper_name>, small_integer, aside<success, rare_token>>> {};

}  // namespace mgu::lang::lexical
