#include "lang/parse/parse.hpp"

#include "lang/lex/lexical_error.hpp"
#include "lang/parse/causes/syntax_error.hpp"
#include "lang/parse/grammar/modules.hpp"

namespace mgu::lang {
namespace {

bool read(Parser& parser, Entry entry) {
  switch (entry) {
    case Entry::Implementation: return grammar::matches<grammar::implementation>(parser);
    case Entry::Interface: return grammar::matches<grammar::interface>(parser);
    case Entry::Problem:
    case Entry::Expression: return grammar::matches<grammar::whole_expression>(parser);
    case Entry::Scheme: return grammar::matches<grammar::whole_scheme>(parser);
    case Entry::Assumption: break;
  }
  return grammar::matches<grammar::assumption>(parser);
}

bool ended_early(const Parser& parser) {
  if (parser.current().kind == TokenKind::Invalid) return parser.lexer().error()->ended_early;
  return parser.current().kind == TokenKind::EndOfText;
}

}  // namespace

Parsed parse(SourcePtr source, Names& names, Dialect dialect, Entry entry) {
  Parsed parsed;
  Tree& tree = parsed.tree;
  tree.source = std::move(source);
  Parser parser(tree, names, dialect);
  try {
    on_large_stack([&] { read(parser, entry); });
    if (const std::optional<Diagnostic>& misuse = parser.misuse()) throw Refusal(*misuse);
    tree.root = parser.top_id();
  } catch (const Mismatch& mismatch) {
    parsed.ended_early = ended_early(parser);
    parsed.diagnostics.push_back(explain(parser, mismatch.wanted));
  } catch (const Refusal& refusal) {
    parsed.diagnostics.push_back(refusal.diagnostic);
  }
  if (tree.root == no_node) tree.unsupported.clear();
  if (const std::optional<Span> space = parser.lexer().odd_space(); space && dialect == Dialect::OCaml) {
    parsed.diagnostics.insert(parsed.diagnostics.begin(), odd_space_warning(*tree.source, *space));
  }
  for (Diagnostic& diagnostic : parsed.diagnostics) diagnostic.source = tree.source;
  return parsed;
}

std::optional<Tree> try_parse(SourcePtr source, Names& names, Dialect dialect, Entry entry) {
  Parsed parsed = parse(std::move(source), names, dialect, entry);
  if (parsed.tree.root == no_node) return std::nullopt;
  return std::move(parsed.tree);
}

}  // namespace mgu::lang
