#include "lang/syntax/verify.hpp"

#include <vector>

namespace mgu::lang {
namespace {

// Says which kinds may stand in a place.
using Role = bool (*)(Kind);

template <Kind... Kinds>
bool is_one_of(Kind kind) {
  return ((kind == Kinds) || ...);
}
template <Role Sort, Kind... Kinds>
bool is_also(Kind kind) {
  return Sort(kind) || is_one_of<Kinds...>(kind);
}
bool is_included(Kind kind) { return is_module(kind) || is_module_type(kind); }
bool is_anything(Kind /*kind*/) { return true; }

constexpr Role a_parameter = is_also<is_pattern, Kind::LabelledParameter, Kind::LocalType>;
constexpr Role an_argument = is_also<is_expression, Kind::LabelledArgument>;
constexpr Role a_case = is_one_of<Kind::Case>;
constexpr Role a_field = is_one_of<Kind::Field>;
constexpr Role a_binding = is_one_of<Kind::Binding>;
constexpr Role a_constructor = is_one_of<Kind::Constructor>;
constexpr Role a_functor_parameter = is_one_of<Kind::FunctorParameter>;

struct Pending {
  NodeId node;
  Role role;
  bool in_pattern;
};

// Hands out the children of one node from the left. Each method says whether the node has what it asks for.
class Parts {
 public:
  Parts(Nodes children, bool in_pattern, std::vector<Pending>& pending)
      : rest_(children), in_pattern_(in_pattern), pending_(pending) {}

  // An expression within an expression, and a pattern within a pattern.
  [[nodiscard]] Role alike() const { return in_pattern_ ? is_pattern : is_expression; }
  [[nodiscard]] bool are_used_up() const { return rest_.empty(); }

  bool one(Role role) {
    if (rest_.empty()) return false;
    pending_.push_back(
        {rest_.front(), role, role == is_pattern || role == a_parameter || (role == a_field && in_pattern_)});
    rest_ = rest_.subspan(1);
    return true;
  }
  bool maybe(Role role, std::size_t later = 0) { return rest_.size() <= later || one(role); }
  // At least `least`, and all but the last `later`.
  bool many(Role role, std::size_t least, std::size_t later = 0) {
    if (rest_.size() < least + later) return false;
    while (rest_.size() > later) one(role);
    return true;
  }

