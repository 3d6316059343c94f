// Patterns reduced to what decides which values they match: no names, no annotations and no sugar.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

#include "infer/solve/choices.hpp"
#include "infer/types/types.hpp"
#include "lang/syntax/tree.hpp"

namespace mgu::infer::cases {

enum class Form : std::uint8_t {
  Any,
  Or,  // with no alternative, it matches nothing
  Unit,
  Tuple,
  Record,  // has a part for every field
  Lazy,
  Bool,
  List,     // [] or ::
  Variant,  // several arguments are one Tuple
  Exception,
  Array,
  Char,
  Int,
  Float,
  String,
};

// The outermost constructor of a pattern.
struct Head {
  Form form = Form::Any;
  std::uint32_t arity = 0;
  std::uint64_t tag = 0;           // tells the constructors or the constants of one type apart
  TypeId type = unify::no_symbol;  // of a Variant or a Record

  [[nodiscard]] auto key() const { return std::pair(tag, arity); }
};

enum class PatternId : std::uint32_t {};

class Patterns {
 public:
  static constexpr PatternId any{0};

  explicit Patterns(Types& types) : types_(types) {}

  // Forgets all patterns, and takes the next ones from this tree.
  void start(const lang::Tree& tree, const Choices& choices);

  // A case of a `match` may be for values, for exceptions or for both.
  enum class Outcome : std::uint8_t { Value, Exception };
  PatternId read_case(lang::NodeId node, Outcome outcome);
  // False once a pattern had a part whose constructors mgu does not know.
  [[nodiscard]] bool are_known() const { return are_known_; }
  [[nodiscard]] bool mention_exceptions() const { return mention_exceptions_; }

  [[nodiscard]] const Head& head(PatternId id) const { return entries_[static_cast<std::size_t>(id)].head; }
  [[nodiscard]] std::span<const PatternId> parts(PatternId id) const {
    return {parts_.data() + entries_[static_cast<std::size_t>(id)].first_part, head(id).arity};
  }
  [[nodiscard]] bool has_string(const std::string& value) const { return strings_.contains(value); }
  [[nodiscard]] std::string_view string(std::uint64_t tag) const;

 private:
  struct Entry {
    Head head;
    std::uint32_t first_part;
  };

  PatternId read(lang::NodeId node);
  PatternId read_all(Form form, lang::Nodes items);
  PatternId list(lang::NodeId node);
  PatternId construction(lang::NodeId node);
  PatternId record(lang::NodeId node);
  PatternId range(lang::NodeId node);
  PatternId constant(Form form, std::uint64_t tag) { return add({form, 0, tag}); }
  PatternId add(Head head, std::span<const PatternId> parts = {});
  PatternId unknown();
  void require_usual_meaning(lang::NodeId node, std::size_t constructors);

  Types& types_;
  const lang::Tree* tree_ = nullptr;
  const Choices* choices_ = nullptr;
  std::vector<Entry> entries_;
  std::vector<PatternId> parts_;
  std::vector<PatternId> pending_;
  std::unordered_map<std::string, std::uint64_t> strings_;
  bool are_known_ = true;
  bool mention_exceptions_ = false;
};

}  // namespace mgu::infer::cases
