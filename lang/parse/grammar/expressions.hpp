// Whole expressions: the forms that start with a keyword, operators and sequences.
#pragma once

#include "lang/parse/grammar/applications.hpp"

namespace mgu::lang::grammar {

struct starts_keyword_form
    : any_of<sign, lambda_sign, token<TokenKind::LetOperator>,
             key<"let", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy">> {};
struct starts_expression : any_of<starts_simple_expression, starts_keyword_form> {};

// p when guard -> e

struct match_case
    : node<Kind::Case, pattern, opt_must<key<"when">, sequence>, key<"->">,
           described<"an expression", sor<sequence, unsupported_node<"refutation cases", key<".">>>>> {};
struct cases : must<opt<key<"|">>, list_must<match_case, key<"|">>> {};

struct match_with : node<Kind::Match, key<"match">, keyword_suffix, sequence, key<"with">, cases> {};
struct try_with : node<Kind::Try, key<"try">, keyword_suffix, sequence, key<"with">, cases> {};
struct function : node<Kind::Function, key<"function">, keyword_suffix, cases> {};

// Conditions and loops.

struct conditional : node<Kind::If, key<"if">, keyword_suffix, sequence, key<"then">, expression,
                          opt_must<key<"else">, expression>> {};

struct loop_body : must<key<"do">, sequence, key<"done">> {};
struct while_loop : node<Kind::While, key<"while">, keyword_suffix, sequence, loop_body> {};

struct for_loop
    : node<Kind::For, key<"for">, keyword_suffix, described<"a name", pattern>, key<"=">,
           sor<when<after_a<Kind::Variable, Kind::Wildcard>>,
               misuse<"the counter of a `for` loop must be a name">>,
           sequence, if_must_else<key<"downto">, flag<Flag::Downto>, key<"to">>, sequence, loop_body> {};

// A form that starts with a keyword takes all that it can, so it may stand as the last operand: 1 + if ...

struct operand;
struct signed_operand : node<Kind::Apply, named_leaf<Kind::Variable, sign>, flag<Flag::Prefix>,
                             recursive<operand>, act<&ParseState::fold_sign>> {};
struct assertion : node<Kind::Assert, key<"assert">, keyword_suffix, simple_expression> {};
struct lazy : node<Kind::Lazy, key<"lazy">, keyword_suffix, simple_expression> {};

struct keyword_form : sor<let, conditional, match_with, fun, lambda, function, try_with, signed_operand,
                          while_loop, for_loop, assertion, lazy, let_operator> {};

struct operand
    : described<"an expression",
                sor<all_of<ahead<starts_keyword_form>, keyword_form>,
                    unsupported_node<"polymorphic variants", ahead<key<"`">>, tag, opt<simple_expression>>,
                    fix, application>> {};

struct expression : described<"an expression",
                              operators<operand, attribute,                                                 //
                                        right<key<":=">>,                                                   //
                                        level<Fixity::List, Kind::Tuple, key<",">>,                         //
                                        right<key<"||", "or">>,                                             //
                                        right<key<"&&", "&">>,                                              //
                                        left<key<"=", "<", ">", "=>">, token<TokenKind::CompareOperator>>,  //
                                        right<token<TokenKind::ConcatOperator>>,                            //
                                        postfix<key<"[@">>,                                                 //
                                        level<Fixity::Right, Kind::Cons, key<"::">>,                        //
                                        left<sign, key<"+=">, token<TokenKind::AddOperator>>,               //
                                        left<key<"*", "%">, token<TokenKind::MultiplyOperator>>,            //
                                        right<token<TokenKind::PowerOperator>>>> {};

// a; b; c, and perhaps a last `;`.

struct next_in_sequence : sor<if_must<ahead<key<";">, starts_expression>, key<";">, expression>,
                              if_must<ahead<key<";">, key<"%">>, key<";">, keyword_suffix, expression>> {
  static constexpr bool starts_with(TokenKind kind) { return key<";">::starts_with(kind); }
};
struct rest_of_sequence
    : must<opt<extend<Kind::Sequence, next_in_sequence, star<next_in_sequence>>>, opt<key<";">>> {};
struct sequence : if_must<expression, rest_of_sequence> {};

}  // namespace mgu::lang::grammar
