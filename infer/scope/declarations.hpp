// Declarations of types and exceptions.
#pragma once

#include "infer/scope/type_reader.hpp"

namespace mgu::infer {

// A fault is added to `problems`, and the rest of the declaration still takes effect. Nothing is left bound.
class DeclarationReader {
 public:
  DeclarationReader(Environment& environment, const lang::Tree& tree, Diagnostics& problems)
      : environment_(environment), tree_(tree), problems_(problems) {}

  // `type ... and ...`. A type declared with `:=` is nameless.
  std::vector<Item> type_item(lang::NodeId item);
  // The same, from its TypeDeclaration nodes.
  std::vector<Item> types(std::span<const lang::NodeId> declarations, bool recursive);
  // `exception ...`, from its Constructor node.
  Item exception(lang::NodeId constructor);

 private:
  enum class Progress : std::uint8_t { Waiting, Reading, Read };
  struct Member {
    lang::NodeId node;
    TypeId id;
    TypeVariables parameters{.closed = true};
    Progress manifest = Progress::Waiting;
  };

  void announce(lang::NodeId declaration);
  void read_manifest(Member& member);
  bool read_manifests_used_by(lang::NodeId type);
  void read_representation(Member& member);
  ConstructorId read_constructor(lang::NodeId node, TypeId owner, TypeVariables& parameters);
  void read_fields(lang::NodeId record, TypeId owner, TypeVariables& parameters);
  void check_distinct(std::span<const lang::NodeId> nodes, std::string_view what);
  void check_variance(const Member& member);
  bool renames_builtin(TypeId id);
  void check_equation(const Member& member);
  void check_unboxed(TypeId id, lang::Span attribute);
  Type read(lang::NodeId type, TypeVariables& parameters);
  void report(lang::NodeId node, std::string message);

  Environment& environment_;
  const lang::Tree& tree_;
  Diagnostics& problems_;
  Types& types_ = environment_.world.types;
  lang::Names& names_ = environment_.world.names;
  std::vector<Member> group_;
  std::vector<TypeId> inline_records_;
  std::unordered_map<Name, std::size_t> recursive_names_;
};

// Whether two declarations have the same constructors or fields. `translate` maps the types in `other`.
bool same_representation(Types& types, const TypeDeclaration& one, const TypeDeclaration& other,
                         const std::function<Type(Type)>& translate);
bool same_arguments(Types& types, const Constructor& one, const Constructor& other,
                    const std::function<Type(Type)>& translate);

// The record type that a constructor carries inline, or `no_symbol`.
TypeId inline_record_of(Types& types, const Constructor& constructor);

}  // namespace mgu::infer
