// The parts of each kind of node, by name:
//
//   const view::If conditional(tree, node);
//   check(conditional.condition);
//
// A part that was left out is `no_node`, or `no_name`. A name may be a path wherever OCaml allows one.
#pragma once

#include "lang/syntax/view.hpp"

namespace mgu::lang::view {

// Expressions and patterns alike.

// a, b, c
struct Tuple : View<Kind::Tuple> {
  using View::View;
  Nodes items = all();
};

// [a; b]
struct List : View<Kind::List> {
  using View::View;
  Nodes items = all();
};

// head :: tail
struct Cons : View<Kind::Cons> {
  using View::View;
  NodeId head = at(0);
  NodeId tail = at(1);
};

// [|a; b|]
struct Array : View<Kind::Array> {
  using View::View;
  Nodes items = all();
};

// C, or C argument. The argument of C (a, b) is one Tuple.
struct Construct : View<Kind::Construct> {
  using View::View;
  Name name = own_name();
  NodeId argument = maybe(0);
};

// {x = a; y = b}
struct Record : View<Kind::Record> {
  using View::View;
  Nodes fields = all();
};

// name = value. A punned {x} has the Variable x as its value.
struct Field : View<Kind::Field> {
  using View::View;
  Name name = own_name();
  NodeId value = at(0);
};

// (item : type)
struct Annotated : View<Kind::Annotated> {
  using View::View;
  NodeId item = at(0);
  NodeId type = at(1);
};

// lazy item
struct Lazy : View<Kind::Lazy> {
  using View::View;
  NodeId item = at(0);
};

// M.(item), and `let open M in item`
struct LocalOpen : View<Kind::LocalOpen> {
  using View::View;
  Name module = own_name();
  NodeId item = at(0);
};

// Expressions.

// fun p q -> body. A parameter is a pattern, a LabelledParameter or a LocalType. An annotation on the result
// makes the body Annotated.
struct Fun : View<Kind::Fun> {
  using View::View;
  Nodes parameters = all_but_last();
  NodeId body = last();
};

// ~x, ~label:pattern, ?x, ?(x : t = default_value). Without a default, the pattern of an optional one matches
// an option.
struct LabelledParameter : View<Kind::LabelledParameter> {
  using View::View;
  Name label = own_name();
  bool is_optional = has(Flag::Optional);
  NodeId pattern = at(0);
  NodeId default_value = maybe(1);
};

// function p -> a | q -> b
struct Function : View<Kind::Function> {
  using View::View;
  Nodes cases = all();
};

// callee a b. An argument is an expression or a LabelledArgument. The callee of a + b is the +.
struct Apply : View<Kind::Apply> {
  using View::View;
  NodeId callee = at(0);
  Nodes arguments = from(1);
};

// ~label:value, ?label:value. A punned ~x has the Variable x as its value.
struct LabelledArgument : View<Kind::LabelledArgument> {
  using View::View;
  Name label = own_name();
  bool is_optional = has(Flag::Optional);
  NodeId value = at(0);
};

// let p = a and q = b in body
struct Let : View<Kind::Let> {
  using View::View;
  bool is_recursive = has(Flag::Recursive);
  Nodes bindings = all_but_last();
  NodeId body = last();
};

// pattern = value. The value of `f x = e` is a Fun, and the pattern of `x : t = e` is Annotated.
struct Binding : View<Kind::Binding> {
  using View::View;
  NodeId pattern = at(0);
  NodeId value = at(1);
};

// if condition then a else b
struct If : View<Kind::If> {
  using View::View;
  NodeId condition = at(0);
  NodeId then_branch = at(1);
  NodeId else_branch = maybe(2);
};

// a; b; result
struct Sequence : View<Kind::Sequence> {
  using View::View;
  Nodes statements = all_but_last();
  NodeId result = last();
};

// match scrutinee with p -> a | q -> b
struct Match : View<Kind::Match> {
  using View::View;
  NodeId scrutinee = at(0);
  Nodes cases = from(1);
};

// try body with p -> a | q -> b
struct Try : View<Kind::Try> {
  using View::View;
  NodeId body = at(0);
  Nodes cases = from(1);
};

// pattern when guard -> body
struct Case : View<Kind::Case> {
  using View::View;
  NodeId pattern = at(0);
  NodeId guard = all().size() == 3 ? at(1) : no_node;
  NodeId body = last();
};

// {original with x = a}
struct RecordWith : View<Kind::RecordWith> {
  using View::View;
  NodeId original = at(0);
  Nodes fields = from(1);
};

// record.field
struct GetField : View<Kind::GetField> {
  using View::View;
  Name field = own_name();
  NodeId record = at(0);
};

// record.field <- value
struct SetField : View<Kind::SetField> {
  using View::View;
  Name field = own_name();
  NodeId record = at(0);
  NodeId value = at(1);
};

// while condition do body done
struct While : View<Kind::While> {
  using View::View;
  NodeId condition = at(0);
  NodeId body = at(1);
};

// for counter = start to stop do body done. The counter is a Variable or a Wildcard.
struct For : View<Kind::For> {
  using View::View;
  NodeId counter = at(0);
  NodeId start = at(1);
  NodeId stop = at(2);
  NodeId body = at(3);
};

// assert condition
struct Assert : View<Kind::Assert> {
  using View::View;
  NodeId condition = at(0);
};

// let exception E of t in body
struct LetException : View<Kind::LetException> {
  using View::View;
  NodeId constructor = at(0);
  NodeId body = at(1);
};

// let module Name = definition in body
struct LetModule : View<Kind::LetModule> {
  using View::View;
  Name name = own_name();
  NodeId definition = at(0);
  NodeId body = at(1);
};

// let open F (X) in body, for a module that is more than a name
struct LetOpen : View<Kind::LetOpen> {
  using View::View;
  NodeId module = at(0);
  NodeId body = at(1);
};

// let* p = a and* q = b in body
struct LetOperator : View<Kind::LetOperator> {
  using View::View;
  Nodes bindings = all_but_last();
  NodeId body = last();
};

// let* pattern = value, or and* pattern = value. The operator is a Variable.
struct OperatorBinding : View<Kind::OperatorBinding> {
  using View::View;
  NodeId operator_name = at(0);
  NodeId pattern = at(1);
  NodeId value = at(2);
};

// fix self. body, in the textbook dialect. `self` is a Variable, which may be Annotated.
struct Fix : View<Kind::Fix> {
  using View::View;
  NodeId self = at(0);
  NodeId body = at(1);
};

// Patterns.

// pattern as name
struct Alias : View<Kind::Alias> {
  using View::View;
  Name name = own_name();
  NodeId pattern = at(0);
};

// left | right
struct Or : View<Kind::Or> {
  using View::View;
  NodeId left = at(0);
  NodeId right = at(1);
};

// 'a' .. 'z', with a Char at each end
struct CharRange : View<Kind::CharRange> {
  using View::View;
  NodeId low = at(0);
  NodeId high = at(1);
};

// exception pattern
struct ExceptionPattern : View<Kind::ExceptionPattern> {
  using View::View;
  NodeId pattern = at(0);
};

// Types.

// parameter -> result, label:parameter -> result. The parameter of ?label:int is int, as it is written.
struct TypeArrow : View<Kind::TypeArrow> {
  using View::View;
  Name label = own_name();
  bool is_optional = has(Flag::Optional);
  NodeId parameter = at(0);
  NodeId result = at(1);
};

// a * b * c
struct TypeTuple : View<Kind::TypeTuple> {
  using View::View;
  Nodes items = all();
};

// int, 'a list, (a, b) M.t, Set.Make(Int).t
struct TypeApply : View<Kind::TypeApply> {
  using View::View;
  Name name = own_name();
  Nodes arguments = all();
};

// 'a 'b. body, on a let-bound name or a field, or from `Entry::Scheme`
struct TypeForall : View<Kind::TypeForall> {
  using View::View;
  Nodes variables = all_but_last();
  NodeId body = last();
};

// type a b. body, on a let-bound name. The LocalTypes are in scope in the name's value too.
struct LocalTypeForall : View<Kind::LocalTypeForall> {
  using View::View;
  Nodes local_types = all_but_last();
  NodeId body = last();
};

// type as 'variable
struct TypeAlias : View<Kind::TypeAlias> {
  using View::View;
  Name variable = own_name();
  NodeId type = at(0);
};

// Declarations.

// ('a, 'b) name = manifest = representation, which is a VariantType or a RecordType. A parameter is a
// TypeVariable or a TypeWildcard, and may be Covariant or Contravariant.
struct TypeDeclaration : View<Kind::TypeDeclaration> {
  using View::View;
  Name name = own_name();
  bool is_private = has(Flag::Private);
  bool is_destructive = has(Flag::Destructive);
  Nodes parameters = children_of(0);
  NodeId manifest = unless_empty(1);
  NodeId representation = unless_empty(2);
};

// A | B of t
struct VariantType : View<Kind::VariantType> {
  using View::View;
  Nodes constructors = all();
};

// Name of a * b. The one argument of Name of {x : t} is a RecordType. The name may be [], ::, (), true or
// false.
struct Constructor : View<Kind::Constructor> {
  using View::View;
  Name name = own_name();
  Nodes arguments = all();
};

// {x : a; y : b}
struct RecordType : View<Kind::RecordType> {
  using View::View;
  Nodes fields = all();
};

// mutable name : type
struct FieldType : View<Kind::FieldType> {
  using View::View;
  Name name = own_name();
  bool is_mutable = has(Flag::Mutable);
  NodeId type = at(0);
};

// Items.

// let p = a and q = b
struct LetItem : View<Kind::LetItem> {
  using View::View;
  bool is_recursive = has(Flag::Recursive);
  Nodes bindings = all();
};

// ;; expression
struct ExpressionItem : View<Kind::ExpressionItem> {
  using View::View;
  NodeId expression = at(0);
};

// type a = ... and b = ..., which is recursive unless it says `nonrec`
struct TypeItem : View<Kind::TypeItem> {
  using View::View;
  bool is_recursive = has(Flag::Recursive);
  Nodes declarations = all();
};

// exception E of t
struct ExceptionItem : View<Kind::ExceptionItem> {
  using View::View;
  NodeId constructor = at(0);
};

// exception Name = Original, which is a Construct
struct ExceptionAlias : View<Kind::ExceptionAlias> {
  using View::View;
  Name name = own_name();
  NodeId original = at(0);
};

// val name : type
struct ValueItem : View<Kind::ValueItem> {
  using View::View;
  Name name = own_name();
  NodeId type = at(0);
};

// external name : type = "primitive"
struct ExternalItem : View<Kind::ExternalItem> {
  using View::View;
  Name name = own_name();
  NodeId type = at(0);
  Nodes primitives = from(1);
};

// module Name = definition. Parameters make the definition a Functor, `: S` makes it an Ascription, and
// `module _` has no name. In a signature it is an alias, or with `:=` a substitution.
struct ModuleItem : View<Kind::ModuleItem> {
  using View::View;
  Name name = own_name();
  bool is_destructive = has(Flag::Destructive);
  NodeId definition = at(0);
};

// module Name : type, in a signature. Parameters make the type a FunctorType.
struct ModuleSpec : View<Kind::ModuleSpec> {
  using View::View;
  Name name = own_name();
  NodeId type = at(0);
};

// module type Name = definition
struct ModuleTypeItem : View<Kind::ModuleTypeItem> {
  using View::View;
  Name name = own_name();
  NodeId definition = at(0);
};

// open M
struct OpenItem : View<Kind::OpenItem> {
  using View::View;
  NodeId module = at(0);
};

// include M, or a module type in a signature
struct IncludeItem : View<Kind::IncludeItem> {
  using View::View;
  NodeId included = at(0);
};

// #use "file". An argument is kept only if it is a String.
struct Directive : View<Kind::Directive> {
  using View::View;
  Name name = own_name();
  NodeId argument = maybe(0);
};

// Modules and their types. ModulePath and ModuleTypePath have only a name.

// struct ... end, or a file
struct Structure : View<Kind::Structure> {
  using View::View;
  Nodes items = all();
};

// sig ... end, or an interface file
struct Signature : View<Kind::Signature> {
  using View::View;
  Nodes items = all();
};

// (M : type)
struct Ascription : View<Kind::Ascription> {
  using View::View;
  NodeId module = at(0);
  NodeId type = at(1);
};

// functor (X : S) -> body. Several parameters make one Functor inside another.
struct Functor : View<Kind::Functor> {
  using View::View;
  NodeId parameter = at(0);
  NodeId body = at(1);
};

// functor (X : S) -> result, or S -> result
struct FunctorType : View<Kind::FunctorType> {
  using View::View;
  NodeId parameter = at(0);
  NodeId result = at(1);
};

// (Name : type). There is no name in (_ : S), and no type either in ().
struct FunctorParameter : View<Kind::FunctorParameter> {
  using View::View;
  Name name = own_name();
  NodeId type = maybe(0);
};

// functor (argument), or functor ()
struct FunctorApply : View<Kind::FunctorApply> {
  using View::View;
  NodeId functor = at(0);
  NodeId argument = maybe(1);
};

// module type of M
struct ModuleTypeOf : View<Kind::ModuleTypeOf> {
  using View::View;
  NodeId module = at(0);
};

// base with type t = u and module M = N. A constraint is a TypeDeclaration or a WithModule.
struct WithTypes : View<Kind::WithTypes> {
  using View::View;
  NodeId base = at(0);
  Nodes constraints = from(1);
};

// module Name = Path, or with `:=`. The path is a ModulePath.
struct WithModule : View<Kind::WithModule> {
  using View::View;
  Name name = own_name();
  bool is_destructive = has(Flag::Destructive);
  NodeId path = at(0);
};

// What is passed over.

// An Error or an Unsupported node. Nothing is known of it but the UnknownNames that it defines, if it is an
// item or a pattern.
struct Opaque : View<Kind::Error, Kind::Unsupported> {
  using View::View;
  Nodes names = all();
  bool defines_anything = has(Flag::DefinesAnything);
};

// One of those names.
struct UnknownName : View<Kind::UnknownName> {
  using View::View;
  Name name = own_name();
  NameSort sort = own_sort();
};

}  // namespace mgu::lang::view
