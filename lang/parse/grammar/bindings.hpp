// The expressions that bind names: functions and `let`.
#pragma once

#include "lang/parse/grammar/declarations.hpp"
#include "lang/parse/grammar/patterns.hpp"

namespace mgu::lang::grammar {

// fun x y : t -> e, λx y. e

template <typename Annotation, typename Separator>
using annotated_body = node<Kind::Annotated, Annotation, flag<Flag::Sugar>, Separator, sequence,
                            act<&ParseState::put_annotation_last>>;

struct fun
    : node<Kind::Fun, key<"fun">, keyword_suffix, parameter, star<parameter>,
           sor<annotated_body<if_must<key<":">, applied_type>, key<"->">>, must<key<"->">, sequence>>> {};

using lambda_sign = token<TokenKind::Lambda>;
struct lambda_parameter : if_must<simple_pattern, opt<extend<Kind::Annotated, key<":">, type>>> {};
struct lambda
    : node<Kind::Fun, lambda_sign, lambda_parameter, star<lambda_parameter>, key<".", "->", "=>">, sequence> {
};

// fix f. e
struct fix : node<Kind::Fix, when<at_fix>, lower, named_leaf<Kind::Variable, lower>, pattern_type, key<".">,
                  sequence> {};

// x = e, f x y : t = e, x : 'a. t = e, p : t = e. The pattern is read first, and then tells which it is.

struct defined_function : node<Kind::Fun, ahead<starts_parameter>, flag<Flag::Sugar>, plus<parameter>,
                               sor<annotated_body<annotation, key<"=">>, must<key<"=">, sequence>>> {};

struct name_annotation : extend<Kind::Annotated, ahead<annotation>, binds_names,
                                sor<if_must<key<":">, name_type, opt<coercion>>, coercion>> {};

struct bound_value : if_must<key<"=">, sequence> {};
struct pun : all_of<when<binding_may_pun>, act<&ParseState::repeat_top>> {};
struct rest_of_binding
    : sor<bound_value,
          all_of<when<after_name>, sor<defined_function, if_must<name_annotation, bound_value>, pun>>,
          must<opt<all_of<when<after_simple_pattern>, pattern_type>>, bound_value>> {};
struct at_binding : described<"a name", ahead<any_of<starts_simple_pattern, key<"lazy">>>> {};
struct binding : node<Kind::Binding, at_binding, pattern, rest_of_binding> {};

// These follow `let`.

struct bindings : must<keyword_suffix, opt_must<key<"rec">, flag<Flag::Recursive>>, binding, item_attributes,
                       star_must<key<"and">, attributes, binding, item_attributes>> {};

struct local_open
    : if_must<
          key<"open">, become<Kind::LocalOpen>, opt<key<"!">>, keyword_suffix,
          if_must_else<when<at_opened_path>, module_path, must<become<Kind::LetOpen>, module_expression>>> {};
struct local_module
    : if_must<key<"module">, become<Kind::LetModule>, keyword_suffix, module_name, module_definition> {};
struct local_exception : if_must<key<"exception">, become<Kind::LetException>, keyword_suffix, constructor> {
};

struct let : node<Kind::Let, key<"let">, sor<local_open, local_module, local_exception, bindings>, key<"in">,
                  sequence> {};

// let* p = a and* q = b in e

template <TokenKind Operator>
using operator_binding = node<Kind::OperatorBinding, named_leaf<Kind::Variable, token<Operator>>, at_binding,
                              pattern, rest_of_binding>;
struct let_operator : node<Kind::LetOperator, operator_binding<TokenKind::LetOperator>,
                           star<operator_binding<TokenKind::AndOperator>>, key<"in">, sequence> {};

}  // namespace mgu::lang::grammar
