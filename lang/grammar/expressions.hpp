// Expressions: applications, operators, functions, `let` and the other forms that start with a keyword.
#pragma once

#include "lang/grammar/atoms.hpp"
#include "lang/grammar/declarations.hpp"

namespace mgu::lang::grammar {

using lambda_sign = token<TokenKind::Lambda>;
struct starts_keyword_form
    : any_of<
          sign, lambda_sign, token<TokenKind::LetOperator>,
          key<"let", "fun", "function", "match", "try", "if", "while", "for", "assert", "lazy", "object">> {};
struct starts_expression : any_of<starts_simple_expression, starts_keyword_form> {};

// fun x y : t -> e, λx y. e

template <typename Annotation, typename Separator>
using annotated_body = node<Kind::Annotated, Annotation, flag<Flag::Sugar>, Separator, sequence,
                            act<&Parser::put_annotation_last>>;

struct fun
    : node<Kind::Fun, key<"fun">, extras, parameter, star<parameter>,
           sor<annotated_body<if_must<key<":">, applied_type>, key<"->">>, must<key<"->">, sequence>>> {};

struct lambda_parameter
    : described<"a parameter", if_must<simple_pattern, opt<extend<Kind::Annotated, key<":">, type>>>> {};
struct lambda
    : node<Kind::Fun, lambda_sign, lambda_parameter, star<lambda_parameter>, key<".", "->", "=>">, sequence> {
};

// p when guard -> e

struct match_case : node<Kind::Case, described<"a pattern", ahead<starts_pattern>>, pattern,
                         opt_must<key<"when">, sequence>, key<"->">,
                         if_must_else<key<".">, unsupported<"refutation cases">, sequence>> {};
struct cases : must<opt<key<"|">>, list_must<match_case, key<"|">>> {};

// x = e, f x y : t = e, x : 'a. t = e, p : t = e. The pattern is read first, and then tells which it is.

inline bool after_name(Parser& in) {
  const Node& top = in.top();
  const bool is_name =
      top.kind == Kind::Variable || (top.kind == Kind::Unsupported && in.previous().is<")">());
  return is_name && !top.has(Flag::Parenthesised) && top.span.end == in.previous().span.end;
}

inline bool after_simple_pattern(Parser& in) {
  const Node& top = in.top();
  const bool compound = top.kind == Kind::Tuple || top.kind == Kind::Cons || top.kind == Kind::Or ||
                        top.kind == Kind::Alias || top.kind == Kind::Lazy ||
                        (top.kind == Kind::Construct && top.child_count > 0);
  return !compound || top.has(Flag::Parenthesised);
}

// `let* x in` and `let%ext x in` need no value.
inline bool may_pun(Parser& in) { return in.drafts()[in.drafts().size() - 2].unsupported != nullptr; }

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
                      sor<defined_function, if_must<name_annotation, bound_value>, when<may_pun>>>,
               must<opt<all_of<when<after_simple_pattern>, extend<Kind::Annotated, key<":">, type>>>,
                    bound_value>>> {};

// These follow `let`.

struct bindings : must<extras, opt_must<key<"rec">, flag<Flag::Recursive>>, binding, item_attributes,
                       star_must<key<"and">, attributes, binding, item_attributes>> {};

// Only a path can be opened without typing a module on the spot.
inline bool at_opened_path(Parser& in) {
  std::size_t distance = 0;
  while (upper::starts_with(in.peek(distance).kind) && in.peek(distance + 1).is<".">()) distance += 2;
  return upper::starts_with(in.peek(distance).kind) && in.peek(distance + 1).is<"in">();
}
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

// Conditions and loops.

struct conditional : node<Kind::If, key<"if">, extras, sequence, key<"then">, expression,
                          opt_must<key<"else">, expression>> {};

struct loop_body : must<key<"do">, sequence, key<"done">> {};
struct while_loop : node<Kind::While, key<"while">, extras, sequence, loop_body> {};

inline bool after_counter(Parser& in) {
  return in.top().kind == Kind::Variable || in.top().kind == Kind::Wildcard;
}
struct for_loop
    : node<Kind::For, key<"for">, extras, described<"a name", pattern>, key<"=">,
           sor<when<after_counter>, misuse<"the counter of a `for` loop must be a name">>, sequence,
           if_must_else<key<"downto">, flag<Flag::Downto>, key<"to">>, sequence, loop_body> {};

// f a b, C a, r.x <- e

// `f ?b` passes on an optional argument. It is C's `a ? b : c` instead when it is spaced that way, or when it
// follows a comparison in a file that has had no optional parameter.
inline bool at_conditional_from_c(Parser& in) {
  if (!in.current().is<"?">()) return false;
  if (in.current().span.end != in.peek(1).span.begin && in.peek(2).is<":">()) return true;
  auto outer = in.drafts().rbegin() + 1;
  while (outer != in.drafts().rend() &&
         (outer->kind == Kind::Empty || (outer->kind == Kind::Apply && outer->flags == 0)))
    ++outer;
  if (outer == in.drafts().rend() || outer->flags != static_cast<std::uint16_t>(Flag::Infix)) return false;
  const std::string_view infix = in.tree().text(in.first_child(*outer));
  return in.tree().unsupported.empty() && (infix == "<" || infix == ">" || infix == "<=" || infix == ">=");
}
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

inline bool after_plain_name(Parser& in) {
  return in.top().kind == Kind::Variable && in.previous().kind == TokenKind::Lower &&
         in.top().span == in.previous().span;
}

inline bool after_place(Parser& in) {
  return (in.top().kind == Kind::GetField || in.top().has(Flag::Indexing)) &&
         !in.top().has(Flag::Parenthesised);
}

inline bool after_uncovered_index(Parser& in) {
  return in.top().kind == Kind::Unsupported && in.previous().is<")", "]", "}">() &&
         !in.top().has(Flag::Parenthesised);
}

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

// A form that starts with a keyword takes all that it can, so it may stand as the last operand: 1 + if ...

struct operand;
struct keyword_form
    : sor<let, conditional, node<Kind::Match, key<"match">, extras, sequence, key<"with">, cases>, fun,
          lambda, node<Kind::Function, key<"function">, extras, cases>,
          node<Kind::Try, key<"try">, extras, sequence, key<"with">, cases>,
          node<Kind::Apply, named_leaf<Kind::Variable, sign>, flag<Flag::Prefix>,
               described<"an expression", recursive<operand>>, act<&Parser::fold_sign>>,
          while_loop, for_loop, node<Kind::Assert, key<"assert">, extras, simple_expression>,
          node<Kind::Lazy, key<"lazy">, extras, simple_expression>, binding_operators,
          uncovered<"objects", key<"object">, extras, object_body>> {};

struct operand
    : described<
          "an expression",
          sor<all_of<ahead<starts_keyword_form>, keyword_form>,
              uncovered<"polymorphic variants", ahead<key<"`">>, tag, opt<simple_expression>>, application>> {
};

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
                              if_must<ahead<key<";">, key<"%">>, key<";">, extras, expression>> {
  static constexpr bool starts_with(TokenKind kind) { return key<";">::starts_with(kind); }
};
struct rest_of_sequence
    : must<opt<extend<Kind::Sequence, next_in_sequence, star<next_in_sequence>>>, opt<key<";">>> {};
struct sequence : if_must<expression, rest_of_sequence> {};

}  // namespace mgu::lang::grammar
