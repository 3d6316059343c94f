#include "infer/cases/pattern.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer::cases {
namespace {

namespace view = lang::view;
using lang::NodeId;

std::string without_spacing(std::string_view literal) {
  std::string digits(literal);
  std::erase_if(digits, [](char c) { return c == '_' || c == ' ' || c == '(' || c == ')'; });
  return digits;
}

std::uint64_t integer_value(std::string_view literal) {
  std::string digits = without_spacing(literal);
  const bool is_negative = digits.starts_with('-');
  digits.erase(0, digits.find_first_not_of("+-"));
  const std::size_t prefix =
      digits.size() > 2 ? std::string_view("xXoObB").find(digits[1]) : std::string::npos;
  const bool has_prefix = prefix != std::string::npos;
  const int base = has_prefix ? std::array{16, 8, 2}[prefix / 2] : 10;
  const std::uint64_t value = std::strtoull(digits.c_str() + (has_prefix ? 2 : 0), nullptr, base);
  return is_negative ? 0 - value : value;
}

std::uint64_t float_bits(std::string_view literal) {
  const double value = std::strtod(without_spacing(literal).c_str(), nullptr) + 0.0;  // -0. equals 0.
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

// A letter of a Latin-1 file is two bytes by now.
std::uint64_t character_code(const lang::Tree& tree, NodeId literal) {
  const std::string bytes = lang::string_value(tree, literal);
  const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(bytes[index]); };
  return bytes.size() == 2 ? ((byte(0) & 3U) << 6U) | (byte(1) & 63U) : byte(0);
}

}  // namespace

void Patterns::start(const lang::Tree& tree, const Choices& choices) {
  tree_ = &tree;
  choices_ = &choices;
  entries_.assign(1, Entry{});
  parts_.clear();
  pending_.clear();
  if (!strings_.empty()) strings_ = {};
  are_known_ = true;
  mention_exceptions_ = false;
}

PatternId Patterns::read_case(NodeId node, Outcome outcome) {
  const lang::Tree& tree = *tree_;
  lang::check_stack(tree[node].span);
  if (view::Annotated::fits(tree, node)) return read_case(view::Annotated(tree, node).item, outcome);
  if (view::LocalOpen::fits(tree, node)) return read_case(view::LocalOpen(tree, node).item, outcome);
  if (view::Or::fits(tree, node)) {
    const view::Or either(tree, node);
    return add({Form::Or, 2}, std::array{read_case(either.left, outcome), read_case(either.right, outcome)});
  }
  const bool is_exception = view::ExceptionPattern::fits(tree, node);
  mention_exceptions_ = mention_exceptions_ || is_exception;
  return is_exception == (outcome == Outcome::Exception) ? read(node) : add({Form::Or});
}

PatternId Patterns::read(NodeId node) {
  using enum lang::PatternKind;
  const lang::Tree& tree = *tree_;
  lang::check_stack(tree[node].span);
  switch (lang::pattern_kind(tree[node].kind)) {
    case Variable:
    case Wildcard: return any;
    case Alias: return read(view::Alias(tree, node).pattern);
    case Annotated: return read(view::Annotated(tree, node).item);
    case LocalOpen: return read(view::LocalOpen(tree, node).item);
    case ExceptionPattern: return read(view::ExceptionPattern(tree, node).pattern);
    case Or: return read_all(Form::Or, std::array{view::Or(tree, node).left, view::Or(tree, node).right});
    case Tuple: return read_all(Form::Tuple, view::Tuple(tree, node).items);
    case Array: return read_all(Form::Array, view::Array(tree, node).items);
    case Lazy: return read_all(Form::Lazy, std::array{view::Lazy(tree, node).item});
    case List: return list(node);
    case Cons:
      require_usual_meaning(node, 2);
      return read_all(Form::List, std::array{view::Cons(tree, node).head, view::Cons(tree, node).tail});
    case Construct: return construction(node);
    case Record: return record(node);
    case Unit: require_usual_meaning(node, 1); return constant(Form::Unit, 0);
    case Bool:
      require_usual_meaning(node, 2);
      return constant(Form::Bool, lang::literal_text(tree, node) == "true" ? 1 : 0);
    case Int:
    case Int32:
    case Int64:
    case NativeInt: return constant(Form::Int, integer_value(lang::literal_text(tree, node)));
    case Float: return constant(Form::Float, float_bits(lang::literal_text(tree, node)));
    case Char: return constant(Form::Char, character_code(tree, node));
    case CharRange: return range(node);
    case String:
      return constant(Form::String,
                      strings_.emplace(lang::string_value(tree, node), strings_.size()).first->second);
    case Unsupported: break;
  }
  return unknown();
}

