// Modules, their types, and the items that files are made of.
#pragma once

#include "lang/parse/grammar/classes.hpp"

namespace mgu::lang::grammar {

// Module types.

struct functor_parameter
    : skipped<key<"(">, sor<key<")">, must<module_name, key<":">, module_type, key<")">>>> {};
template <typename Body>
using functor = uncovered<"functors", key<"functor">, attributes, plus<functor_parameter>, key<"->">, Body>;

struct binder : if_must_else<key<":=">, flag<Flag::Destructive>, key<"=">> {};
struct with_constraint
    : described<
          "`type`",
          sor<node<Kind::TypeDeclaration, key<"type">, type_parameters, described<"a type name", field_path>,
                   binder, privacy, bare_type, absent, type_constraints>,
              uncovered<"`with module` constraints", key<"module">,
                        if_must_else<key<"type">, must<module_type_path, binder, module_type>,
                                     must<module_path, binder, skipped<applied_path>>>>>> {};

struct module_type_atom
    : sor<node<Kind::Signature, key<"sig">, attributes, signature_items, key<"end">>,
          node<Kind::ModuleTypePath, module_type_path>, group<key<"(">, module_type, key<")">>,
          node<Kind::ModuleTypeOf, key<"module">, key<"type">, key<"of">, attributes, module_expression>,
          functor<module_type>, extension> {};
struct module_type
    : described<"a module type",
                recursive<if_must<
                    module_type_atom,
                    star<sor<extend<Kind::WithTypes, key<"with">, list_must<with_constraint, key<"and">>>,
                             extend<Kind::Unsupported, key<"->">, unsupported<"functors">, module_type>,
                             attribute>>>>> {};

// Modules.

struct unpacked_module : if_must<key<"val">, unsupported<"first-class modules">, attributes, expression,
                                 opt_must<key<":">, module_type>, opt_must<key<":>">, module_type>> {};
struct module_in_parentheses
    : described<"a module",
                sor<unpacked_module,
                    if_must<module_expression, opt<extend<Kind::Ascription, key<":">, module_type>>>>> {};

struct module_atom
    : sor<node<Kind::Structure, key<"struct">, attributes, structure_items, key<"end">>,
          node<Kind::ModulePath, module_path>, group<key<"(">, module_in_parentheses, key<")">>,
          functor<module_expression>, extension> {};
struct functor_argument : extend<Kind::Unsupported, key<"(">, unsupported<"functors">,
                                 sor<key<")">, must<module_in_parentheses, key<")">>>> {};
struct module_expression
    : described<"a module", recursive<if_must<module_atom, star<sor<functor_argument, attribute>>>>> {};

// What follows the name of a module.
struct functor_parameters : opt_must<plus<functor_parameter>, unsupported<"functors">> {};
struct module_definition
    : must<functor_parameters, sor<node<Kind::Ascription, key<":">, flag<Flag::Sugar>, module_type, key<"=">,
                                        module_expression, act<&Parser::put_annotation_last>>,
                                   must<key<"=">, module_expression>>> {};

struct module_declaration
    : sor<if_must<key<"=">, become<Kind::ModuleItem>, node<Kind::ModulePath, module_path>>,
          if_must<key<":=">, unsupported<"module substitutions">, skipped<applied_path>>,
          must<functor_parameters, key<":">, module_type>> {};

// Items.

struct module_type_definition
    : if_must<key<"type">, become<Kind::ModuleTypeItem>, extras, name<identifier>,
              sor<if_must<key<"=">, module_type>,
                  if_must<key<":=">, unsupported<"module substitutions">, module_type>,
                  unsupported<"abstract module types">>> {};

template <typename Body>
using recursive_modules =
    if_must<key<"rec">, unsupported<"recursive modules">,
            list_must<skipped<attributes, module_name, Body, item_attributes>, key<"and">>>;

template <Kind K, typename Body>
using module_item_with =
    node<K, key<"module">,
         sor<module_type_definition, must<extras, sor<recursive_modules<Body>, must<module_name, Body>>>>,
         item_attributes>;

template <typename Module>
using open_item = node<Kind::OpenItem, key<"open">, opt<key<"!">>, extras, Module, item_attributes>;
template <typename Module>
using include_item = node<Kind::IncludeItem, key<"include">, extras, Module, item_attributes>;

struct signature_item : sor<value_spec, type_item, exception_spec, external_item,
                            module_item_with<Kind::ModuleSpec, module_declaration>,
                            open_item<node<Kind::ModulePath, applied_path>>, include_item<module_type>,
                            class_spec, item_extension, floating_attribute> {};
struct signature_items : star<sor<signature_item, key<";;">>> {};

struct misplaced_val
    : node<Kind::Empty, ahead<key<"val">>, value_spec,
           misuse<"`val` belongs in a signature or an .mli file", "define a value with `let`">> {};

struct let_item : node<Kind::LetItem, key<"let">, bindings> {};
struct structure_item
    : sor<let_item, type_item, exception_item, module_item_with<Kind::ModuleItem, module_definition>,
          open_item<module_expression>, include_item<module_expression>, external_item, class_item,
          item_extension, floating_attribute, misplaced_val> {};

// An expression is an item only at the start or after `;;`. There, a `let` is one if `in` follows its
// bindings.

struct leading_let
    : if_must<
          node<Kind::LetItem, ahead<key<"let">, other_than<key<"open", "module", "exception">>>, key<"let">,
               bindings, opt_must<key<"in">, become<Kind::Let>, sequence>>,
          opt<extend<Kind::ExpressionItem, when<after_a<Kind::Let, Kind::Unsupported>>, rest_of_sequence>>> {
};
struct leading_item
    : if_must<sor<leading_let, node<Kind::ExpressionItem, ahead<starts_expression>, sequence>>,
              item_attributes> {};

template <typename Item>
using items = must<opt<leading_item>, star<sor<Item, if_must<key<";;">, opt<leading_item>>>>>;
struct structure_items : recursive<items<structure_item>> {};

// #use "file", #trace List.map, #print_depth 5
struct directive_argument
    : sor<leaf<Kind::String, string>, token<TokenKind::Int>, key<"true", "false">,
          skipped<ahead<identifier>, star_must<ahead<upper, key<".">>, upper, key<".">>, identifier>> {};
struct directive : node<Kind::Directive, key<"#">, name<identifier>, opt<directive_argument>> {};

// Whole texts: see `Entry`.

struct end_of_text {
  static constexpr Wanted wanted{.token = TokenKind::EndOfText};
  static bool match(Parser& in) { return in.current().kind == TokenKind::EndOfText; }
};

struct implementation : must<node<Kind::Structure, items<sor<structure_item, directive>>>, end_of_text> {};
struct interface : must<node<Kind::Signature, signature_items>, end_of_text> {};
struct whole_expression : must<sequence, opt<key<";;">>, end_of_text> {};
struct whole_scheme : must<scheme, end_of_text> {};
struct assumption : must<node<Kind::ValueItem, value_name, key<":">, scheme>, end_of_text> {};

}  // namespace mgu::lang::grammar
