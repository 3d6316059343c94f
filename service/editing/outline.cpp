#include "service/editing/outline.hpp"

#include <array>
#include <map>
#include <optional>

#include "lang/parse/phrases.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"
#include "service/editing/hints.hpp"
#include "service/editing/spot.hpp"

namespace mgu::service {
namespace {

// Editors show few levels, and the protocol's JSON is written by recursion.
constexpr int deepest_outline = 32;

std::optional<NameKind> kind_declared_by(const lang::Node& node) {
  using lang::Kind;
  constexpr std::array by_sort{NameKind::Value, NameKind::Type,   NameKind::Constructor,
                               NameKind::Field, NameKind::Module, NameKind::ModuleType};
  if (node.kind == Kind::UnknownName) return by_sort[static_cast<std::size_t>(node.sort)];
  if (node.kind == Kind::ValueItem || node.kind == Kind::ExternalItem) return NameKind::Value;
  if (node.kind == Kind::TypeDeclaration) return NameKind::Type;
  if (node.kind == Kind::Constructor || node.kind == Kind::ExceptionAlias) return NameKind::Constructor;
  if (node.kind == Kind::FieldType) return NameKind::Field;
  if (node.kind == Kind::ModuleItem || node.kind == Kind::ModuleSpec) return NameKind::Module;
  if (node.kind == Kind::ModuleTypeItem) return NameKind::ModuleType;
  return std::nullopt;
}

struct Outliner {
  const lang::Tree& tree;
  const lang::Names& names;

  [[nodiscard]] Symbol symbol(lang::NodeId named, NameKind kind, lang::Span span) const {
    const std::string_view name = tree[named].name == lang::no_name ? "_" : names.text(tree[named].name);
    return {std::string(name), kind, span, name_within(*tree.source, tree[named].span, name)};
  }

  void add_binding(lang::NodeId node, lang::Span span, std::vector<Symbol>& symbols) const {
    const lang::view::Binding binding(tree, node);
    const lang::Kind value = tree[binding.value].kind;
    const bool is_function = value == lang::Kind::Fun || value == lang::Kind::Function;
    for (const lang::NodeId binder : lang::binders_of(tree, binding.pattern)) {
      symbols.push_back(symbol(binder, is_function ? NameKind::Function : NameKind::Value, span));
    }
  }

  void add(lang::NodeId node, int depth, std::vector<Symbol>& symbols) const {
    const lang::Kind kind = tree[node].kind;
    if (depth > deepest_outline || kind == lang::Kind::ExpressionItem) return;
    if (kind == lang::Kind::LetItem) {
      const lang::Nodes bindings = lang::view::LetItem(tree, node).bindings;
      for (const lang::NodeId binding : bindings) {
        const std::uint32_t begin = tree[binding == bindings.front() ? node : binding].span.begin;
        add_binding(binding, {begin, tree[binding].span.end}, symbols);
      }
      return;
    }
    const std::optional<NameKind> declared = kind_declared_by(tree[node]);
    if (declared) symbols.push_back(symbol(node, *declared, tree[node].span));
    for (const lang::NodeId child : tree.children(node)) {
      add(child, depth + 1, declared ? symbols.back().children : symbols);
    }
  }
};

void add_types(std::vector<Symbol>& symbols, const std::map<std::uint32_t, std::string>& types) {
  for (Symbol& symbol : symbols) {
    const auto found = types.find(symbol.name_span.begin);
    if (found != types.end()) symbol.type = found->second;
    add_types(symbol.children, types);
  }
}

}  // namespace

std::vector<Symbol> symbols_in(const Buffer& buffer) {
  std::vector<Symbol> symbols;
  lang::on_large_stack([&] {
    lang::Names names;
    const auto entry =
        buffer.source->name().ends_with(".mli") ? lang::Entry::Interface : lang::Entry::Implementation;
    const lang::Tree tree = lang::parse_recovering(buffer.source, names, buffer.options.dialect, entry).tree;
    if (tree.root != lang::no_node) Outliner{tree, names}.add(tree.root, 0, symbols);
  });
  return symbols;
}

std::vector<Symbol> outline_of(const Buffer& buffer) {
  std::map<std::uint32_t, std::string> types;
  for (TypeHint& hint : type_hints(buffer, buffer.whole()))
    types[hint.name_span.begin] = std::move(hint.type);
  std::vector<Symbol> symbols = symbols_in(buffer);
  add_types(symbols, types);
  return symbols;
}

}  // namespace mgu::service
