#include "lang/parse/parse.hpp"

#include <algorithm>
#include <cassert>

#include "lang/lex/lexical_error.hpp"
#include "lang/parse/causes/syntax_error.hpp"
#include "lang/parse/entries.hpp"
#include "lang/parse/phrases.hpp"
#include "lang/parse/recovery/recovery.hpp"
#include "lang/syntax/verify.hpp"

namespace mgu::lang {
namespace {

// A file goes through recovery even here, since that finds the item to which an error belongs.
Parsed parse_file(SourcePtr source, Names& names, Dialect dialect, Entry entry) {
  Parsed parsed = parse_recovering(std::move(source), names, dialect, entry);
  const auto error = std::find_if(parsed.diagnostics.begin(), parsed.diagnostics.end(),
                                  [](const Diagnostic& each) { return each.severity == Severity::Error; });
  if (error != parsed.diagnostics.end()) {
    parsed.diagnostics.erase(error + 1, parsed.diagnostics.end());
    parsed.tree.clear();
  }
  return parsed;
}

Parsed parse_whole(SourcePtr source, Names& names, Dialect dialect, Entry entry, bool explains) {
  Parsed parsed;
  Tree& tree = parsed.tree;
  tree.source = std::move(source);
  ParseState state(parsed, names, dialect);
  on_large_stack([&] {
    try {
      tree.root = read_text(state, entry);
      assert(is_well_formed(tree));
    } catch (const UnexpectedToken& unexpected) {
      parsed.ended_early = ended_early(state);
      const Span all{0, static_cast<std::uint32_t>(tree.source->text().size())};
      if (explains) parsed.diagnostics.push_back(explain(state, unexpected.wanted, {all, entry}));
    } catch (const Refusal& refusal) {
      parsed.diagnostics.push_back(refusal.diagnostic);
    }
  });
  if (tree.root == no_node) tree.clear();
  if (const std::optional<Span> space = state.lexer().odd_space(); space && dialect == Dialect::OCaml) {
    parsed.diagnostics.insert(parsed.diagnostics.begin(), odd_space_warning(*tree.source, *space));
  }
  for (Diagnostic& diagnostic : parsed.diagnostics) diagnostic.source = tree.source;
  return parsed;
}

}  // namespace

Parsed parse(SourcePtr source, Names& names, Dialect dialect, Entry entry) {
  const bool is_file = entry == Entry::Implementation || entry == Entry::Interface;
  return is_file ? parse_file(std::move(source), names, dialect, entry)
                 : parse_whole(std::move(source), names, dialect, entry, true);
}

std::optional<Tree> try_parse(SourcePtr source, Names& names, Dialect dialect, Entry entry) {
  Parsed parsed = parse_whole(std::move(source), names, dialect, entry, false);
  if (parsed.tree.root == no_node) return std::nullopt;
  return std::move(parsed.tree);
}

bool stops_inside_phrase(SourcePtr source, Dialect dialect) {
  Names names;
  return parse_whole(std::move(source), names, dialect, Entry::Implementation, false).ended_early;
}

}  // namespace mgu::lang