PatternId Patterns::read_all(Form form, lang::Nodes items) {
  const std::size_t first = pending_.size();
  for (const NodeId item : items) {
    const PatternId part = read(item);
    pending_.push_back(part);
  }
  const PatternId whole =
      add({form, static_cast<std::uint32_t>(items.size())}, std::span(pending_).subspan(first));
  pending_.resize(first);
  return whole;
}

PatternId Patterns::list(NodeId node) {
  require_usual_meaning(node, 2);
  const lang::Nodes items = view::List(*tree_, node).items;
  PatternId tail = constant(Form::List, 0);
  for (std::size_t index = items.size(); index-- > 0;)
    tail = add({Form::List, 2}, std::array{read(items[index]), tail});
  return tail;
}

// A type that repeats another's constructors has its own copies of them, so they are told apart by name.
PatternId Patterns::construction(NodeId node) {
  const auto id = choices_->constructor(node);
  if (!id) return unknown();
  const Constructor& chosen = types_[*id];
  Head head{Form::Variant, 0, static_cast<std::uint64_t>(chosen.name), chosen.owner};
  if (chosen.owner == builtin::exception) head = {Form::Exception, 0, static_cast<std::uint64_t>(*id)};
  const NodeId argument = view::Construct(*tree_, node).argument;
  if (chosen.arity == 0 || argument == lang::no_node) return add(head);
  head.arity = 1;
  return add(head, std::array{read(argument)});
}

PatternId Patterns::record(NodeId node) {
  TypeId type = unify::no_symbol;
  std::vector<PatternId> parts;
  for (const NodeId field : view::Record(*tree_, node).fields) {
    const auto id = choices_->field(field);
    if (!id) return unknown();
    type = types_[*id].owner;
    const std::vector<FieldId>& declared = types_[type].fields;
    parts.resize(declared.size(), any);
    const auto place = std::find(declared.begin(), declared.end(), *id);
    if (place == declared.end()) return unknown();
    parts[static_cast<std::size_t>(place - declared.begin())] = read(view::Field(*tree_, field).value);
  }
  return add({Form::Record, static_cast<std::uint32_t>(parts.size()), 0, type}, parts);
}

PatternId Patterns::range(NodeId node) {
  const view::CharRange ends(*tree_, node);
  const auto [low, high] = std::minmax({character_code(*tree_, ends.low), character_code(*tree_, ends.high)});
  std::vector<PatternId> characters;
  for (std::uint64_t code = low; code <= high; ++code) characters.push_back(constant(Form::Char, code));
  return add({Form::Or, static_cast<std::uint32_t>(characters.size())}, characters);
}

PatternId Patterns::add(Head head, std::span<const PatternId> parts) {
  entries_.push_back({head, static_cast<std::uint32_t>(parts_.size())});
  for (const PatternId part : parts) parts_.push_back(part);
  return PatternId{static_cast<std::uint32_t>(entries_.size() - 1)};
}

std::string_view Patterns::string(std::uint64_t tag) const {
  return std::find_if(strings_.begin(), strings_.end(),
                      [&](const auto& entry) { return entry.second == tag; })
      ->first;
}

PatternId Patterns::unknown() {
  are_known_ = false;
  return any;
}

// A program may give `[]`, `::`, `()`, `true` or `false` to a type that has other constructors too.
void Patterns::require_usual_meaning(NodeId node, std::size_t constructors) {
  const auto id = choices_->constructor(node);
  if (id && types_[types_[*id].owner].constructors.size() != constructors) unknown();
}

}  // namespace mgu::infer::cases
