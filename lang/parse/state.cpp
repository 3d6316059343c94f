#include "lang/parse/state.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lang/parse/causes/assignment.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

bool is_integer(Kind kind) {
  return kind == Kind::Int || kind == Kind::Int32 || kind == Kind::Int64 || kind == Kind::NativeInt;
}

}  // namespace

void fail_wanting(Wanted wanted) { throw UnexpectedToken{wanted}; }

ParseState::ParseState(Parsed& result, Names& names, Dialect dialect, Span part)
    : TokenInput(*result.tree.source, dialect, part),
      result_(result),
      tree_(result.tree),
      source_(*tree_.source),
      names_(names),
      dialect_(dialect),
      text_(source_.text()) {}

[[gnu::flatten]] void ParseState::open(Kind kind) {
  drafts_.push_back(
      {.kind = kind, .begin = current().span.begin, .height = static_cast<std::uint32_t>(stack_.size())});
}

[[gnu::flatten]] void ParseState::open_around_top(Kind kind) {
  drafts_.push_back(
      {.kind = kind, .begin = top().span.begin, .height = static_cast<std::uint32_t>(stack_.size() - 1)});
}

[[gnu::flatten]] void ParseState::close() {
  const Draft& done = draft();
  const Span span{done.begin, std::max(done.begin, previous().span.end)};
  NodeId id = no_node;
  if (done.unsupported != nullptr || done.kind == Kind::Unsupported) {
    id = pass_over(span);
  } else if (done.kind == Kind::Empty) {
    id = top_id();
    tree_[id].span = span;
  } else {
    id = tree_.add(done.kind, span, done.name, children());
  }
  tree_[id].flags |= done.flags;
  drop_children();
  stack_.push_back(id);
  drafts_.pop_back();
}

void ParseState::discard() {
  forget_findings_from(draft().begin);
  drop_children();
  drafts_.pop_back();
}

void ParseState::close_attribute() {
  const Span span{draft().begin, previous().span.end};
  discard();
  std::string_view rest = source_.text({span.begin + 1, span.end - 1});
  const auto cut = [&rest](std::size_t length) {
    const std::string_view part = rest.substr(0, length);
    rest.remove_prefix(part.size());
    return part;
  };
  const auto level = static_cast<Attribute::Level>(cut(rest.find_first_not_of('@')).size() - 1);
  cut(rest.find_first_not_of(" \t\n"));
  if (rest.starts_with("ocaml.")) cut(rest.find('.') + 1);
  const std::string_view name = cut(rest.find_first_of(" \t\n\"([{:?"));
  cut(rest.find_first_not_of(" \t\n"));
  tree_.attributes.push_back({level, name, rest, span});
}

void ParseState::close_path_argument() {
  const Name argument = draft().name;
  abandon();
  draft().name = names_.apply(draft().name, argument);
  if (names_.text(draft().name).size() <= max_applied_path_size) return;
  throw Refusal(DiagnosticKind::Limit, previous().span,
                fmt::format("this path is longer than the limit of {} bytes", max_applied_path_size));
}

NodeId ParseState::take_root() {
  const NodeId root = top_id();
  stack_.clear();
  return root;
}

[[gnu::flatten]] void ParseState::take(Kind kind) {
  stack_.push_back(tree_.add(kind, current().span));
  advance();
}

[[gnu::flatten]] void ParseState::take_named(Kind kind) {
  stack_.push_back(tree_.add(kind, current().span, name_of(current())));
  advance();
}

void ParseState::take_module_name(Kind kind) {
  take_named(kind);
  tree_[top_id()].sort = NameSort::Module;
}

void ParseState::name_after_label() {
  const std::string_view label = text(current());
  draft().name = name_of(current().kind == TokenKind::Lower ? label : label.substr(1, label.size() - 2));
}

void ParseState::name_after(const Token& token) {
  std::size_t length = 1;
  for (Name part = draft().name; part != no_name; part = names_.qualifier(part)) ++length;
  if (length > max_path_length) {
    throw Refusal(DiagnosticKind::Limit, token.span,
                  fmt::format("this path has more parts than the limit of {}", max_path_length));
  }
  draft().name = names_.qualify(draft().name, name_of(token));
}

void ParseState::name_as(std::string_view text) {
  draft().name = names_.qualify(draft().name, names_.intern(text));
}

void ParseState::push_empty() {
  stack_.push_back(tree_.add(Kind::Empty, {previous().span.end, previous().span.end}));
}

// The x that {M.x} or {M.x : t} stands for.
void ParseState::push_pun() {
  const Draft& field = draft().kind == Kind::Field ? draft() : drafts_[drafts_.size() - 2];
  const auto length = static_cast<std::uint32_t>(names_.text(field.name).size());
  push(Kind::Variable, {field.begin, field.begin + length}, names_.base(field.name), Flag::Sugar);
}

