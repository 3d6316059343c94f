// What all parts of the grammar share: names, paths, literals, attributes and extensions.
#pragma once

#include "lang/parse/grammar/conditions.hpp"
#include "lang/parse/grammar/rules.hpp"

namespace mgu::lang::grammar {

// The parts of the grammar call each other through these.
struct sequence;
struct expression;
struct pattern;
struct type;
struct structure_items;
struct signature_items;
struct module_expression;
struct module_definition;
struct module_type;
struct object_body;

// Names and paths.

using lower = token<TokenKind::Lower>;
using upper = token<TokenKind::Upper>;
using identifier = described<"a name", token<TokenKind::Lower, TokenKind::Upper>>;
using string = token<TokenKind::String>;
using label = token<TokenKind::Label>;
using optional_label = token<TokenKind::OptionalLabel>;

using sign = key<"-", "-.", "+", "+.">;
using prefix_operator = any_of<key<"!">, token<TokenKind::PrefixOperator>>;
struct any_operator
    : any_of<sign, prefix_operator, key<"*", "%", "=", "<", ">", "=>", "+=", "or", "||", "&", "&&", ":=">,
             token<TokenKind::CompareOperator, TokenKind::ConcatOperator, TokenKind::AddOperator,
                   TokenKind::MultiplyOperator, TokenKind::PowerOperator, TokenKind::HashOperator,
                   TokenKind::LetOperator, TokenKind::AndOperator>> {};

template <typename... Inside>
using index_brackets = sor<if_must<key<"(">, Inside..., key<")">>, if_must<key<"[">, Inside..., key<"]">>,
                           if_must<key<"{">, Inside..., key<"}">>>;

// These two follow an opening parenthesis: ( + ) and ( :: ).
struct operator_name : sor<if_must<ahead<any_operator, key<")">>, name<any_operator>, key<")">>,
                           if_must<token<TokenKind::DotOperator>, unsupported<"user-defined index operators">,
                                   index_brackets<opt_must<key<";">, key<"..">>>, opt<key<"<-">>, key<")">>> {
};
struct cons_name : if_must<ahead<key<"::">, key<")">>, name<key<"::">>, key<")">> {};

struct value_name
    : described<"a name", sor<name<lower>, if_must<key<"(">, described<"an operator", operator_name>>>> {};
struct module_name : described<"a module name", sor<name<upper>, key<"_">>> {};

struct module_path
    : described<"a module name",
                if_must<name<upper>, star_must<ahead<key<".">, upper>, key<".">, name<upper>>>> {};

// M.N.last
template <typename Last>
using path = sor<if_must<ahead<upper, key<".">>, module_path, key<".">, Last>, Last>;
struct field_path : described<"a field name", path<described<"a field name", name<lower>>>> {};

// The path of a type may also apply functors: F(X).t
struct applied_path;
struct functor_arguments : star<drafted<&ParseState::open, &ParseState::close_path_argument, Kind::Empty,
                                        key<"(">, applied_path, key<")">>> {};
struct applied_path
    : described<
          "a module name",
          recursive<if_must<name<upper>, functor_arguments,
                            star_must<ahead<key<".">, upper>, key<".">, name<upper>, functor_arguments>>>> {};
struct type_path : described<"a type name", sor<name<lower>, if_must<applied_path, key<".">, name<lower>>>> {
};
struct module_type_path
    : described<"a name",
                sor<name<lower>, if_must<applied_path, if_must_else<after<")">, must<key<".">, name<lower>>,
                                                                    opt_must<key<".">, name<lower>>>>>> {};

// Literals.

using number_token =
    token<TokenKind::Int, TokenKind::Float, TokenKind::Int32, TokenKind::Int64, TokenKind::NativeInt>;
using literal_token = any_of<number_token, string, token<TokenKind::Char>>;

struct number : sor<leaf<Kind::Int, token<TokenKind::Int>>, leaf<Kind::Float, token<TokenKind::Float>>,
                    leaf<Kind::Int32, token<TokenKind::Int32>>, leaf<Kind::Int64, token<TokenKind::Int64>>,
                    leaf<Kind::NativeInt, token<TokenKind::NativeInt>>> {};
struct literal : sor<number, leaf<Kind::String, string>, leaf<Kind::Char, token<TokenKind::Char>>> {};
struct boolean : leaf<Kind::Bool, key<"true", "false">> {};

template <typename Starts, typename Argument>
using constructor_argument = all_of<ahead<Starts>, when<after_constructor>,
                                    extend<Kind::Construct, act<&ParseState::turn_constant_into_constructor>,
                                           Argument, act<&ParseState::turn_pair_into_cons>>>;

// Attributes, which make no node, and extensions, which only a preprocessor understands.

struct keyword {
  static constexpr bool starts_with(TokenKind kind) { return is_keyword(kind); }
};
struct attribute_name : described<"a name", list_must<any_of<identifier, keyword>, key<".">>> {};

using starts_signature_items = any_of<key<"val", "external", "type", "exception", "module", "open", "include",
                                          "class", ";;", "]", "[%%", "[@@@">,
                                      token<TokenKind::QuotedItemExtension>>;
struct payload
    : recursive<sor<if_must<key<":">, if_must_else<ahead<starts_signature_items>, signature_items, type>>,
                    if_must<key<"?">, pattern, opt_must<key<"when">, sequence>>, structure_items>> {};

template <Text Opener>
struct attribute_from : drafted<&ParseState::open, &ParseState::close_attribute, Kind::Empty, key<Opener>,
                                unsupported<"attributes">, attribute_name, payload, key<"]">> {};
struct attribute : attribute_from<"[@"> {};
struct attributes : star<attribute> {};
struct item_attributes : star<attribute_from<"[@@">> {};
struct semicolon_and_attributes : if_must<key<";">, attributes> {};
struct floating_attribute : attribute_from<"[@@@"> {};

template <Text Opener, TokenKind Quoted>
using extension_from =
    if_must<sor<if_must<key<Opener>, unsupported<"extension nodes">, attribute_name, payload, key<"]">>,
                token<Quoted>>,
            unsupported<"extension nodes">>;
using starts_extension = any_of<key<"[%">, token<TokenKind::QuotedExtension>>;
struct extension_text : extension_from<"[%", TokenKind::QuotedExtension> {};
struct extension : node<Kind::Unsupported, ahead<starts_extension>, extension_text> {};
// Like `include`, it may define anything.
struct item_extension
    : node<Kind::IncludeItem, extension_from<"[%%", TokenKind::QuotedItemExtension>, item_attributes> {};

// What may follow a keyword, as in `let%ext[@inline]`.
struct keyword_suffix {
  static bool match(ParseState& in) {
    using rule = all_of<opt_must<key<"%">, unsupported<"extension nodes">, attribute_name>, attributes>;
    return !in.current().is<"%", "[@">() || matches<recursive<rule>>(in);
  }
};

}  // namespace mgu::lang::grammar
