// Prints the items of a signature, as `ocamlc -i` does.
#pragma once

#include "infer/print/type_printer.hpp"

namespace mgu::infer {

class SignaturePrinter {
 public:
  static constexpr std::size_t max_item_length = 4'000'000;
  static constexpr std::size_t max_total_length = 16'000'000;

  // `home` is the module that the items belong to. The printer follows the types that they declare.
  SignaturePrinter(World& world, ModuleId home, Style style, WeakNumbers& weak_numbers);

  // Appends the items to `out`, each with a line end. A value without a name is `- : t`. Throws a `Refusal`
  // when an item is too long.
  void print(std::span<const Item> items, std::string& out);
  // One item for a message, whatever is unknown in it, without a line end. Throws likewise.
  std::string print_alone(Item alone);
  // A type alone, broken over lines if it is long. Throws likewise.
  std::string print(Type type, lang::Span span);

  // The types that were printed so far; a caller may take some back.
  Scope& scope() { return scope_; }

 private:
  bool is_shown(const Item& item);
  void item(std::span<const Item> items, std::size_t index);
  void value(const Item& item);
  void type_declaration(const Item& item);
  void parameters(const TypeDeclaration& declaration);
  void constructor(const Constructor& constructor);
  void fields(const TypeDeclaration& record);
  void module_type(ModuleId module);
  void signature(ModuleId module);
  void functor_type(ModuleId module);
  void named_parameter(ModuleId parameter);
  bool is_written_as_functor(ModuleId module);
  void introduce(const TypeDeclaration& declaration);
  void introduce(const Constructor& constructor);
  void name(Name name);
  void flush(std::string& out, const Origin* origin);

  World& world_;
  Types& types_ = world_.types;
  Scope scope_;
  TypePrinter printer_;
  Layout layout_;
};

}  // namespace mgu::infer
