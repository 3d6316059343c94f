#include "infer/print/type_printer.hpp"

#include <fmt/format.h>

#include <utility>

#include "lang/text/stack.hpp"

namespace mgu::infer {

void TypePrinter::begin() {
  next_name_ = 0;
  if (!names_.empty()) names_ = {};
  if (!reserved_.empty()) reserved_ = taken_ = {};
  if (!ambiguous_.empty()) ambiguous_ = {};
}

// Looks at what will be written, which leaves out the meanings of aliases.
void TypePrinter::introduce(Type type) {
  store_.begin_walk();
  for (unseen_.assign(1, type); !unseen_.empty();) {
    const Type part = store_.find(unseen_.back());
    unseen_.pop_back();
    if (!store_.first_visit(part)) continue;
    if (!store_.is_variable(part)) {
      if (is_hidden(store_.symbol(part))) ambiguous_.insert(world_.types[store_.symbol(part)].name);
      for (const Type argument : store_.arguments(part)) unseen_.push_back(argument);
    } else if (std::string name = given_name(part); !name.empty()) {
      reserved_.insert(std::move(name));
    }
  }
}

std::string TypePrinter::on_one_line(Type type) {
  Layout layout;
  write(layout, type);
  std::string text;
  layout.flush(text, std::numeric_limits<int>::max());
  return text;
}

void TypePrinter::write(Layout& layout, Type type, Place place) {
  lang::check_stack({});
  if (layout.length() > max_length) {
    was_cut_short = true;
    return layout.text("...");
  }
  if (type == marked) return write_marked(layout, place);
  type = store_.find(type);
  if (store_.is_variable(type)) return write_variable(layout, type);
  const TypeId head = store_.symbol(type);
  if (head == builtin::forall) return write_forall(layout, type);
  const bool is_arrow = world_.types.is_arrow(head);
  if (!is_arrow && head != builtin::tuple) return write_application(layout, type);

  if (place == Place::Operand || (place == Place::LeftOfArrow && is_arrow)) {
    layout.open(1);
    layout.text("(");
    write(layout, type);
    layout.text(")");
  } else if (is_arrow) {
    layout.open(0);
    write_arrow(layout, type);
  } else {
    layout.open(0);
    write_list(layout, type, " *", Place::Operand);
  }
  layout.close();
}

void TypePrinter::write_marked(Layout& layout, Place place) {
  marked_text.begin = static_cast<std::uint32_t>(layout.length());
  write(layout, std::exchange(marked, no_type), place);
  marked_text.end = static_cast<std::uint32_t>(layout.length());
}

void TypePrinter::write_forall(Layout& layout, Type type) {
  layout.open(2);
  write_list(layout, store_.children(type)[0], "", Place::Anywhere);
  layout.text(".");
  layout.space();
  write(layout, store_.children(type)[1]);
  layout.close();
  // Another field may use the same names for variables of its own.
  for (const Type variable : store_.children(store_.children(type)[0])) {
    if (const auto named = names_.extract(variable)) taken_.erase(named.mapped());
  }
}

void TypePrinter::write_arrow(Layout& layout, Type type) {
  if (const Label label = world_.types.label_of(store_.symbol(type)); !label.is_none())
    layout.text(fmt::format("{}{}:", label.is_optional ? "?" : "", world_.names.text(label.name)));
  write(layout, store_.children(type)[0], Place::LeftOfArrow);
  if (style_ != Style::Apl) layout.text(" ");
  layout.text(style_ == Style::OCaml ? "->" : "→");
  layout.space(style_ == Style::Apl ? 0 : 1);
  write(layout, store_.children(type)[1]);
}

void TypePrinter::write_list(Layout& layout, Type type, std::string_view separator, Place place) {
  bool is_first = true;
  for (const Type item : store_.arguments(type)) {
    if (!std::exchange(is_first, false)) {
      layout.text(separator);
      layout.space();
    }
    const bool is_last_word = layout.length() > max_length;
    write(layout, item, place);
    if (is_last_word) return;
  }
}

void TypePrinter::write_application(Layout& layout, Type type) {
  const auto arguments = store_.arguments(type);
  layout.open(0);
  if (arguments.size() == 1) {
    write(layout, arguments[0], Place::Operand);
  } else if (arguments.size() > 1) {
    layout.open(1);
    layout.text("(");
    write_list(layout, type, ",", Place::Anywhere);
    layout.text(")");
    layout.close();
  }
  if (!arguments.empty()) layout.space();
  write_name(layout, store_.symbol(type));
  layout.close();
}

// Without the value restriction, such a variable is simply free in an assumption.
bool TypePrinter::is_weak(Type variable) const {
  return world_.restricts_values && store_.level(variable) == unify::outermost;
}

// The name from an annotation, if this style can spell it.
std::string TypePrinter::given_name(Type variable) const {
  if (store_.symbol(variable) == unify::no_symbol) return {};
  const std::string_view name = world_.names.text(Name{static_cast<std::uint32_t>(store_.symbol(variable))});
  if (name == "_") return "_";
  if (style_ != Style::OCaml || static_cast<unsigned char>(name.front()) > '~') return {};
  if (is_weak(variable)) return fmt::format("'_{}", name);
  // Without the space, 'a' would be a character.
  return fmt::format("'{}{}", name.find('\'') == 1 ? " " : "", name);
}

void TypePrinter::write_variable(Layout& layout, Type variable) {
  std::string& name = names_[variable];
  if (!name.empty()) return layout.text(name);

  if (const std::string given = given_name(variable); !given.empty()) {
    name = given;
    for (int suffix = 0; given != "_" && !taken_.insert(name).second; ++suffix)
      name = fmt::format("{}{}", given, suffix);
  } else if (is_weak(variable)) {
    name =
        fmt::format("'_weak{}", weak_numbers_.try_emplace(variable, weak_numbers_.size() + 1).first->second);
  } else {
    name = variable_name(style_, next_name_++);
    while (reserved_.contains(name)) name = variable_name(style_, next_name_++);
  }
  layout.text(name);
}

// A type whose name a later one has taken is `t/2`, or `Stdlib.t`. Beside `t/2`, the later one is `t/1`.
void TypePrinter::write_name(Layout& layout, TypeId id) {
  const TypeDeclaration& declaration = world_.types[id];
  const bool is_ambiguous = !ambiguous_.empty() && ambiguous_.contains(declaration.name);
  const bool hidden = is_ambiguous && is_hidden(id);
  const std::string path = hidden && declaration.owner == world_.stdlib
                               ? "Stdlib."
                               : world_.qualifier(declaration.owner, current_module);
  layout.text(path);
  layout.text(world_.names.text(declaration.name));
  if (!is_ambiguous || !path.empty()) return;
  const Item* standard = world_.member(world_.stdlib, Sort::TypeName, declaration.name);
  if (hidden || standard == nullptr || world_.types[standard->type()].owner != world_.stdlib)
    layout.text(hidden ? "/2" : "/1");
}

bool TypePrinter::is_hidden(TypeId id) {
  const TypeDeclaration& declaration = world_.types[id];
  if (declaration.manifest == store_.wildcard) return false;
  const Item* visible = scope_.find(Sort::TypeName, declaration.name);
  return visible != nullptr && visible->type() != id &&
         world_.qualifier(declaration.owner, current_module).empty();
}

}  // namespace mgu::infer
