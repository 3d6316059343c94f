// Type expressions.
#pragma once

#include "lang/parse/grammar/common.hpp"

namespace mgu::lang::grammar {

using greek = token<TokenKind::Greek>;
using starts_type_variable = any_of<key<"'">, greek>;
struct type_variable_name
    : described<"a type variable",
                sor<if_must<key<"'">, described<"a name", name<any_of<identifier, greek>>>>, name<greek>>> {};
struct type_variable : described<"a type variable",
                                 node<Kind::TypeVariable, ahead<starts_type_variable>, type_variable_name>> {
};

struct quantifier : if_must<when<at_quantifier>, plus<type_variable>, key<".">> {};
struct polymorphic_type : described<"a type", sor<node<Kind::TypeForall, quantifier, type>, type>> {};

// Types that mgu reads but does not cover.

struct method_type : sor<if_must<ahead<lower, key<":">>, lower, key<":">, polymorphic_type>, type> {};
struct object_type
    : unsupported_node<"objects", key<"<">, opt<semicolon_list<method_type, semicolon_and_attributes>>,
                       opt<all_of<after<"<", ";", "]">, key<"..">>>, key<">">> {};

struct tag : if_must<key<"`">, identifier> {};
struct tag_type : if_must<tag, opt_must<key<"of">, opt<key<"&">>, list_must<type, key<"&">>>, attributes> {};
struct row_field : described<"a tag such as `A", sor<tag_type, type>> {};
struct row : list_must<row_field, key<"|">> {};
struct variant_row
    : sor<if_must<key<"[">, sor<if_must<key<"|">, row>, if_must<tag_type, opt_must<key<"|">, row>>,
                                must<type, key<"|">, row>>>,
          if_must<key<"[>">, if_must_else<key<"|">, row, opt<row>>>,
          if_must<key<"[<">, opt<key<"|">>, row, opt_must<key<">">, plus<tag>>>> {};
struct polymorphic_variant_type
    : unsupported_node<"polymorphic variants", ahead<key<"[", "[>", "[<">>, variant_row, key<"]">> {};

// int, 'a list, (int, 'a) Hashtbl.t

using starts_type_name = any_of<lower, upper, key<"#">>;
struct type_name
    : described<"a type name", sor<type_path, if_must<key<"#">, unsupported<"classes">, type_path>>> {};

struct parenthesised_type
    : group<key<"(">,
            if_must_else<key<"module">,
                         must<unsupported<"first-class modules">, keyword_suffix, module_type, key<")">>,
                         must<type, if_must_else<key<",">,
                                                 must<ungroup<Kind::TypeApply>, list_must<type, key<",">>,
                                                      key<")">, type_name>,
                                                 key<")">>>>> {};

// Textbooks give types capital letters: X is a variable, and Nat is a name.
struct capital_variable : all_of<when<at_capital_letter>, named_leaf<Kind::TypeVariable, upper>> {};
struct capital_type
    : all_of<when<at_capital_type>, sor<capital_variable, named_leaf<Kind::TypeApply, upper>>> {};

struct opened_type : unsupported_node<"local opens in types", when<at_opened_type>,
                                      star_must<upper, key<".">>, parenthesised_type> {};

struct type_atom : sor<type_variable, all_of<ahead<upper>, sor<capital_type, opened_type>>,
                       node<Kind::TypeApply, ahead<starts_type_name>, type_name>, parenthesised_type,
                       leaf<Kind::TypeWildcard, key<"_">>, object_type, polymorphic_variant_type, extension> {
};
struct applied_type
    : described<
          "a type",
          recursive<if_must<type_atom, star<extend<Kind::TypeApply, ahead<starts_type_name>, type_name>>>>> {
};

// a * b, a -> b, t as 'a

struct tuple_type
    : if_must<applied_type, opt<extend<Kind::TypeTuple, key<"*">, list_must<applied_type, key<"*">>>>> {};

struct label_and_colon : if_must<at_label<lower>, lower, key<":">> {};
struct argument_label
    : sor<all_of<ahead<lower, key<":">>, label_and_colon>,
          if_must<sor<if_must<at_label<optional_label>, optional_label>, if_must<key<"?">, label_and_colon>>,
                  flag<Flag::Optional>>> {};
struct arrow_type
    : described<"a type",
                recursive<sor<node<Kind::TypeArrow,
                                   all_of<ahead<any_of<lower, optional_label, key<"?">>>, argument_label>,
                                   tuple_type, key<"->">, arrow_type>,
                              if_must<tuple_type, opt<extend<Kind::TypeArrow, key<"->">, arrow_type>>>>>> {};

struct bare_type : if_must<arrow_type, star<extend<Kind::TypeAlias, key<"as">, type_variable_name>>> {};
struct type : recursive<if_must<bare_type, attributes>> {};

// What follows an expression or the head of a definition: `: t`, `:> t` or both.
struct coercion : if_must<key<":>">, unsupported<"coercions">, type> {};
struct annotation : sor<if_must<key<":">, type, opt<coercion>>, coercion> {
  static constexpr bool starts_with(TokenKind kind) { return key<":", ":>">::starts_with(kind); }
};

// `type a b`
struct local_types : if_must<key<"type">, plus<named_leaf<Kind::LocalType, lower>>> {};
struct local_type_parameters : if_must<ahead<key<"(">, key<"type">>, key<"(">, local_types, key<")">> {};
struct name_type : sor<node<Kind::LocalTypeForall, local_types, key<".">, type>, polymorphic_type> {};

// A scheme as a textbook writes it: ∀α β. t, forall 'a. t or ALL 'a. t.
struct quantified : described<"a type variable", sor<type_variable, capital_variable>> {};
struct forall : if_must<sor<token<TokenKind::Forall>, spelled<"forall", "ALL">>, quantified,
                        star<sor<quantified, if_must<key<",">, quantified>>>, key<".">> {};
struct scheme : described<"a type", sor<node<Kind::TypeForall, plus<forall>, type>, polymorphic_type>> {};

}  // namespace mgu::lang::grammar
