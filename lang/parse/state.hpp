// What the grammar's actions work on: a stack of finished nodes, and the nodes that are still being read.
#pragma once

#include <string_view>
#include <vector>

#include "lang/parse/parse.hpp"
#include "lang/parse/recovery/defined_names.hpp"
#include "lang/parse/token_input.hpp"
#include "lang/text/stack.hpp"

namespace mgu::lang {

inline constexpr std::size_t max_path_length = 20;
inline constexpr std::size_t max_applied_path_size = 2000;  // in bytes
// The stack has room for more, but unwinding all of it would make the refusal slow.
inline constexpr std::size_t max_nesting = 500'000;
#ifdef MGU_THREAD_SANITIZED
// The grammar's calls have small frames, so they fill ThreadSanitizer's list of calls before the stack.
inline constexpr std::size_t max_open_nodes = 1'500;
#else
inline constexpr std::size_t max_open_nodes = max_nesting;
#endif

// A node that is being read. The nodes pushed since it was opened become its children.
struct Draft {
  Kind kind = Kind::Empty;
  bool keeps_binders = false;  // it is a pattern
  std::uint16_t flags = 0;
  Name name = no_name;
  std::uint32_t begin = 0;
  std::uint32_t height = 0;           // of the stack, below its children
  const char* unsupported = nullptr;  // the feature that makes it an Unsupported node

  [[nodiscard]] bool has(Flag flag) const { return (flags & static_cast<std::uint16_t>(flag)) != 0; }
};

// What a rule would have accepted, for the message when it is missing.
struct Wanted {
  std::string_view phrase{};
  TokenKind token = TokenKind::Invalid;
};

// Thrown when a rule that must match does not.
struct UnexpectedToken {
  Wanted wanted;
};

[[noreturn]] void fail_wanting(Wanted wanted);

// How things stood before an item, so that a broken one can be undone.
struct ItemStart {
  Token first;
  bool may_be_expression = false;  // it is the first, or follows `;;`
  std::size_t height = 0;
  std::size_t drafts = 0;
  std::size_t diagnostics = 0;
};

class ParseState : public TokenInput {
 public:
  // The nodes and the diagnostics go to `result`, whose tree has its source.
  ParseState(Parsed& result, Names& names, Dialect dialect, Span part = whole_text);

  bool recovers = false;  // from a broken item, where otherwise UnexpectedToken ends the work
  std::size_t broken_items = 0;

  [[nodiscard]] const Source& source() const { return source_; }
  Parsed& result() { return result_; }

  [[nodiscard]] Dialect dialect() const { return dialect_; }
  [[nodiscard]] const Tree& tree() const { return tree_; }
  [[nodiscard]] std::string_view text(const Token& token) const {
    return {text_.data() + token.span.begin, token.span.end - token.span.begin};
  }
  [[nodiscard]] std::span<const Draft> drafts() const { return drafts_; }
  Draft& draft() { return drafts_.back(); }
  [[nodiscard]] std::size_t height() const { return stack_.size(); }
  [[nodiscard]] NodeId top_id() const { return stack_.back(); }
  [[nodiscard]] const Node& top() const { return tree_[top_id()]; }

  // What the last Unsupported node would have been, or Empty if there has been none.
  [[nodiscard]] Kind last_passed_over() const { return last_passed_over_; }

  void check_depth() const {
    if (drafts_.size() > max_open_nodes) detail::refuse_nesting(current().span);
    check_stack(current().span);
  }

  // A draft starts at the current token, or with the top node as its first child.
  void open(Kind kind);
  void open_around_top(Kind kind);
  void abandon() { drafts_.pop_back(); }
  // The draft becomes a node. One that is still Empty was only brackets, and they go to the node inside.
  void close();
  // The draft and all that was read in it leave no trace.
  void discard();
  void close_attribute();
  // The draft is the (X) of the path F(X).
  void close_path_argument();
  // The one node that is left.
  NodeId take_root();

  [[nodiscard]] ItemStart start_item(bool may_be_expression) const {
    return {current(), may_be_expression, stack_.size(), drafts_.size(), result_.diagnostics.size()};
  }
  // All that was made since `start` gives way to an Error node, which ends with the previous token.
  void replace_with_error(const ItemStart& start, const DefinedNames& defined);

  // Pushes the current token as a node.
  void take(Kind kind);
  void take_named(Kind kind);
  void take_module_name(Kind kind);
  // Adds a part to the draft's name, which makes it a path if it already has one.
  void name_after(const Token& token);
  void name_as(std::string_view text);
  void name_after_label();
  void keep_binders() { draft().keeps_binders = true; }

  // Actions for the forms whose tree is not in the order of their text.
  void drop_children() { stack_.truncate(draft().height); }
  void push_empty();
  void push_pun();
  void repeat_top();
  void push_defined_name();
  void push_accessor(std::string_view module);
  void put_operator_first();
  void put_annotation_last();
  void fold_sign();
  void turn_into_assignment();
  void turn_pair_into_cons();
  void turn_constant_into_constructor();

  void warn_of_commas();
  // Keeps the first, unless it turns out to be in an attribute or in an object, where it may be right.
  void note_misuse(std::string_view cause, std::string_view hint);
  void note_assigned_variable();
  [[nodiscard]] const std::optional<Diagnostic>& misuse() const { return misuse_; }

 private:
  [[nodiscard]] std::span<NodeId> children() { return std::span<NodeId>(stack_).subspan(draft().height); }
  Name name_of(std::string_view spelling);
  Name name_of_variant(std::string_view spelling);
  Name name_of(const Token& token) { return name_of(token.is<"*">() ? "*" : text(token)); }
  void push(Kind kind, Span span, Name name, Flag flag);
  void unpack_top();
  NodeId pass_over(Span span);
  NodeId add_unknown_name(NameSort sort, Name name, Span span);
  NodeId add_opaque_item(Kind kind, Span span, const DefinedNames& defined);
  std::vector<NodeId> unknown_binders();
  void forget_findings_from(std::uint32_t offset);

  Parsed& result_;
  Tree& tree_;
  const Source& source_;
  Names& names_;
  Dialect dialect_;
  std::string_view text_;
  Buffer<NodeId> stack_;
  Buffer<Draft> drafts_;
  std::optional<Diagnostic> misuse_;
  Kind last_passed_over_ = Kind::Empty;
};

}  // namespace mgu::lang
