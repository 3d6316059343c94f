// The expressions that can be arguments without parentheses.
#pragma once

#include "lang/parse/grammar/patterns.hpp"

namespace mgu::lang::grammar {

struct simple_expression;

struct starts_simple_expression
    : any_of<lower, upper, literal_token, prefix_operator, starts_extension,
             key<"(", "[", "[|", "{", "begin", "true", "false", "`", "{<", "new", "object">> {};

// {x = e; y} and {r with x = e}

struct record
    : node<Kind::Record, key<"{">,
           described<"a field name",
                     sor<when<at_field>, if_must<simple_expression, key<"with">, become<Kind::RecordWith>>>>,
           semicolon_list<field<annotation, expression>>, key<"}">> {};

struct object_copy
    : unsupported_node<"objects", key<"{<">,
                       opt<semicolon_list<if_must<lower, opt_must<key<"=">, expression>>>>, key<">}">> {};

struct delimited_expression
    : sor<node<Kind::List, key<"[">, opt<semicolon_list<expression>>, key<"]">,
               act<&ParseState::warn_of_commas>>,
          record, node<Kind::Array, key<"[|">, opt<semicolon_list<expression>>, key<"|]">>, object_copy> {};

// (), ( + ), (::), (e), (e : t), begin e end

struct packed_module : if_must<key<"module">, unsupported<"first-class modules">, keyword_suffix,
                               module_expression, opt_must<key<":">, module_type>, key<")">> {};

struct parenthesised_expression
    : group<key<"(">, described<"an expression",
                                sor<unit_rest, if_must<operator_name, ungroup<Kind::Variable>>,
                                    if_must<cons_name, ungroup<Kind::Construct>>, packed_module,
                                    if_must<sequence, opt<extend<Kind::Annotated, annotation>>, key<")">>>>> {
};

struct block : group<key<"begin">, keyword_suffix, sor<sequence, become<Kind::Unit>>, key<"end">> {};

// C, M.C, M.x, M.( + ), M.(e), M.[a; b]

struct qualified_operator
    : if_must<sor<ahead<key<"(">, any_operator, key<")">>, ahead<key<"(">, token<TokenKind::DotOperator>>>,
              key<"(">, operator_name> {};
struct opened_expression
    : sor<group<key<"(">, sor<unit_rest, packed_module, must<sequence, key<")">>>>, delimited_expression> {};

struct capitalised_expression
    : node<Kind::Construct, ahead<upper>, module_path,
           opt_must<key<".">,
                    described<"a name",
                              sor<if_must<sor<name<lower>, qualified_operator>, become<Kind::Variable>>,
                                  qualified_cons, if_must<opened_expression, become<Kind::LocalOpen>>>>>> {};

// !r binds more tightly than anything, so !r.x is (!r).x.
struct atom
    : described<"an expression",
                sor<named_leaf<Kind::Variable, lower>, parenthesised_expression, literal,
                    capitalised_expression, delimited_expression, boolean, block,
                    node<Kind::Apply, named_leaf<Kind::Variable, prefix_operator>, flag<Flag::Prefix>,
                         described<"an expression", recursive<atom>>>,
                    unsupported_node<"polymorphic variants", ahead<key<"`">>, tag>,
                    unsupported_node<"objects", key<"new">, keyword_suffix, field_path>,
                    unsupported_node<"objects", key<"object">, keyword_suffix, object_body>, extension>> {};

// r.x, r.M.x, a.(i), s.[i]

template <Text Module>
struct indexed_by {
  static bool match(ParseState& in) {
    in.push_accessor(Module.view());
    return true;
  }
};

struct user_index : if_must<token<TokenKind::DotOperator>, unsupported<"user-defined index operators">,
                            index_brackets<semicolon_list<expression>>> {};
struct after_dot
    : described<"a field name",
                sor<name<lower>, if_must<key<"(">, indexed_by<"Array">, sequence, key<")">>,
                    if_must<key<"[">, indexed_by<"String">, sequence, key<"]">>,
                    if_must<key<"{">, unsupported<"bigarrays">, sequence, key<"}">>,
                    if_must<module_path,
                            sor<user_index, must<key<".">, described<"a field name", name<lower>>>>>>> {};

struct reversed_float_operator
    : node<Kind::Unsupported, all_of<when<at_reversed_float_operator>, token<TokenKind::DotOperator>>,
           misuse<"the operators on floats have the dot last: `+.`, `-.`, `*.`, `/.`">,
           index_brackets<semicolon_list<expression>>> {};

struct selector : sor<extend<Kind::GetField, key<".">, after_dot>,
                      extend<Kind::Unsupported, ahead<token<TokenKind::DotOperator>>,
                             sor<reversed_float_operator, user_index>>,
                      extend<Kind::Unsupported, key<"#">, unsupported<"objects">, lower>,
                      extend<Kind::Apply, ahead<token<TokenKind::HashOperator>>,
                             named_leaf<Kind::Variable, token<TokenKind::HashOperator>>,
                             act<&ParseState::put_operator_first>, flag<Flag::Infix>, atom,
                             star<extend<Kind::GetField, key<".">, after_dot>>>> {};

struct simple_expression : recursive<if_must<atom, star<selector>>> {};

}  // namespace mgu::lang::grammar
