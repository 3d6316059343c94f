// Prints signatures and the types of functors.
#include <algorithm>
#include <vector>

#include "infer/print/signature_printer.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

void SignaturePrinter::module_type(ModuleId module) {
  lang::check_stack({});
  const Module& entry = world_[module];
  if (const ModuleId named = entry.alias_of != no_module ? entry.alias_of : entry.named_type;
      named != no_module)
    return layout_.text(world_.path(named, printer_.current_module));
  const ModuleId outer = printer_.current_module;
  layout_.open(2, entry.is_functor() ? Layout::Box::Packing : Layout::Box::AllOrNone);
  if (entry.is_functor()) {
    functor_type(module);
  } else {
    signature(module);
  }
  layout_.close();
  printer_.current_module = outer;
}

void SignaturePrinter::signature(ModuleId module) {
  const LocalScope local(scope_);
  printer_.current_module = module;
  const std::vector<Item> items = world_.visible_items(module);
  bool has_more = world_[module].rest >= Module::Rest::Unnamed;
  layout_.text("sig");
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (is_shown(items[index])) {
      layout_.space();
      item(items, index);
    } else if (!items[index].is_lacking && items[index].release != Release::New) {
      has_more = true;
    }
  }
  if (has_more) {
    layout_.space();
    layout_.text("(* and more *)");
  }
  layout_.space(1, -2);
  layout_.text("end");
}

// Parameters without a name are written `S ->` at either end. Those between share one `functor`.
void SignaturePrinter::functor_type(ModuleId module) {
  std::vector<ModuleId> functors;
  for (; is_written_as_functor(module); module = world_[module].result) functors.push_back(module);
  const auto is_bare = [&](ModuleId functor) {
    const ModuleId parameter = world_[functor].parameter;
    return parameter != no_module && world_[parameter].name == lang::no_name;
  };
  const auto first = std::find_if_not(functors.begin(), functors.end(), is_bare);
  const auto end = std::find_if_not(functors.rbegin(), functors.rend(), is_bare).base();
  for (auto functor = functors.begin(); functor != functors.end(); ++functor) {
    printer_.current_module = *functor;
    if (functor < first || functor >= end) {
      const ModuleId parameter = world_[*functor].parameter;
      if (is_written_as_functor(parameter)) layout_.text("(");
      module_type(parameter);
      layout_.text(is_written_as_functor(parameter) ? ") ->" : " ->");
      layout_.space();
      continue;
    }
    if (functor == first) {
      layout_.open(2);
      layout_.text("functor");
    }
    layout_.space();
    named_parameter(world_[*functor].parameter);
    if (functor + 1 == end) {
      layout_.close();
      layout_.space();
      layout_.text("->");
      layout_.space();
    }
  }
  module_type(module);
}

void SignaturePrinter::named_parameter(ModuleId parameter) {
  layout_.text("(");
  if (parameter != no_module) {
    layout_.text(world_[parameter].name == lang::no_name ? "_" : world_.names.text(world_[parameter].name));
    layout_.text(" : ");
    module_type(parameter);
  }
  layout_.text(")");
}

bool SignaturePrinter::is_written_as_functor(ModuleId module) {
  return world_[module].is_functor() && world_[module].named_type == no_module;
}

}  // namespace mgu::infer
