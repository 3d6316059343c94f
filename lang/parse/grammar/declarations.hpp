// Declarations of types and exceptions.
#pragma once

#include "lang/parse/grammar/types.hpp"

namespace mgu::lang::grammar {

// {mutable x : t; y : u}

struct field_type
    : described<"a field name", node<Kind::FieldType, ahead<any_of<lower, key<"mutable">>>,
                                     opt_must<key<"mutable">, flag<Flag::Mutable>>,
                                     described<"a field name", name<lower>>, key<":">, polymorphic_type>> {};
struct record_type
    : node<Kind::RecordType, key<"{">,
           described<"a field name", semicolon_list<field_type, semicolon_and_attributes>>, key<"}">> {};

// C of a * b

struct constructor_name
    : described<"a constructor",
                sor<name<any_of<upper, key<"true", "false">>>, if_must<key<"[">, key<"]">, name_as<"[]">>,
                    if_must<key<"(">, sor<cons_name, must<key<")">, name_as<"()">>>>>> {};
struct constructor_path
    : described<"a constructor",
                sor<if_must<module_path, opt_must<key<".">, key<"(">, cons_name>>, constructor_name>> {};

struct constructor_arguments : described<"a type", sor<record_type, list_must<applied_type, key<"*">>>> {};
struct gadt_result : must<key<"->">, applied_type> {};
struct gadt_type
    : if_must_else<
          record_type, gadt_result,
          must<applied_type, if_must_else<key<"*">, must<list_must<applied_type, key<"*">>, gadt_result>,
                                          opt_must<key<"->">, applied_type>>>> {};
struct constructor_signature : opt<sor<if_must<key<"of">, constructor_arguments>,
                                       if_must<key<":">, unsupported<"GADTs">, opt<quantifier>, gadt_type>>> {
};
struct constructor : node<Kind::Constructor, constructor_name, constructor_signature, attributes> {};

struct at_constructor : sor<ahead<key<"|", "true", "false">>, ahead<upper, other_than<key<".", "(">>>,
                            ahead<key<"[">, key<"]">>, ahead<key<"(">, key<")", "::">>> {};
struct variant_type
    : node<Kind::VariantType, at_constructor,
           sor<if_must<key<"|">, opt<list_must<constructor, key<"|">>>>, list_must<constructor, key<"|">>>> {
};

// ('a, +'b) t = manifest = representation

struct variance_sign
    : sor<if_must<key<"+">, flag<Flag::Covariant>>, if_must<key<"-">, flag<Flag::Contravariant>>> {};
struct injective : if_must<key<"!">, flag<Flag::Injective>> {};
struct variance : sor<if_must<variance_sign, opt<injective>>, if_must<injective, opt<variance_sign>>,
                      if_must<spelled<"+!", "!+">, flag<Flag::Covariant>, flag<Flag::Injective>>,
                      if_must<spelled<"-!", "!-">, flag<Flag::Contravariant>, flag<Flag::Injective>>> {};
struct parameter_name
    : described<"a type variable", sor<type_variable_name, if_must<key<"_">, become<Kind::TypeWildcard>>>> {};
struct type_parameter
    : described<"a type variable",
                node<Kind::TypeVariable, sor<if_must<variance, parameter_name>, parameter_name>>> {};
struct type_parameters
    : node<Kind::TypeParameters,
           opt<sor<if_must<key<"(">, list_must<type_parameter, key<",">>, key<")">>, type_parameter>>> {};

using absent = act<&ParseState::push_empty>;
struct privacy : opt_must<key<"private">, flag<Flag::Private>> {};
struct at_representation : sor<ahead<key<"{", "..">>, at_constructor> {};
struct representation
    : described<"a constructor",
                sor<variant_type, record_type, if_must<key<"..">, unsupported<"extensible variants">>>> {};
struct type_definition
    : must<privacy, if_must_else<at_representation, must<absent, representation>,
                                 must<type, if_must_else<all_of<when<type_is_public>, key<"=">>,
                                                         must<privacy, representation>, absent>>>> {};
struct type_constraints
    : star_must<key<"constraint">, unsupported<"type constraints">, type, key<"=">, type> {};

struct added_constructor
    : described<"a constructor",
                skipped<constructor_name, if_must_else<key<"=">, constructor_path, constructor_signature>,
                        attributes>> {};
struct type_extension : if_must<key<"+=">, unsupported<"extensible variants">, privacy, opt<key<"|">>,
                                list_must<added_constructor, key<"|">>> {};

struct declared_name
    : described<"a type name", sor<name<lower>, all_of<when<in_textbook_signature>, name<upper>>>> {};
struct type_declaration
    : node<Kind::TypeDeclaration, type_parameters,
           if_must_else<ahead<upper, key<".">>, must<type_path, described<"`+=`", type_extension>>,
                        must<declared_name,
                             sor<if_must<key<"=">, type_definition>, type_extension,
                                 if_must<all_of<when<type_in_signature>, key<":=">>, flag<Flag::Destructive>,
                                         type_definition>,
                                 must<absent, absent>>,
                             type_constraints>>> {};

struct type_item : node<Kind::TypeItem, key<"type">, keyword_suffix,
                        sor<key<"nonrec">, flag<Flag::Recursive>>, type_declaration, item_attributes,
                        star_must<key<"and">, attributes, type_declaration, item_attributes>> {};

// exception E of t, exception E = F

struct exception_spec
    : node<Kind::ExceptionItem, key<"exception">, keyword_suffix, constructor, item_attributes> {};
struct exception_item : node<Kind::ExceptionItem, key<"exception">, keyword_suffix,
                             if_must_else<ahead<upper, key<"=">>,
                                          must<become<Kind::ExceptionAlias>, name<upper>, key<"=">,
                                               node<Kind::Construct, constructor_path>, attributes>,
                                          constructor>,
                             item_attributes> {};

// val x : t, external x : t = "name"

// Every variable is general here, so a quantifier adds nothing.
struct value_type : must<opt<skipped<quantifier>>, type> {};
struct value_spec
    : node<Kind::ValueItem, key<"val">, keyword_suffix, value_name, key<":">, value_type, item_attributes> {};
struct external_item
    : node<Kind::ExternalItem, key<"external">, keyword_suffix, value_name, key<":">, value_type, key<"=">,
           described<"a string", plus<leaf<Kind::String, string>>>, item_attributes> {};

}  // namespace mgu::lang::grammar
