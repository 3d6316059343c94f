#include "infer/print/signature_printer.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "infer/scope/declarations.hpp"

namespace mgu::infer {

using Form = TypeDeclaration::Form;

namespace {

bool is_operator(std::string_view name) {
  static constexpr std::array<std::string_view, 8> words{"or",   "mod", "land", "lor",
                                                         "lxor", "lsl", "lsr",  "asr"};
  return name.find_first_of("!$%&*+-./:<=>?@^|~#") != std::string_view::npos ||
         std::find(words.begin(), words.end(), name) != words.end();
}

}  // namespace

SignaturePrinter::SignaturePrinter(World& world, ModuleId home, Style style, WeakNumbers& weak_numbers)
    : world_(world), printer_(world, scope_, style, weak_numbers) {
  printer_.current_module = home;
  printer_.max_length = max_item_length;
}

void SignaturePrinter::print(std::span<const Item> items, std::string& out) {
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (!is_shown(items[index])) continue;
    layout_.clear();
    item(items, index);
    flush(out, world_.origin(items[index]));
    out += '\n';
  }
}

std::string SignaturePrinter::print_alone(Item alone) {
  alone.continues_group = false;
  layout_.clear();
  item({&alone, 1}, 0);
  std::string out;
  flush(out, world_.origin(alone));
  return out;
}

// Nothing is shown of which a part would be a guess.
bool SignaturePrinter::is_shown(const Item& item) {
  if (item.is_unknown || item.rests_on_error || (item.release == Release::New && !world_.prints_new))
    return false;
  return item.sort != Sort::Value || !types_.shows_unknown(item.scheme());
}

std::string SignaturePrinter::print(Type type, lang::Span span) {
  layout_.clear();
  printer_.begin();
  printer_.introduce(type);
  printer_.write(layout_, type);
  std::string out;
  const Origin origin{nullptr, span, span};
  flush(out, &origin);
  return out;
}

void SignaturePrinter::flush(std::string& out, const Origin* origin) {
  const bool item_too_long = std::exchange(printer_.was_cut_short, false);
  if (!item_too_long && out.size() <= max_total_length) return layout_.flush(out, TypePrinter::margin);
  throw lang::Refusal(lang::Diagnostic{
      .kind = lang::DiagnosticKind::Limit,
      .span = origin != nullptr ? origin->binder : lang::Span{},
      .message = item_too_long
                     ? fmt::format("this has a type that is too long to print: the limit is {} characters",
                                   max_item_length)
                     : fmt::format("the signature is too long to print: the limit is {} characters",
                                   max_total_length),
      .source = origin != nullptr ? origin->source : nullptr});
}

void SignaturePrinter::item(std::span<const Item> items, std::size_t index) {
  const Item& item = items[index];
  printer_.begin();
  layout_.open(2);
  switch (item.sort) {
    case Sort::TypeName:
      // The names of a group come into scope together, before it. With `nonrec` they come after.
      if (!item.is_nonrec && !item.continues_group) {
        scope_.bind(item);
        for (++index; index < items.size() && items[index].continues_group; ++index)
          scope_.bind(items[index]);
      }
      type_declaration(item);
      if (item.is_nonrec) scope_.bind(item);
      break;
    case Sort::Constructor:
      introduce(types_[item.constructor()]);
      layout_.text("exception ");
      constructor(types_[item.constructor()]);
      break;
    case Sort::Module:
    case Sort::ModuleType:
      layout_.text(item.sort == Sort::Module ? "module " : "module type ");
      name(item.name);
      layout_.text(item.sort == Sort::Module && world_[item.module()].alias_of == no_module ? " :" : " =");
      layout_.space();
      module_type(item.module());
      break;
    case Sort::Value: value(item); break;
    case Sort::Field: break;  // it is written with its type
  }
  layout_.close();
}

void SignaturePrinter::value(const Item& item) {
  const bool is_external = item.primitive != lang::no_name;
  if (item.name == lang::no_name) {
    layout_.text("-");
  } else {
    layout_.text(is_external ? "external " : "val ");
    name(item.name);
  }
  layout_.text(" :");
  layout_.space();
  printer_.introduce(item.scheme());
  printer_.write(layout_, item.scheme());
  if (!is_external) return;
  layout_.space();
  layout_.text("= ");
  layout_.text(world_.names.text(item.primitive));
}