 private:
  Nodes rest_;
  bool in_pattern_;
  std::vector<Pending>& pending_;
};

// NOLINTNEXTLINE(readability-function-size): a table, with a row for each kind
bool has_shape(Kind kind, Parts& p) {
  // clang-format off
  switch (kind) {
    case Kind::Empty: case Kind::Int: case Kind::Int32: case Kind::Int64: case Kind::NativeInt: case Kind::Float:
    case Kind::Char: case Kind::String: case Kind::Bool: case Kind::Unit: case Kind::Variable: case Kind::Wildcard:
    case Kind::LocalType: case Kind::TypeVariable: case Kind::TypeWildcard: case Kind::ModulePath:
    case Kind::ModuleTypePath: case Kind::UnknownName: return true;
    case Kind::Tuple: return p.many(p.alike(), 2);
    case Kind::List: case Kind::Array: return p.many(p.alike(), 0);
    case Kind::Cons: case Kind::Or: return p.one(p.alike()) && p.one(p.alike());
    case Kind::Construct: return p.maybe(p.alike());
    case Kind::Record: return p.many(a_field, 1);
    case Kind::Annotated: return p.one(p.alike()) && p.one(is_type);
    case Kind::Lazy: case Kind::LocalOpen: case Kind::Field: case Kind::Alias: case Kind::ExceptionPattern:
      return p.one(p.alike());
    case Kind::Fun: return p.many(a_parameter, 1, 1) && p.one(is_expression);
    case Kind::Function: return p.many(a_case, 1);
    case Kind::Apply: return p.one(is_expression) && p.many(an_argument, 1);
    case Kind::Let: return p.many(a_binding, 1, 1) && p.one(is_expression);
    case Kind::If: return p.one(is_expression) && p.one(is_expression) && p.maybe(is_expression);
    case Kind::Sequence: return p.many(is_expression, 2);
    case Kind::Match: case Kind::Try: return p.one(is_expression) && p.many(a_case, 1);
    case Kind::RecordWith: return p.one(is_expression) && p.many(a_field, 1);
    case Kind::GetField: case Kind::Assert: case Kind::LabelledArgument: case Kind::ExpressionItem:
      return p.one(is_expression);
    case Kind::SetField: case Kind::While: return p.one(is_expression) && p.one(is_expression);
    case Kind::For: return p.one(is_pattern) && p.one(is_expression) && p.one(is_expression) && p.one(is_expression);
    case Kind::LetException: return p.one(a_constructor) && p.one(is_expression);
    case Kind::LetModule: case Kind::LetOpen: return p.one(is_module) && p.one(is_expression);
    case Kind::LetOperator: return p.many(is_one_of<Kind::OperatorBinding>, 1, 1) && p.one(is_expression);
    case Kind::Fix: case Kind::Binding: return p.one(is_pattern) && p.one(is_expression);
    case Kind::CharRange: return p.one(is_one_of<Kind::Char>) && p.one(is_one_of<Kind::Char>);
    case Kind::Case: return p.one(is_pattern) && p.maybe(is_expression, 1) && p.one(is_expression);
    case Kind::OperatorBinding: return p.one(is_one_of<Kind::Variable>) && p.one(is_pattern) && p.one(is_expression);
    case Kind::LabelledParameter: return p.one(is_pattern) && p.maybe(is_expression);
    case Kind::TypeArrow: return p.one(is_type) && p.one(is_type);
    case Kind::TypeTuple: return p.many(is_type, 2);
    case Kind::TypeApply: return p.many(is_type, 0);
    case Kind::TypeForall: return p.many(is_one_of<Kind::TypeVariable>, 1, 1) && p.one(is_type);
    case Kind::LocalTypeForall: return p.many(is_one_of<Kind::LocalType>, 1, 1) && p.one(is_type);
    case Kind::TypeAlias: case Kind::FieldType: case Kind::ValueItem: return p.one(is_type);
    case Kind::TypeDeclaration:
      return p.one(is_one_of<Kind::TypeParameters>) && p.one(is_also<is_type, Kind::Empty>) &&
             p.one(is_one_of<Kind::VariantType, Kind::RecordType, Kind::Empty>);
    case Kind::TypeParameters: return p.many(is_one_of<Kind::TypeVariable, Kind::TypeWildcard>, 0);
    case Kind::VariantType: return p.many(a_constructor, 0);
    case Kind::Constructor: return p.many(is_also<is_type, Kind::RecordType>, 0);
    case Kind::RecordType: return p.many(is_one_of<Kind::FieldType>, 1);
    case Kind::LetItem: return p.many(a_binding, 1);
    case Kind::TypeItem: return p.many(is_one_of<Kind::TypeDeclaration>, 1);
    case Kind::ExceptionItem: return p.one(a_constructor);
    case Kind::ExceptionAlias: return p.one(is_one_of<Kind::Construct>);
    case Kind::ExternalItem: return p.one(is_type) && p.many(is_one_of<Kind::String>, 1);
    case Kind::ModuleItem: case Kind::OpenItem: case Kind::ModuleTypeOf: return p.one(is_module);
    case Kind::ModuleSpec: case Kind::ModuleTypeItem: return p.one(is_module_type);
    case Kind::IncludeItem: return p.one(is_included);
    case Kind::Directive: return p.maybe(is_one_of<Kind::String>);
    case Kind::Structure: case Kind::Signature: return p.many(is_item, 0);
    case Kind::Ascription: return p.one(is_module) && p.one(is_module_type);
    case Kind::Functor: return p.one(a_functor_parameter) && p.one(is_module);
    case Kind::FunctorApply: return p.one(is_module) && p.maybe(is_module);
    case Kind::WithTypes: return p.one(is_module_type) && p.many(is_one_of<Kind::TypeDeclaration, Kind::WithModule>, 1);
    case Kind::FunctorType: return p.one(a_functor_parameter) && p.one(is_module_type);
    case Kind::FunctorParameter: return p.maybe(is_module_type);
    case Kind::WithModule: return p.one(is_one_of<Kind::ModulePath>);
    case Kind::Error: case Kind::Unsupported: return p.many(is_one_of<Kind::UnknownName>, 0);
  }
  // clang-format on
  return false;
}

}  // namespace

bool is_well_formed(const Tree& tree) {
  for (std::vector<Pending> pending{{tree.root, is_anything, false}}; !pending.empty();) {
    const auto [id, role, in_pattern] = pending.back();
    pending.pop_back();
    const Node& node = tree[id];
    if (!role(node.kind) || node.span.begin > node.span.end || node.span.end > tree.source->text().size())
      return false;
    Parts parts(tree.children(id), in_pattern, pending);
    if (!has_shape(node.kind, parts) || !parts.are_used_up()) return false;
  }
  return true;
}

}  // namespace mgu::lang
