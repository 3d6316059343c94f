#include "lang/syntax/kinds.hpp"

#include <array>

namespace mgu::lang {
namespace {

// clang-format off
constexpr auto kind_names = std::to_array<std::string_view>({
    "Empty", "Int", "Int32", "Int64", "NativeInt", "Float", "Char", "String", "Bool", "Unit", "Variable",
    "Tuple", "List", "Cons", "Array", "Construct", "Record", "Annotated", "Lazy", "LocalOpen", "Fun",
    "Function", "Apply", "Let", "If", "Sequence", "Match", "Try", "RecordWith", "GetField", "SetField",
    "While", "For", "Assert", "LetException", "LetModule", "LetOpen", "LetOperator", "Fix", "Wildcard",
    "Alias", "Or", "CharRange", "ExceptionPattern", "Field", "Case", "Binding", "OperatorBinding",
    "LabelledArgument", "LabelledParameter", "LocalType", "TypeVariable", "TypeWildcard", "TypeArrow",
    "TypeTuple", "TypeApply", "TypeForall", "LocalTypeForall", "TypeAlias", "TypeDeclaration",
    "TypeParameters", "VariantType", "Constructor", "RecordType", "FieldType", "LetItem", "ExpressionItem",
    "TypeItem", "ExceptionItem", "ExceptionAlias", "ValueItem", "ExternalItem", "ModuleItem", "ModuleSpec",
    "ModuleTypeItem", "OpenItem", "IncludeItem", "Directive", "Error", "Structure", "ModulePath",
    "Ascription", "Functor", "FunctorApply", "Signature", "ModuleTypePath", "ModuleTypeOf", "WithTypes",
    "FunctorType", "FunctorParameter", "WithModule", "UnknownName", "Unsupported"});
// clang-format on
static_assert(kind_names.size() == code_of(Kind::Unsupported) + 1U);

bool in_run(Kind kind, Kind first, Kind last) {
  return (first <= kind && kind <= last) || kind == Kind::Unsupported;
}

}  // namespace

std::string_view name_of(Kind kind) { return kind_names[code_of(kind)]; }

bool is_expression(Kind kind) { return in_run(kind, Kind::Int, Kind::Fix); }
bool is_pattern(Kind kind) {
  return in_run(kind, Kind::Int, Kind::LocalOpen) || in_run(kind, Kind::Wildcard, Kind::ExceptionPattern);
}
bool is_type(Kind kind) { return in_run(kind, Kind::TypeVariable, Kind::TypeAlias); }
bool is_item(Kind kind) { return in_run(kind, Kind::LetItem, Kind::Error); }
bool is_module(Kind kind) { return in_run(kind, Kind::Structure, Kind::FunctorApply); }
bool is_module_type(Kind kind) { return in_run(kind, Kind::Signature, Kind::FunctorType); }

}  // namespace mgu::lang
