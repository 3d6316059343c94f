#include "teach/types/table.hpp"

#include <fmt/format.h>

#include "lang/text/diagnostic.hpp"
#include "lang/text/stack.hpp"

namespace mgu::teach {
namespace {

constexpr std::size_t max_type_length = 4'000;
constexpr std::size_t max_printed = 8'000'000;
constexpr std::int64_t max_work = 20'000'000;

[[noreturn]] void refuse_length(std::string_view what, std::size_t limit) {
  throw lang::Refusal(lang::DiagnosticKind::Limit, {},
                      fmt::format("this is too large to show: the limit on {} is {} bytes", what, limit));
}

}  // namespace

TypeTable::TypeTable(infer::Style style) : style_(style) { store.allow_steps(max_work); }

Type TypeTable::make(std::string_view constructor, std::span<const Type> arguments) {
  const unify::Symbol next{static_cast<std::uint32_t>(constructors_.size())};
  const auto [entry, is_new] = symbols_.try_emplace(std::string(constructor), next);
  if (is_new) constructors_.emplace_back(constructor);
  return store.compound(entry->second, arguments);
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
  return constructors_[static_cast<std::size_t>(store.symbol(type))];
}

std::string TypeTable::print(Type type) {
  std::string text;
  write(text, type, Place::Anywhere);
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

void TypeTable::write(std::string& text, Type type, Place place) {
  lang::check_stack({});
  if (text.size() > max_type_length) refuse_length("one type", max_type_length);
  type = store.find(type);
  const std::string_view head = constructor_of(type);
  const std::size_t arity = store.arguments(type).size();
  if (head.empty()) {
    text += name_of(type);
  } else if ((head == arrow && place != Place::Anywhere) || (head == tuple && place == Place::Operand)) {
    text += '(';
    write(text, type, Place::Anywhere);
    text += ')';
  } else if (head == arrow) {
    write(text, argument(type, 0), Place::LeftOfArrow);
    text += style_ == infer::Style::OCaml ? " -> " : style_ == infer::Style::Greek ? " → " : "→";
    write(text, argument(type, 1), Place::Anywhere);
  } else if (head == tuple) {
    write_arguments(text, type, " * ", Place::Operand);
  } else {
    if (arity > 1) text += '(';
    write_arguments(text, type, ", ", arity > 1 ? Place::Anywhere : Place::Operand);
    text += arity > 1 ? ") " : arity == 1 ? " " : "";
    text += head;
  }
}

void TypeTable::write_arguments(std::string& text, Type type, std::string_view separator, Place place) {
  for (std::size_t index = 0; index < store.arguments(type).size(); ++index) {
    if (index > 0) text += separator;
    write(text, argument(type, index), place);
  }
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
