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
                            described<"a number", number>, act<&ParseState::fold_sign>> {};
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
using field = node<Kind::Field, field_path,
                   sor<if_must<key<"=">, Value>,
                       node<Kind::Annotated, Annotation, flag<Flag::Sugar>,
                            if_must_else<key<"=">, Value, act<&ParseState::push_pun>>,
                            act<&ParseState::put_annotation_last>>,
                       act<&ParseState::push_pun>>>;

struct record_pattern : node<Kind::Record, key<"{">, semicolon_list<field<if_must<key<":">, type>, pattern>>,
                             opt_must<all_of<after<";">, key<"_">>, opt<key<";">>>, key<"}">> {};

struct delimited_pattern
    : sor<node<Kind::List, key<"[">, opt<semicolon_list<pattern>>, key<"]">>, record_pattern,
          node<Kind::Array, key<"[|">, opt<semicolon_list<pattern>>, key<"|]">>> {};

// (), ( + ), (::), (p), (p : t)

struct unit_rest : if_must<key<")">, ungroup<Kind::Unit>> {};
struct unpacking_pattern
    : if_must<key<"module">, unsupported<"first-class modules">, binds_names, keyword_suffix,
              described<"a module name",
                        sor<leaf<Kind::UnknownName, upper, &ParseState::take_module_name>, key<"_">>>,
              opt_must<key<":">, module_type>, key<")">> {};
struct parenthesised_pattern
    : group<key<"(">,
            described<"a pattern",
                      sor<unit_rest, if_must<operator_name, ungroup<Kind::Variable>>,
                          if_must<cons_name, ungroup<Kind::Construct>>, unpacking_pattern,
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
    : described<
          "a pattern",
          recursive<sor<named_leaf<Kind::Variable, lower>, leaf<Kind::Wildcard, key<"_">>,
                        parenthesised_pattern, capitalised_pattern, delimited_pattern, constant_or_range,
                        boolean, unsupported_node<"polymorphic variants", tag>,
                        unsupported_node<"polymorphic variants", key<"#">, type_path>,
                        node<Kind::Unsupported, ahead<starts_extension>, binds_names, extension_text>>>> {};

// C p, lazy p, exception p

struct pattern_operand;
struct constructor_pattern_argument
    : sor<if_must<local_type_parameters, unsupported<"GADTs">, binds_names, simple_pattern>,
          pattern_operand> {};

// `effect E x, k`. Before OCaml 5.3, `effect` is a name like any other.
struct effect_pattern : all_of<after<"|", "with">, ahead<lower, starts_simple_pattern>,
                               unsupported_node<"effect handlers", spelled<"effect">, binds_names, pattern>> {
};

struct pattern_operand
    : described<
          "a pattern",
          recursive<sor<
              node<Kind::Lazy, key<"lazy">, binds_names, keyword_suffix, simple_pattern>,
              node<Kind::ExceptionPattern, key<"exception">, binds_names, keyword_suffix, pattern_operand>,
              unsupported_node<"polymorphic variants", ahead<key<"`">>, binds_names, tag,
                               opt<pattern_operand>>,
              effect_pattern,
              if_must<simple_pattern,
                      opt<constructor_argument<starts_pattern, constructor_pattern_argument>>>>>> {};

struct pattern
    : described<"a pattern",
                operators<pattern_operand, sor<extend<Kind::Alias, key<"as">, value_name>, attribute>,
                          postfix<key<"as">>,                          //
                          level<Fixity::Left, Kind::Or, key<"|">>,     //
                          level<Fixity::List, Kind::Tuple, key<",">>,  //
                          postfix<key<"[@">>,                          //
                          level<Fixity::Right, Kind::Cons, key<"::">>>> {};

// Parameters: p, ~x, ~label:p, ?(x = e), ?label:(p = e), (type a)

struct punned_label : described<"a name", if_must<at_label<lower>, named_leaf<Kind::Variable, lower>>> {};
struct pattern_type : opt<extend<Kind::Annotated, key<":">, type>> {};
template <typename Pattern>
using with_default = if_must<key<"(">, Pattern, pattern_type, opt_must<key<"=">, sequence>, key<")">>;

struct labelled_parameter
    : sor<node<Kind::LabelledParameter, key<"~">,
               if_must_else<key<"(">, must<punned_label, pattern_type, key<")">>, punned_label>>,
          node<Kind::LabelledParameter, at_label<label>, label, simple_pattern>,
          node<Kind::LabelledParameter, key<"?">, flag<Flag::Optional>,
               sor<with_default<punned_label>, must<punned_label>>>,
          node<Kind::LabelledParameter, at_label<optional_label>, optional_label, flag<Flag::Optional>,
               described<"a name", sor<with_default<pattern>, named_leaf<Kind::Variable, lower>,
                                       leaf<Kind::Wildcard, key<"_">>>>>> {};

struct starts_parameter : any_of<starts_simple_pattern, key<"~", "?">, label, optional_label> {};
struct parameter
    : described<"a parameter", if_must<ahead<starts_parameter>,
                                       sor<local_type_parameters, simple_pattern, labelled_parameter>>> {};

}  // namespace mgu::lang::grammar
