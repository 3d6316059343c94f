// The expressions that bind names: functions and `let`.
#pragma once

#include "lang/parse/grammar/declarations.hpp"
#include "lang/parse/grammar/patterns.hpp"

namespace mgu::lang::grammar {

// fun x y : t -> e, λx y. e

template <typename Annotation, typename Separator>
using annotated_body = node<Kind::Annotated, Annotation, flag<Flag::Sugar>, Separator, sequence,
                            act<&Parser::put_annotation_last>>;

struct fun
    : node<Kind::Fun, key<"fun">, extras, parameter, star<parameter>,
           sor<annotated_body<if_must<key<":">, applied_type>, key<"->">>, must<key<"->">, sequence>>> {};

using lambda_sign = token<TokenKind::Lambda>;
struct lambda_parameter : if_must<simple_pattern, opt<extend<Kind::Annotated, key<":">, type>>> {};
struct lambda
    : node<Kind::Fun, lambda_sign, lambda_parameter, star<lambda_parameter>, key<".", "->", "=>">, sequence> {
};

// x = e, f x y : t = e, x : 'a. t = e, p : t = e. The pattern is read first, and then tells which it is.

struct defined_function : node<Kind::Fun, ahead<starts_parameter>, flag<Flag::Sugar>, plus<parameter>,
                               sor<annotated_body<annotation, key<"=">>, must<key<"=">, sequence>>> {};

struct name_annotation
    : extend<Kind::Annotated, ahead<annotation>,
             sor<if_must<key<":">,
                         sor<if_must<abstract_types, key<".">, type>, must<polymorphic_type, opt<coercion>>>>,
                 coercion>> {};

struct bound_value : if_must<key<"=">, sequence> {};
struct binding
    : node<Kind::Binding, described<"a name", ahead<any_of<starts_simple_pattern, key<"lazy">>>>, pattern,
           sor<bound_value,
               all_of<when<after_name>,
                      sor<defined_function, if_must<name_annotation, bound_value>, when<binding_may_pun>>>,
               must<opt<all_of<when<after_simple_pattern>, extend<Kind::Annotated, key<":">, type>>>,
                    bound_value>>> {};

// These follow `let`.

struct bindings : must<extras, opt_must<key<"rec">, flag<Flag::Recursive>>, binding, item_attributes,
                       star_must<key<"and">, attributes, binding, item_attributes>> {};

struct local_open
    : if_must<
          key<"open">, become<Kind::LocalOpen>, opt<key<"!">>, extras,
          if_must_else<when<at_opened_path>, module_path,
                       must<module_expression, unsupported<"local opens of a module that is not a name">>>> {
};
struct local_module
    : if_must<key<"module">, become<Kind::LetModule>, extras, module_name, module_definition> {};
struct local_exception : if_must<key<"exception">, become<Kind::LetException>, extras, constructor> {};

struct let : node<Kind::Let, key<"let">, sor<local_open, local_module, local_exception, bindings>, key<"in">,
                  sequence> {};
struct binding_operators : uncovered<"binding operators", token<TokenKind::LetOperator>,
                                     list_must<binding, token<TokenKind::AndOperator>>, key<"in">, sequence> {
};

}  // namespace mgu::lang::grammar
