// The kinds of node. views.hpp says what each one looks like in a program, and names its parts.
#pragma once

#include <cstdint>
#include <string_view>

namespace mgu::lang {

enum class Kind : std::uint8_t {
  Empty,  // stands for a part that was left out

  // Expressions and patterns alike; their parts are of the same sort.
  Int,  // -1 is a literal, as in OCaml
  Int32,
  Int64,
  NativeInt,
  Float,
  Char,
  String,  // see `string_value`
  Bool,
  Unit,      // also `begin end`
  Variable,  // an operator has no parentheses in its name, and unary minus is ~- or ~-.
  Tuple,
  List,
  Cons,
  Array,
  Construct,
  Record,
  Annotated,
  Lazy,
  LocalOpen,

  // Expressions.
  Fun,
  Function,
  Apply,
  Let,
  If,
  Sequence,
  Match,
  Try,
  RecordWith,
  GetField,
  SetField,
  While,
  For,
  Assert,
  LetException,
  LetModule,
  LetOpen,
  LetOperator,
  Fix,

  // Patterns.
  Wildcard,
  Alias,
  Or,
  CharRange,
  ExceptionPattern,

  // The parts of expressions and patterns.
  Field,
  Case,
  Binding,
  OperatorBinding,
  LabelledArgument,
  LabelledParameter,
  LocalType,  // the a of `fun (type a) -> e` and of `type a. t`

  // Types.
  TypeVariable,  // its name has no quote
  TypeWildcard,
  TypeArrow,
  TypeTuple,
  TypeApply,
  TypeForall,
  LocalTypeForall,
  TypeAlias,

  // The parts of declarations.
  TypeDeclaration,
  TypeParameters,
  VariantType,
  Constructor,
  RecordType,
  FieldType,

  // The items of structures and signatures.
  LetItem,
  ExpressionItem,
  TypeItem,
  ExceptionItem,
  ExceptionAlias,
  ValueItem,
  ExternalItem,
  ModuleItem,
  ModuleSpec,
  ModuleTypeItem,
  OpenItem,
  IncludeItem,
  Directive,
  Error,  // an item with a mistake that the parser has reported

  // Modules.
  Structure,
  ModulePath,
  Ascription,
  Functor,
  FunctorApply,

  // Module types.
  Signature,
  ModuleTypePath,
  ModuleTypeOf,
  WithTypes,
  FunctorType,

  // The parts of modules and their types.
  FunctorParameter,
  WithModule,