void SignaturePrinter::type_declaration(const Item& item) {
  const TypeDeclaration& declaration = types_[item.type()];
  introduce(declaration);
  layout_.open(2, Layout::Box::AllOrNone);
  layout_.text(item.continues_group ? "and " : "type ");
  if (item.is_nonrec && !item.continues_group) layout_.text("nonrec ");
  layout_.open(0);
  parameters(declaration);
  layout_.text(world_.names.text(item.name));
  layout_.close();

  const std::string_view equals = declaration.is_private ? " = private" : " =";
  if (declaration.manifest != no_type) {
    layout_.text(declaration.form == Form::Abstract ? equals : " =");
    layout_.space(1, declaration.form == Form::Abstract ? 2 : 0);
    printer_.write(layout_, declaration.manifest);
  }
  if (declaration.form != Form::Abstract) layout_.text(equals);
  if (declaration.form == Form::Record) {
    layout_.text(" ");
    fields(declaration);
  } else if (declaration.form == Form::Variant) {
    layout_.space(1, 2);
    if (declaration.constructors.empty()) layout_.text("|");
    for (const ConstructorId id : declaration.constructors) {
      if (id != declaration.constructors.front()) {
        layout_.space();
        layout_.text("| ");
      }
      constructor(types_[id]);
    }
  }
  if (item.is_unboxed) layout_.text(" [@@unboxed]");
  layout_.close();
}

void SignaturePrinter::parameters(const TypeDeclaration& declaration) {
  const std::size_t count = declaration.parameters.size();
  if (count == 0) return;
  const bool is_abstract = declaration.form == Form::Abstract && declaration.manifest == no_type;
  const bool shows_variance = is_abstract || declaration.is_private;
  if (count > 1) layout_.text("(");
  layout_.open(0);
  for (std::size_t index = 0; index < count; ++index) {
    if (index > 0) {
      layout_.text(",");
      layout_.space();
    }
    const Variance variance = declaration.variance[index];
    if (shows_variance && variance.positive != variance.negative) layout_.text(variance.positive ? "+" : "-");
    if (is_abstract && declaration.is_injective) layout_.text("!");
    printer_.write(layout_, declaration.parameters[index]);
  }
  if (count > 1) layout_.text(")");
  layout_.close();
  layout_.space();
}

void SignaturePrinter::constructor(const Constructor& constructor) {
  const std::string_view text = world_.names.text(constructor.name);
  layout_.open(2);
  layout_.text(text == "::" ? "(::)" : text);
  std::string_view before = " of";
  for (const Type argument : types_.arguments_of(constructor)) {
    layout_.text(std::exchange(before, " *"));
    layout_.space();
    if (const TypeId record = inline_record_of(types_, constructor); record != unify::no_symbol) {
      fields(types_[record]);
    } else {
      printer_.write(layout_, argument, TypePrinter::Place::Operand);
    }
  }
  layout_.close();
}

void SignaturePrinter::fields(const TypeDeclaration& record) {
  layout_.text("{");
  for (const FieldId id : record.fields) {
    layout_.space();
    layout_.open(2);
    if (types_[id].is_mutable) layout_.text("mutable ");
    name(types_[id].name);
    layout_.text(" :");
    layout_.space();
    printer_.write(layout_, types_.range(types_[id].scheme));
    layout_.close();
    layout_.text(";");
  }
  layout_.space(1, -2);
  layout_.text("}");
}

void SignaturePrinter::introduce(const TypeDeclaration& declaration) {
  for (const Type parameter : declaration.parameters) printer_.introduce(parameter);
  if (declaration.manifest != no_type) printer_.introduce(declaration.manifest);
  for (const ConstructorId id : declaration.constructors) introduce(types_[id]);
  for (const FieldId id : declaration.fields) printer_.introduce(types_.range(types_[id].scheme));
}

void SignaturePrinter::introduce(const Constructor& constructor) {
  if (const TypeId record = inline_record_of(types_, constructor); record != unify::no_symbol)
    return introduce(types_[record]);
  if (constructor.arity > 0) printer_.introduce(types_.domain(constructor.scheme));
}

void SignaturePrinter::name(Name name) {
  const std::string_view text = world_.names.text(name);
  if (!is_operator(text)) return layout_.text(text);
  layout_.text("( ");
  layout_.text(text);
  layout_.text(" )");
}

}  // namespace mgu::infer
