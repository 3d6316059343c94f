#include "lang/parse/parser.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mgu::lang {
namespace {

// More than most code needs. Pages that are never touched cost nothing.
std::size_t likely_node_count(std::string_view text) {
  return std::min<std::size_t>(text.size() / 2, 1U << 23U);
}

bool is_integer(Kind kind) {
  return kind == Kind::Int || kind == Kind::Int32 || kind == Kind::Int64 || kind == Kind::NativeInt;
}

}  // namespace

void mismatch(Wanted wanted) { throw Mismatch{wanted}; }

Parser::Parser(Tree& tree, Names& names, Dialect dialect)
    : TokenInput(*tree.source, dialect),
      tree_(tree),
      names_(names),
      dialect_(dialect),
      text_(tree.source->text()) {
  tree.reserve(likely_node_count(text_));
}

[[gnu::flatten]] void Parser::open(Kind kind) {
  drafts_.push_back(
      {.kind = kind, .begin = current().span.begin, .height = static_cast<std::uint32_t>(stack_.size())});
}

[[gnu::flatten]] void Parser::open_around_top(Kind kind) {
  drafts_.push_back(
      {.kind = kind, .begin = top().span.begin, .height = static_cast<std::uint32_t>(stack_.size() - 1)});
}

[[gnu::flatten]] void Parser::close() {
  const Draft& done = draft();
  const Span span{done.begin, std::max(done.begin, previous().span.end)};
  NodeId id = no_node;
  if (done.unsupported != nullptr) {
    record_unsupported(done.unsupported, span);
    id = tree_.add(Kind::Unsupported, span);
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

void Parser::discard() {
  forget_findings_from(draft().begin);
  drop_children();
  drafts_.pop_back();
}

[[gnu::flatten]] void Parser::take(Kind kind) {
  stack_.push_back(tree_.add(kind, current().span));
  advance();
}

[[gnu::flatten]] void Parser::take_named(Kind kind) {
  stack_.push_back(tree_.add(kind, current().span, name_of(current())));
  advance();
}

void Parser::name_after(const Token& token) {
  std::size_t length = 1;
  for (Name part = draft().name; part != no_name; part = names_.qualifier(part)) ++length;
  if (length > max_path_length) {
    throw Refusal(DiagnosticKind::Limit, token.span,
                  fmt::format("this path has more parts than the limit of {}", max_path_length));
  }
  draft().name = names_.qualify(draft().name, name_of(token));
}

void Parser::name_as(std::string_view text) {
  draft().name = names_.qualify(draft().name, names_.intern(text));
}

void Parser::push_empty() {
  stack_.push_back(tree_.add(Kind::Empty, {previous().span.end, previous().span.end}));
}

// The x that {M.x} or {M.x : t} stands for.
void Parser::push_pun() {
  const Draft& field = draft().kind == Kind::Field ? draft() : drafts_[drafts_.size() - 2];
  const auto length = static_cast<std::uint32_t>(names_.text(field.name).size());
  push(Kind::Variable, {field.begin, field.begin + length}, names_.base(field.name), Flag::Sugar);
}

// a.(i) is Array.get a i.
void Parser::push_accessor(std::string_view module) {
  draft().kind = Kind::Apply;
  draft().flags |= static_cast<std::uint16_t>(Flag::Indexing);
  push(Kind::Variable, {previous().span.begin - 1, previous().span.end},
       names_.qualify(names_.intern(module), names_.intern("get")), Flag::Sugar);
  put_operator_first();
}

void Parser::put_operator_first() { std::swap(children()[0], children()[1]); }

// `: t = e` is [e, t].
void Parser::put_annotation_last() {
  std::swap(children().front(), children().back());
  draft().begin = std::max(draft().begin, tree_[children().front()].span.begin);
}

// The draft is [sign, operand]. A sign and a number are one literal, and any other sign is ~- or the like.
void Parser::fold_sign() {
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
void Parser::turn_into_assignment() {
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
void Parser::turn_pair_into_cons() {
  if (top().kind != Kind::Tuple || top().child_count != 2 || names_.text(draft().name) != "::") return;
  unpack_top();
  draft().kind = Kind::Cons;
  draft().name = no_name;
}

// The draft is [C], and an argument follows.
void Parser::turn_constant_into_constructor() {
  switch (top().kind) {
    case Kind::Unit: name_as("()"); break;
    case Kind::List: name_as("[]"); break;
    case Kind::Bool: name_as(tree_.text(top_id())); break;
    default: draft().name = top().name;
  }
  stack_.pop_back();
}

void Parser::note_misuse(std::string_view cause, std::string_view hint) {
  if (misuse_) return;
  misuse_ = Diagnostic{DiagnosticKind::Type, {draft().begin, previous().span.end}, std::string(cause)};
  if (!hint.empty()) misuse_->hints.emplace_back(hint);
}

Name Parser::name_of(const Token& token) { return names_.intern(token.is<"*">() ? "*" : text(token)); }

void Parser::push(Kind kind, Span span, Name name, Flag flag) {
  stack_.push_back(tree_.add(kind, span, name));
  tree_[top_id()].set(flag);
}

void Parser::unpack_top() {
  const std::span<const NodeId> parts = tree_.children(top_id());
  stack_.pop_back();
  stack_.insert(stack_.end(), parts.begin(), parts.end());
}

// Only the outermost feature counts.
[[gnu::noinline]] void Parser::record_unsupported(const char* feature, Span span) {
  forget_findings_from(span.begin);
  tree_.unsupported.push_back({feature, span});
}

void Parser::forget_findings_from(std::uint32_t offset) {
  while (!tree_.unsupported.empty() && tree_.unsupported.back().span.begin >= offset)
    tree_.unsupported.pop_back();
  if (misuse_ && misuse_->span.begin >= offset) misuse_.reset();
}

}  // namespace mgu::lang
