#include "lang/parse/phrases.hpp"

#include <cassert>
#include <utility>

#include "lang/lex/lexical_error.hpp"
#include "lang/parse/entries.hpp"
#include "lang/syntax/verify.hpp"

namespace mgu::lang {
namespace {

// Few enough to stay in the processor's cache until they are checked.
constexpr std::size_t nodes_in_batch = 3'000;

}  // namespace

PhraseReader::PhraseReader(SourcePtr source, Names& names, Dialect dialect, Entry entry)
    : source_(std::move(source)), entry_(entry) {
  result_.tree.source = source_;
  state_ = std::make_unique<ParseState>(result_, names, dialect);
  state_->recovers = true;
}

PhraseReader::~PhraseReader() = default;

void PhraseReader::next(PhraseBatch& batch) {
  Tree& tree = result_.tree;
  tree.clear();
  tree.source = source_;
  batch.phrases.clear();
  on_large_stack([&] {
    do {
      state_->open(root_kind(entry_));
      batch.is_last = !read_into_root();
      state_->close();
      tree.root = state_->take_root();
      assert(is_well_formed(tree));
      batch.phrases.push_back(
          {tree.root, std::exchange(result_.diagnostics, {}), std::exchange(result_.ended_early, false)});
    } while (!batch.is_last && tree.size() < nodes_in_batch);
  });
  std::swap(batch.tree, tree);
}

bool PhraseReader::read_into_root() {
  ParseState& in = *state_;
  std::vector<Diagnostic>& diagnostics = result_.diagnostics;
  const ItemStart start = in.start_item(false);
  bool has_item = true;
  try {
    has_item = read_item(in, std::exchange(is_first_, false));
  } catch (const Refusal& limit) {
    diagnostics.push_back(limit.diagnostic);
    const auto end = static_cast<std::uint32_t>(source_->text().size());
    in.jump_to(end, {TokenKind::Invalid, {end, end}});
    in.replace_with_error(start, {.anything = true});
  }
  const std::optional<Span> space = in.lexer().odd_space();
  if (space && !has_warned_ && in.dialect() == Dialect::OCaml && space->begin < in.current().span.begin) {
    has_warned_ = true;
    diagnostics.insert(diagnostics.begin() + static_cast<std::ptrdiff_t>(start.diagnostics),
                       odd_space_warning(*source_, *space));
  }
  for (std::size_t index = start.diagnostics; index < diagnostics.size(); ++index)
    diagnostics[index].source = source_;
  return has_item;
}

Parsed parse_recovering(SourcePtr source, Names& names, Dialect dialect, Entry entry) {
  PhraseReader reader(std::move(source), names, dialect, entry);
  Tree& tree = reader.result_.tree;
  reader.state_->open(root_kind(entry));
  on_large_stack([&] {
    while (reader.read_into_root()) {
    }
  });
  reader.state_->close();
  tree.root = reader.state_->take_root();
  assert(is_well_formed(tree));
  return std::move(reader.result_);
}

}  // namespace mgu::lang
