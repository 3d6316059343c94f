#include "infer/modules/local.hpp"

#include "infer/modules/items.hpp"

namespace mgu::infer {
namespace {

class LocalChecker : ItemChecker {
 public:
  LocalChecker(Environment& environment, const lang::Tree& tree, CoreLanguage& core, Diagnostics& problems)
      : ItemChecker(environment, problems, Style::OCaml), core_(core) {
    tree_ = &tree;
  }

  Item check(NodeId node, Name name) {
    const ModuleId id = name == lang::no_name ? opened_module(node) : named_module(node, name);
    return id == no_module ? Item::unknown(Sort::Module, name) : Item::of(Sort::Module, name, id, node);
  }

 private:
  void definition(NodeId node) override {
    for (const Item& value : core_.define(node)) {
      if (value.name != lang::no_name) add(value, node);
    }
  }

  void require_later(const Item& value, Type wanted) override { core_.require(value, wanted); }

  // Applying it would copy the types of its values, which are not solved yet.
  ModuleId functor(NodeId parameter, NodeId body, bool is_type, Name name) override {
    if (is_type) return ItemChecker::functor(parameter, body, is_type, name);
    environment_.pass_over(
        "local functors", at(parameter).span,
        "functors defined inside an expression are valid OCaml, but are not supported by mgu");
    return no_module;
  }

  CoreLanguage& core_;
};

}  // namespace

Item local_module(Environment& environment, const lang::Tree& tree, lang::NodeId module, Name name,
                  CoreLanguage& core, Diagnostics& problems) {
  return LocalChecker(environment, tree, core, problems).check(module, name);
}

}  // namespace mgu::infer
