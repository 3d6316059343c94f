// Patterns, and the parameters of functions.
#pragma once

#include "lang/parse/grammar/operators.hpp"
#include "lang/parse/grammar/types.hpp"

namespace mgu::lang::grammar {

struct starts_simple_pattern : any_of<lower, upper, literal_token, starts_extension,
                                      key<"_", "(", "[", "[|", "{", "true", "false", "-", "+", "`", "#">> {};
struct starts_pattern : any_of<starts_simple_pattern, key<"lazy", "exception">> {};

// 1, -1, 'a' .. 'z'

struct signed_number : node<Kind::Apply, named_leaf<Kind::Variable, key<"-", "+">>,
                            described<"a number", number>, act<&Parser::fold_sign>> {};
struct constant_pattern : described<"a constant", sor<literal, signed_number>> {};

struct range_end
    : sor<all_of<when<after_a<Kind::Char>>, leaf<Kind::Char, token<TokenKind::Char>>>,
          if_must<constant_pattern, misuse<"a range pattern takes only characters, as in 'a'..'z'",
                                           "for numbers use a guard: `n when 1 <= n && n <= 5`">>> {};
struct constant_or_range
    : if_must<constant_pattern,
              opt<extend<Kind::CharRange, key<"..">, described<"a character", range_end>>>> {};

// {x = p; y : t = q; z; _} and {x = e; y : t = f; z}

template <typename Annotation, typename Value>
using field =
    node<Kind::Field, field_path,
         sor<if_must<key<"=">, Value>,
             node<Kind::Annotated, Annotation, flag<Flag::Sugar>,
                  if_must_else<key<"=">, Value, act<&Parser::push_pun>>, act<&Parser::put_annotation_last>>,
             act<&Parser::push_pun>>>;

struct record_pattern : node<Kind::Record, key<"{">, semicolon_list<field<if_must<key<":">, type>, pattern>>,
                             opt_must<all_of<after<";">, key<"_">>, opt<key<";">>>, key<"}">> {};

struct delimited_pattern
    : sor<node<Kind::List, key<"[">, opt<semicolon_list<pattern>>, key<"]">>, record_pattern,
          node<Kind::Array, key<"[|">, opt<semicolon_list<pattern>>, key<"|]">>> {};

// (), ( + ), (::), (p), (p : t)

struct unit_rest : if_must<key<")">, ungroup<Kind::Unit>> {};
struct parenthesised_pattern
    : group<key<"(">,
            described<"a pattern",
                      sor<unit_rest, if_must<operator_name, ungroup<Kind::Variable>>,
                          if_must<cons_name, ungroup<Kind::Construct>>,
                          if_must<key<"module">, unsupported<"first-class modules">, extras, module_name,
                                  opt_must<key<":">, module_type>, key<")">>,
                          if_must<pattern, opt<extend<Kind::Annotated, key<":">, type>>, key<")">>>>> {};

// C, M.C, M.(p)

struct opened_pattern : sor<delimited_pattern, group<key<"(">, sor<unit_rest, must<pattern, key<")">>>>> {};
struct qualified_cons : if_must<ahead<key<"(">, key<"::">>, key<"(">, cons_name> {};
struct capitalised_pattern
    : node<Kind::Construct, ahead<upper>, module_path,
           opt_must<key<".">,
                    described<"a constructor",
                              sor<qualified_cons, if_must<opened_pattern, become<Kind::LocalOpen>>>>>> {};

struct simple_pattern
    : described<"a pattern",
                recursive<sor<named_leaf<Kind::Variable, lower>, leaf<Kind::Wildcard, key<"_">>,
                              parenthesised_pattern, capitalised_pattern, delimited_pattern,
                              constant_or_range, boolean, uncovered<"polymorphic variants", tag>,
                              uncovered<"polymorphic variants", key<"#">, type_path>, extension>>> {};

// C p, lazy p, exception p

struct pattern_operand;
struct constructor_pattern_argument
    : sor<if_must<ahead<key<"(">, key<"type">>, key<"(">, abstract_types, key<")">, simple_pattern>,
          pattern_operand> {};

struct pattern_operand
    : described<
          "a pattern",
          recursive<sor<node<Kind::Lazy, key<"lazy">, extras, simple_pattern>,
                        node<Kind::ExceptionPattern, key<"exception">, extras, pattern_operand>,
                        uncovered<"polymorphic variants", ahead<key<"`">>, tag, opt<pattern_operand>>,
                        if_must<simple_pattern,
                                opt<constructor_argument<starts_pattern, constructor_pattern_argument>>>>>> {
};

struct pattern
    : described<"a pattern",
                operators<pattern_operand, sor<extend<Kind::Alias, key<"as">, value_name>, attribute>,
                          postfix<key<"as">>,                          //
                          level<Fixity::Left, Kind::Or, key<"|">>,     //
                          level<Fixity::List, Kind::Tuple, key<",">>,  //
                          postfix<key<"[@">>,                          //
                          level<Fixity::Right, Kind::Cons, key<"::">>>> {};

// Parameters. Of these, mgu covers only the plain ones.

struct label_variable : if_must<lower, opt_must<key<":">, type>> {};
struct default_value : opt_must<key<"=">, sequence> {};
struct labelled_parameter
    : sor<uncovered<"labelled arguments", key<"~">,
                    if_must_else<key<"(">, must<label_variable, key<")">>, lower>>,
          uncovered<"labelled arguments", token<TokenKind::Label>, simple_pattern>,
          uncovered<"optional arguments", key<"?">,
                    if_must_else<key<"(">, must<label_variable, default_value, key<")">>, lower>>,
          uncovered<"optional arguments", token<TokenKind::OptionalLabel>,
                    if_must_else<key<"(">, must<pattern, opt_must<key<":">, type>, default_value, key<")">>,
                                 any_of<lower, key<"_">>>>> {};

struct starts_parameter
    : any_of<starts_simple_pattern, key<"~", "?">, token<TokenKind::Label, TokenKind::OptionalLabel>> {};
struct parameter
    : described<"a parameter",
                if_must<ahead<starts_parameter>, sor<node<Kind::Unsupported, ahead<key<"(">, key<"type">>,
                                                          key<"(">, abstract_types, key<")">>,
                                                     simple_pattern, labelled_parameter>>> {};

}  // namespace mgu::lang::grammar
