// Modules and their types.
#pragma once

#include "lang/parse/grammar/classes.hpp"

namespace mgu::lang::grammar {

struct structure_body;
struct signature_body;

struct functor_parameter : node<Kind::FunctorParameter, key<"(">,
                                sor<key<")">, must<module_name, key<":">, module_type, key<")">>>> {};

// (X : S) (Y : T) rest, as one node inside another.
template <Kind K, typename Rest>
struct curried : recursive<node<K, functor_parameter, sor<curried<K, Rest>, Rest>>> {};

template <Kind K, typename Body>
using functor = node<Kind::Empty, key<"functor">, attributes, curried<K, must<key<"->">, Body>>>;

// Module types.

struct binder : if_must_else<key<":=">, flag<Flag::Destructive>, key<"=">> {};
struct with_constraint
    : described<
          "`type`",
          sor<node<Kind::TypeDeclaration, key<"type">, type_parameters, described<"a type name", field_path>,
                   binder, privacy, bare_type, absent, type_constraints>,
              node<Kind::WithModule, key<"module">,
                   if_must_else<key<"type">,
                                must<unsupported<"`with module type` constraints">, module_type_path, binder,
                                     module_type>,
                                must<module_path, binder, node<Kind::ModulePath, applied_path>>>>>> {};

struct at_functor_parameter : sor<ahead<key<"(">, key<")", "_">>, ahead<key<"(">, upper, key<":">>> {};
struct functor_arrow : if_must<extend<Kind::FunctorParameter, ahead<key<"->">>>,
                               extend<Kind::FunctorType, key<"->">, module_type>> {};

struct module_type_atom
    : sor<node<Kind::Signature, key<"sig">, attributes, signature_body, key<"end">>,
          all_of<at_functor_parameter, curried<Kind::FunctorType, must<key<"->">, module_type>>>,
          node<Kind::ModuleTypePath, module_type_path>, group<key<"(">, module_type, key<")">>,
          node<Kind::ModuleTypeOf, key<"module">, key<"type">, key<"of">, attributes, module_expression>,
          functor<Kind::FunctorType, module_type>, extension> {};
struct module_type
    : described<"a module type",
                recursive<if_must<module_type_atom, star<sor<extend<Kind::WithTypes, key<"with">,
                                                                    list_must<with_constraint, key<"and">>>,
                                                             functor_arrow, attribute>>>>> {};

// Modules.

struct unpacked_module : if_must<key<"val">, unsupported<"first-class modules">, attributes, expression,
                                 opt_must<key<":">, module_type>, opt_must<key<":>">, module_type>> {};
struct module_in_parentheses
    : described<"a module",
                sor<unpacked_module,
                    if_must<module_expression, opt<extend<Kind::Ascription, key<":">, module_type>>>>> {};

struct module_atom
    : sor<node<Kind::Structure, key<"struct">, attributes, structure_body, key<"end">>,
          node<Kind::ModulePath, module_path>, group<key<"(">, module_in_parentheses, key<")">>,
          functor<Kind::Functor, module_expression>, extension> {};
struct functor_argument
    : extend<Kind::FunctorApply, key<"(">, sor<key<")">, must<module_in_parentheses, key<")">>>> {};
struct module_expression
    : described<"a module", recursive<if_must<module_atom, star<sor<functor_argument, attribute>>>>> {};

// What follows the name of a module.

struct module_body : sor<node<Kind::Ascription, key<":">, flag<Flag::Sugar>, module_type, key<"=">,
                              module_expression, act<&ParseState::put_annotation_last>>,
                         must<key<"=">, module_expression>> {};
struct module_definition : sor<curried<Kind::Functor, module_body>, module_body> {};

struct declared_type : must<key<":">, module_type> {};
struct module_declaration
    : sor<if_must<key<"=">, become<Kind::ModuleItem>, node<Kind::ModulePath, module_path>>,
          if_must<key<":=">, become<Kind::ModuleItem>, flag<Flag::Destructive>,
                  node<Kind::ModulePath, applied_path>>,
          curried<Kind::FunctorType, declared_type>, declared_type> {};

}  // namespace mgu::lang::grammar