  // What is passed over.
  UnknownName,  // a name that an Error or an Unsupported node defines
  Unsupported,  // valid OCaml that is listed in `Tree::unsupported`
};

std::string_view name_of(Kind kind);

// What a node may stand for. An Unsupported node may stand for any of these, and for nothing smaller.
bool is_expression(Kind kind);
bool is_pattern(Kind kind);
bool is_type(Kind kind);
bool is_item(Kind kind);
bool is_module(Kind kind);
bool is_module_type(Kind kind);

// The kinds of each sort again, as a type of their own. A `switch (expression_kind(node.kind))` needs no
// `default:`, so the compiler finds a kind that it forgets.

constexpr std::uint8_t code_of(Kind kind) { return static_cast<std::uint8_t>(kind); }

enum class ExpressionKind : std::uint8_t {
  Int = code_of(Kind::Int),
  Int32 = code_of(Kind::Int32),
  Int64 = code_of(Kind::Int64),
  NativeInt = code_of(Kind::NativeInt),
  Float = code_of(Kind::Float),
  Char = code_of(Kind::Char),
  String = code_of(Kind::String),
  Bool = code_of(Kind::Bool),
  Unit = code_of(Kind::Unit),
  Variable = code_of(Kind::Variable),
  Tuple = code_of(Kind::Tuple),
  List = code_of(Kind::List),
  Cons = code_of(Kind::Cons),
  Array = code_of(Kind::Array),
  Construct = code_of(Kind::Construct),
  Record = code_of(Kind::Record),
  Annotated = code_of(Kind::Annotated),
  Lazy = code_of(Kind::Lazy),
  LocalOpen = code_of(Kind::LocalOpen),
  Fun = code_of(Kind::Fun),
  Function = code_of(Kind::Function),
  Apply = code_of(Kind::Apply),
  Let = code_of(Kind::Let),
  If = code_of(Kind::If),
  Sequence = code_of(Kind::Sequence),
  Match = code_of(Kind::Match),
  Try = code_of(Kind::Try),
  RecordWith = code_of(Kind::RecordWith),
  GetField = code_of(Kind::GetField),
  SetField = code_of(Kind::SetField),
  While = code_of(Kind::While),
  For = code_of(Kind::For),
  Assert = code_of(Kind::Assert),
  LetException = code_of(Kind::LetException),
  LetModule = code_of(Kind::LetModule),
  LetOpen = code_of(Kind::LetOpen),
  LetOperator = code_of(Kind::LetOperator),
  Fix = code_of(Kind::Fix),
  Unsupported = code_of(Kind::Unsupported),
};
constexpr ExpressionKind expression_kind(Kind kind) { return static_cast<ExpressionKind>(kind); }

enum class PatternKind : std::uint8_t {
  Int = code_of(Kind::Int),
  Int32 = code_of(Kind::Int32),
  Int64 = code_of(Kind::Int64),
  NativeInt = code_of(Kind::NativeInt),
  Float = code_of(Kind::Float),
  Char = code_of(Kind::Char),
  String = code_of(Kind::String),
  Bool = code_of(Kind::Bool),
  Unit = code_of(Kind::Unit),
  Variable = code_of(Kind::Variable),
  Tuple = code_of(Kind::Tuple),
  List = code_of(Kind::List),
  Cons = code_of(Kind::Cons),
  Array = code_of(Kind::Array),
  Construct = code_of(Kind::Construct),
  Record = code_of(Kind::Record),
  Annotated = code_of(Kind::Annotated),
  Lazy = code_of(Kind::Lazy),
  LocalOpen = code_of(Kind::LocalOpen),
  Wildcard = code_of(Kind::Wildcard),
  Alias = code_of(Kind::Alias),
  Or = code_of(Kind::Or),
  CharRange = code_of(Kind::CharRange),
  ExceptionPattern = code_of(Kind::ExceptionPattern),
  Unsupported = code_of(Kind::Unsupported),
};
constexpr PatternKind pattern_kind(Kind kind) { return static_cast<PatternKind>(kind); }

enum class TypeKind : std::uint8_t {
  TypeVariable = code_of(Kind::TypeVariable),
  TypeWildcard = code_of(Kind::TypeWildcard),
  TypeArrow = code_of(Kind::TypeArrow),
  TypeTuple = code_of(Kind::TypeTuple),
  TypeApply = code_of(Kind::TypeApply),
  TypeForall = code_of(Kind::TypeForall),
  LocalTypeForall = code_of(Kind::LocalTypeForall),
  TypeAlias = code_of(Kind::TypeAlias),
  Unsupported = code_of(Kind::Unsupported),
};
constexpr TypeKind type_kind(Kind kind) { return static_cast<TypeKind>(kind); }

enum class ItemKind : std::uint8_t {
  LetItem = code_of(Kind::LetItem),
  ExpressionItem = code_of(Kind::ExpressionItem),
  TypeItem = code_of(Kind::TypeItem),
  ExceptionItem = code_of(Kind::ExceptionItem),
  ExceptionAlias = code_of(Kind::ExceptionAlias),
  ValueItem = code_of(Kind::ValueItem),
  ExternalItem = code_of(Kind::ExternalItem),
  ModuleItem = code_of(Kind::ModuleItem),
  ModuleSpec = code_of(Kind::ModuleSpec),
  ModuleTypeItem = code_of(Kind::ModuleTypeItem),
  OpenItem = code_of(Kind::OpenItem),
  IncludeItem = code_of(Kind::IncludeItem),
  Directive = code_of(Kind::Directive),
  Error = code_of(Kind::Error),
  Unsupported = code_of(Kind::Unsupported),
};
constexpr ItemKind item_kind(Kind kind) { return static_cast<ItemKind>(kind); }

enum class ModuleKind : std::uint8_t {
  Structure = code_of(Kind::Structure),
  ModulePath = code_of(Kind::ModulePath),
  Ascription = code_of(Kind::Ascription),
  Functor = code_of(Kind::Functor),
  FunctorApply = code_of(Kind::FunctorApply),
  Unsupported = code_of(Kind::Unsupported),
};
constexpr ModuleKind module_kind(Kind kind) { return static_cast<ModuleKind>(kind); }

enum class ModuleTypeKind : std::uint8_t {
  Signature = code_of(Kind::Signature),
  ModuleTypePath = code_of(Kind::ModuleTypePath),
  ModuleTypeOf = code_of(Kind::ModuleTypeOf),
  WithTypes = code_of(Kind::WithTypes),
  FunctorType = code_of(Kind::FunctorType),
  Unsupported = code_of(Kind::Unsupported),
};
constexpr ModuleTypeKind module_type_kind(Kind kind) { return static_cast<ModuleTypeKind>(kind); }

}  // namespace mgu::lang
