// Applications and assignments: f a b, C a, r.x <- e.
#pragma once

#include "lang/parse/grammar/atoms.hpp"
#include "lang/parse/grammar/bindings.hpp"

namespace mgu::lang::grammar {

struct conditional_from_c : node<Kind::Unsupported, when<at_conditional_from_c>, key<"?">, lower,
                                 misuse<"OCaml has no `a ? b : c`", "write `if a then b else c`">> {};

struct starts_argument : any_of<starts_simple_expression, lambda_sign, key<"~", "?">,
                                token<TokenKind::Label, TokenKind::OptionalLabel>> {};
struct argument
    : all_of<ahead<starts_argument>,
             sor<simple_expression, lambda, uncovered<"labelled arguments", key<"~">, lower>,
                 uncovered<"labelled arguments", token<TokenKind::Label>, simple_expression>,
                 conditional_from_c, uncovered<"optional arguments", key<"?">, lower>,
                 uncovered<"optional arguments", token<TokenKind::OptionalLabel>, simple_expression>>> {};

struct assignment
    : sor<extend<Kind::SetField, all_of<when<after_place>, key<"<-">>, act<&Parser::turn_into_assignment>,
                 expression>,
          extend<Kind::Empty, all_of<when<after_plain_name>, key<"<-">>,
                 misuse<"`<-` sets a mutable field or an element of an array, but this is a variable",
                        "a variable never changes: define a new one with `let`, or make it a `ref` and set "
                        "it with `:=`">,
                 expression>,
          extend<Kind::Unsupported, all_of<when<after_uncovered_index>, key<"<-">>, expression>> {};

struct application
    : if_must<
          simple_expression,
          opt<sor<all_of<ahead<starts_argument>,
                         sor<constructor_argument<any_of<starts_simple_expression, lambda_sign>, argument>,
                             extend<Kind::Apply, argument, star<argument>>>>,
                  all_of<ahead<key<"<-">>, assignment>>>> {};

}  // namespace mgu::lang::grammar
