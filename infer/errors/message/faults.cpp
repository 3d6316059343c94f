#include "infer/errors/message/faults.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <string>
#include <vector>

#include "infer/scope/type_reader.hpp"
#include "lang/syntax/views.hpp"

namespace mgu::infer {
namespace {

std::string spelled_label(Label label, const World& world) {
  return fmt::format("`{}{}`", label.is_optional ? '?' : '~', world.names.text(label.name));
}

std::string labels_taken(const Fault& fault, const World& world) {
  constexpr std::size_t most_shown = 12;
  std::vector<std::string> labels;
  for (const Label label : fault.labels) {
    if (labels.size() < most_shown) labels.push_back(spelled_label(label, world));
  }
  return labels.empty() ? "it takes no labels" : fmt::format("it takes {}", fmt::join(labels, ", "));
}

// The argument that is left over, or the payload that is not a record.
lang::NodeId place_of_fault(const Fault& fault, const lang::Tree& tree) {
  if (fault.kind == Fault::Kind::InlineRecordMissing && lang::view::Construct::fits(tree, fault.node))
    return lang::view::Construct(tree, fault.node).argument;
  const bool is_left_over = fault.kind == Fault::Kind::NoSuchLabel || fault.kind == Fault::Kind::LabelMissing;
  if (!is_left_over || !lang::view::Apply::fits(tree, fault.call)) return fault.node;
  const lang::view::Apply call(tree, fault.call);
  if (call.callee != fault.node) return fault.node;
  const Name wanted = fault.kind == Fault::Kind::NoSuchLabel ? fault.label.name : lang::no_name;
  lang::NodeId last = fault.node;
  for (const lang::NodeId argument : call.arguments) {
    if ((lang::view::LabelledArgument::fits(tree, argument) ? tree[argument].name : lang::no_name) == wanted)
      last = argument;
  }
  return last;
}

std::string words_for_fault(const Fault& fault, World& world) {
  Types& types = world.types;
  const std::string_view name = world.names.text(fault.name);
  const std::string_view type =
      fault.type == unify::no_symbol ? "" : world.names.text(types[fault.type].name);
  switch (fault.kind) {
    case Fault::Kind::UnboundConstructor: return fmt::format("unbound constructor `{}`", name);
    case Fault::Kind::ArgumentCount:
      if (types.is_builtin(types[fault.constructor]) && types[fault.constructor].arity == 0)
        return fmt::format("`{}` is not a function, but here it is given an argument", name);
      return fmt::format("the constructor `{}` takes {}, but here it has {}", name,
                         count_of(types[fault.constructor].arity, "argument"), fault.count);
    case Fault::Kind::PrivateConstructor:
      return fmt::format("`{}` belongs to a private type: it can be matched, but not built", name);
    case Fault::Kind::InlineRecordMissing: return "this constructor needs its record written here";
    case Fault::Kind::InlineRecordEscapes:
      return fmt::format("`{}` is the inline record of a constructor, so only its fields can be used", name);

    case Fault::Kind::UnboundField: return fmt::format("unbound record field `{}`", name);
    case Fault::Kind::NoSuchField: return fmt::format("the record type `{}` has no field `{}`", type, name);
    case Fault::Kind::FieldTwice: return fmt::format("the field `{}` is given twice", name);
    case Fault::Kind::MissingFields: {
      std::vector<std::string_view> missing;
      missing.reserve(fault.fields.size());
      for (const FieldId id : fault.fields) missing.push_back(world.names.text(types[id].name));
      return fmt::format("this record of type `{}` gives no value for `{}`", type,
                         fmt::join(missing, "`, `"));
    }
    case Fault::Kind::PrivateRecord:
      return fmt::format("the record type `{}` is private: it can be read, but not built", type);
    case Fault::Kind::ImmutableField:
      return fmt::format(
          "the field `{}` cannot be changed: {}", name,
          types[fault.fields.front()].is_mutable ? "its type is private" : "it is not declared `mutable`");

    case Fault::Kind::LessGeneral:
      return fmt::format("this is less general than its annotation: it does not work for every type `'{}`",
                         name);

    case Fault::Kind::FormatUnfinished:
      return "this format ends in the middle of a `%` conversion; write `%%` for a percent sign";
    case Fault::Kind::FormatUnclosed: return fmt::format("this format lacks a closing `%{}`", fault.letter);
    case Fault::Kind::FormatConversion:
      return fmt::format("{} is not a conversion of a format; write `%%` for a percent sign",
                         fault.letter > ' ' && fault.letter <= '~' ? fmt::format("`%{}`", fault.letter)
                                                                   : "what follows `%` here");

    case Fault::Kind::NoSuchLabel:
      return fmt::format("the function has no parameter left for the label {}: {}",
                         spelled_label(fault.label, world), labels_taken(fault, world));
    case Fault::Kind::LabelMissing:
      return fmt::format("the function has no parameter left for an argument without a label: {}",
                         labels_taken(fault, world));
    case Fault::Kind::LabelOrder: break;
  }
  return "this function is called elsewhere with other labels, or in another order; only a function whose "
         "type is already known lets them vary";
}

// Advice for which there is no edit that could be checked.
std::optional<std::string> advice_for_fault(const Fault& fault, World& world) {
  Types& types = world.types;
  const std::string_view name = world.names.text(fault.name);
  if (fault.kind == Fault::Kind::ImmutableField && !types[fault.fields.front()].is_mutable)
    return fmt::format("declare it as `mutable {0}`, or make a changed copy with `{{ r with {0} = ... }}`",
                       name);
  if (fault.kind == Fault::Kind::ArgumentCount && fault.count == 1 && types[fault.constructor].arity > 1)
    return fmt::format("they must be written out, as in `{} (a, b{})`", name,
                       types[fault.constructor].arity > 2 ? ", ..." : "");
  return std::nullopt;
}

}  // namespace

lang::Diagnostic describe_fault(const Fault& fault, World& world, const lang::Tree& tree) {
  lang::Diagnostic error{fault.is_of_scope() ? lang::DiagnosticKind::Scope : lang::DiagnosticKind::Type,
                         tree[place_of_fault(fault, tree)].span, words_for_fault(fault, world)};
  if (auto advice = advice_for_fault(fault, world)) error.hints.push_back(std::move(*advice));
  return error;
}

}  // namespace mgu::infer
