// Objects and classes. mgu does not cover them, and reads them only to tell them from mistakes.
#pragma once

#include "lang/parse/grammar/expressions.hpp"

namespace mgu::lang::grammar {

struct class_path : described<"a class name", skipped<type_path>> {};
struct class_arguments : if_must<key<"[">, list_must<type, key<",">>, key<"]">> {};
struct class_name : sor<if_must<class_arguments, class_path>, class_path> {};
struct opened_in : if_must<key<"open">, opt<key<"!">>, attributes, skipped<module_path>, key<"in">> {};
struct class_constraint : if_must<key<"constraint">, attributes, type, key<"=">, type> {};

template <typename... Fields>
using members =
    star<sor<if_must<sor<Fields..., class_constraint>, item_attributes>, item_extension, floating_attribute>>;

// Class types.

struct class_signature;
struct object_signature
    : if_must<key<"object">, attributes, opt_must<key<"(">, type, key<")">>,
              members<if_must<key<"inherit">, attributes, class_signature>,
                      if_must<key<"val">, attributes, star<key<"mutable", "virtual">>, lower, key<":">, type>,
                      if_must<key<"method">, attributes, star<key<"private", "virtual">>, lower, key<":">,
                              polymorphic_type>>,
              key<"end">> {};
struct class_signature
    : described<"a class type",
                recursive<if_must<sor<object_signature, if_must<key<"let">, opened_in, class_signature>,
                                      class_name, extension>,
                                  attributes>>> {};

// A bare name is the class itself, unless an arrow follows.
struct class_type
    : described<
          "a class type",
          recursive<
              sor<if_must<sor<ahead<key<"object", "let", "[%">>, ahead<key<"[">, other_than<key<"`", "|">>>>,
                          class_signature>,
                  if_must<argument_label, tuple_type, key<"->">, class_type>,
                  if_must<tuple_type, sor<if_must<key<"->">, class_type>,
                                          if_must<when<after_type_name>, attributes>>>>>> {};

// Class expressions.

struct class_expression;
struct simple_class
    : sor<if_must<key<"object">, attributes, object_body>,
          if_must<key<"(">, class_expression, opt_must<key<":">, class_type>, key<")">>, class_name> {};
struct class_expression
    : described<"a class",
                recursive<if_must<
                    sor<if_must<key<"fun">, attributes, plus<parameter>, key<"->">, class_expression>,
                        if_must<key<"let">, sor<opened_in, skipped<bindings, key<"in">>>, class_expression>,
                        if_must<simple_class, star<argument>>, extension>,
                    attributes>>> {};

// `virtual` comes before or after the modifier, and then the member has only a type.
template <Text Modifier, typename Type, typename Definition>
using member = must<
    opt<key<"!">>, attributes, opt<key<Modifier>>,
    if_must_else<key<"virtual">, must<opt<key<Modifier>>, lower, key<":">, Type>, must<lower, Definition>>>;

struct method_definition : sor<defined_function, must<opt_must<key<":">, name_type>, bound_value>> {};

struct object_body
    : recursive<must<opt_must<key<"(">, pattern, opt_must<key<":">, type>, key<")">>,
                     members<if_must<key<"inherit">, opt<key<"!">>, attributes, class_expression,
                                     opt_must<key<"as">, lower>>,
                             if_must<key<"val">, member<"mutable", type, must<opt<annotation>, bound_value>>>,
                             if_must<key<"method">, member<"private", polymorphic_type, method_definition>>,
                             if_must<key<"initializer">, attributes, sequence>>,
                     key<"end">>> {};

// class c ... and d ...

template <typename... Definition>
using classes = list_must<
    must<attributes, opt<key<"virtual">>, opt_must<key<"[">, list_must<type_parameter, key<",">>, key<"]">>,
         described<"a class name", lower>, Definition..., item_attributes>,
    key<"and">>;
struct class_types : if_must<key<"type">, keyword_suffix, classes<key<"=">, class_signature>> {};

template <typename... Definition>
using class_item_with = node<Kind::TypeItem, key<"class">, unsupported<"classes">,
                             sor<class_types, must<keyword_suffix, classes<Definition...>>>>;
struct class_item
    : class_item_with<star<parameter>, opt_must<key<":">, class_type>, key<"=">, class_expression> {};
struct class_spec : class_item_with<key<":">, class_type> {};

}  // namespace mgu::lang::grammar
