#include "teach/types/table.hpp"

#include <fmt/format.h>

#include "lang/text/diagnostic.hpp"
#include "unify/notation/print.hpp"

namespace mgu::teach {
namespace {

constexpr std::size_t max_type_length = 4'000;
constexpr std::size_t max_printed = 8'000'000;
constexpr std::int64_t max_table_work = 20'000'000;

[[noreturn]] void refuse_length(std::string_view what, std::size_t limit) {
  throw lang::Refusal(lang::DiagnosticKind::Limit, {},
                      fmt::format("this is too large to show: the limit on {} is {} bytes", what, limit));
}

}  // namespace

TypeTable::TypeTable(infer::Style style) : style_(style) {
  store.allow_steps(max_table_work);
  const std::string_view sign = style == infer::Style::OCaml ? "->" : "→";
  const bool is_spaced = style != infer::Style::Apl;
  constructors_.spell(unify::builtin::arrow,
                      {unify::Form::Infix, unify::sign_index(sign), is_spaced, is_spaced});
  constructors_.spell(unify::builtin::times, {unify::Form::Infix, unify::sign_index(tuple)});
}

Type TypeTable::make(std::string_view constructor, std::span<const Type> arguments) {
  const unify::Symbol symbol = constructors_.intern(constructor);
  constructors_.spell(symbol, {unify::Form::Postfix});
  return store.compound(symbol, arguments);
}

Type TypeTable::variable(const std::string& name) {
  const auto [entry, is_new] = variables_.try_emplace(name);
  if (is_new) entry->second = namesake(name);
  return entry->second;
}

Type TypeTable::namesake(std::string name) {
  const Type made = fresh();
  names_[made] = std::move(name);
  return made;
}

std::string_view TypeTable::constructor_of(Type type) const {
  if (store.is_variable(type)) return {};
  return constructors_.name(store.symbol(type));
}

std::string TypeTable::print(Type type) {
  constexpr unify::Workspace::Convention of_types{.about_types = true, .star_is_tuple = true};
  unify::Printer printer(store, constructors_, of_types,
                         {[&](Type part) { return store.find(part); },
                          [&](Type unbound) -> std::string_view { return name_of(unbound); }},
                         max_type_length);
  std::string text;
  try {
    text = printer(with_plain_arrows(type));
  } catch (const unify::OutputTooLong&) {
    refuse_length("one type", max_type_length);
  }
  for (std::size_t at = 0; (at = text.find(": * ", at)) != std::string::npos;) text.erase(at + 1, 3);
  printed_ += text.size();
  if (printed_ > max_printed) refuse_length("all the types together", max_printed);
  return text;
}

SchemeText TypeTable::print(const Scheme& scheme) {
  SchemeText text{{}, print(scheme.type)};
  for (const Type bound : scheme.quantified) text.quantified.push_back(print(bound));
  return text;
}

std::vector<BindingText> TypeTable::print(const unify::Substitution& substitution) {
  std::vector<BindingText> bindings;
  bindings.reserve(substitution.size());
  for (const auto& [bound, type] : substitution) bindings.push_back({print(bound), print(type)});
  return bindings;
}

// The notation has no labels, so `f:a -> b` goes to it as `f: * a -> b`, and `print` closes the gap.
Type TypeTable::with_plain_arrows(Type type) {
  store.walk(type, unify::every_term, [&](Type part) {
    std::vector<Type> parts;
    for (const Type each : store.arguments(part)) parts.push_back(store.image(store.find(each)));
    Type made = part;
    if (is_labelled(part)) {
      const Type label = make(std::string(constructor_of(part)));
      made = function(make(tuple, std::array{label, parts[0]}), parts[1]);
    } else if (!parts.empty()) {
      made = unify::with_arguments(store, part, parts);
    }
    store.image(part) = made;
  });
  return store.image(store.find(type));
}

const std::string& TypeTable::name_of(Type variable) {
  std::string& name = names_[variable];
  while (name.empty()) {
    std::string next = infer::variable_name(style_, next_name_++);
    if (variables_.try_emplace(next, variable).second) name = std::move(next);
  }
  return name;
}

}  // namespace mgu::teach