// `let* x in` is `let* x = x in`.
void ParseState::repeat_top() { push(Kind::Variable, top().span, top().name, Flag::Sugar); }

// The draft is the `let f x = e` that ends a problem, and f is its body.
void ParseState::push_defined_name() {
  const std::vector<NodeId> binders = binders_of(tree_, view::Binding(tree_, top_id()).pattern);
  if (binders.empty() || current().kind != TokenKind::EndOfText) fail_wanting({.token = kind_of("in")});
  push(Kind::Variable, tree_[binders.back()].span, tree_[binders.back()].name, Flag::Sugar);
}

// a.(i) is Array.get a i.
void ParseState::push_accessor(std::string_view module) {
  draft().kind = Kind::Apply;
  draft().flags |= static_cast<std::uint16_t>(Flag::Indexing);
  push(Kind::Variable, {previous().span.begin - 1, previous().span.end},
       names_.qualify(names_.intern(module), names_.intern("get")), Flag::Sugar);
  put_operator_first();
}

void ParseState::put_operator_first() { std::swap(children()[0], children()[1]); }

// `: t = e` is [e, t].
void ParseState::put_annotation_last() {
  std::swap(children().front(), children().back());
  draft().begin = std::max(draft().begin, tree_[children().front()].span.begin);
}

// The draft is [sign, operand]. A sign and a number are one literal, and any other sign is ~- or the like.
void ParseState::fold_sign() {
  Node& sign = tree_[children().front()];
  const std::string_view text = names_.text(sign.name);
  const Kind operand = top().kind;
  if (operand == Kind::Float || (is_integer(operand) && !text.ends_with('.'))) {
    draft().kind = operand;
    draft().flags = 0;
    drop_children();
  } else {
    sign.name = names_.intern(std::string("~").append(text));
  }
}

// The draft is [r.x] or [a.(i)], and `<-` follows.
void ParseState::turn_into_assignment() {
  const Node target = top();
  unpack_top();
  draft().name = target.name;
  if (!target.has(Flag::Indexing)) return;
  draft().kind = Kind::Apply;
  draft().flags = target.flags;
  Node& accessor = tree_[children().front()];
  accessor.name = names_.qualify(names_.qualifier(accessor.name), names_.intern("set"));
}

// (::) (a, b) is a :: b.
void ParseState::turn_pair_into_cons() {
  if (top().kind != Kind::Tuple || top().child_count != 2 || names_.text(draft().name) != "::") return;
  unpack_top();
  draft().kind = Kind::Cons;
  draft().name = no_name;
}

// The draft is [C], and an argument follows.
void ParseState::turn_constant_into_constructor() {
  switch (top().kind) {
    case Kind::Unit: name_as("()"); break;
    case Kind::List: name_as("[]"); break;
    case Kind::Bool: name_as(tree_.text(top_id())); break;
    default: draft().name = top().name;
  }
  stack_.pop_back();
}

// The draft is a list. Books that write [a, b] mean two items.
void ParseState::warn_of_commas() {
  if (dialect_ != Dialect::Textbook || children().size() != 1) return;
  if (top().kind != Kind::Tuple || top().has(Flag::Parenthesised)) return;
  result_.diagnostics.push_back(
      {.span = {draft().begin, previous().span.end},
       .message = "this list has one item, which is a tuple",
       .severity = Severity::Warning,
       .hints = {"the items of a list are separated by `;`; if a tuple is meant, put it in parentheses"}});
}

void ParseState::note_misuse(std::string_view cause, std::string_view hint) {
  if (misuse_) return;
  misuse_ = Diagnostic{DiagnosticKind::Type, {draft().begin, previous().span.end}, std::string(cause)};
  if (!hint.empty()) misuse_->hints.emplace_back(hint);
}

// The draft is [x], and `<-` has been read.
void ParseState::note_assigned_variable() {
  if (!misuse_) misuse_ = assigned_variable(source_, top().span, previous().span);
}

Name ParseState::name_of(std::string_view spelling) {
  return dialect_ == Dialect::OCaml && spelling.front() != '\\' ? names_.intern(spelling)
                                                                : name_of_variant(spelling);
}

[[gnu::noinline]] Name ParseState::name_of_variant(std::string_view spelling) {
  if (dialect_ == Dialect::Textbook) return names_.intern(plain_letters(spelling));
  // \#x is x. A keyword keeps the prefix, with which it must be printed.
  if (!is_reserved(spelling.substr(2))) spelling.remove_prefix(2);
  return names_.intern(spelling);
}

void ParseState::push(Kind kind, Span span, Name name, Flag flag) {
  stack_.push_back(tree_.add(kind, span, name));
  tree_[top_id()].set(flag);
}

void ParseState::unpack_top() {
  const std::span<const NodeId> parts = tree_.children(top_id());
  stack_.pop_back();
  stack_.append(parts);
}

}  // namespace mgu::lang
