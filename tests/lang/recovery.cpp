#include <string>
#include <vector>

#include "lang/parse/phrases.hpp"
#include "lang/syntax/verify.hpp"
#include "tests/catch.hpp"
#include "tests/lang/outline.hpp"

using namespace mgu::lang;

namespace {

SourcePtr file_with(std::string text) { return std::make_shared<const Source>("a.ml", std::move(text)); }

// Each item's outline, with the line of each error before it.
std::string recovered(const std::string& text, Entry entry = Entry::Implementation) {
  Names names;
  PhraseReader reader(file_with(text), names, Dialect::OCaml, entry);
  std::string items;
  for (PhraseBatch batch; !batch.is_last;) {
    reader.next(batch);
    for (const PhraseBatch::Phrase& phrase : batch.phrases) {
      if (batch.is_last && &phrase == &batch.phrases.back()) break;
      for (const Diagnostic& error : phrase.diagnostics)
        items += fmt::format("{}: ", error.source->position(error.span.begin).line);
      REQUIRE(batch.tree.children(phrase.root).size() == 1);
      items += testing::outline(batch.tree, names, batch.tree.child(phrase.root, 0)) + " ";
    }
  }
  return items.substr(0, items.size() - 1);
}

}  // namespace

TEST_CASE("a broken item costs only itself") {
  for (const auto& [text, broken] : std::vector<std::pair<std::string, std::string>>{
           {"let f x = (x +", "1: (Error Value:f)"},
           {"let f x =\n  let y = (x in\n  let z = y in\n  z", "2: (Error Value:f)"},
           {"let f x =\nlet y = x in\nlet z = (y in\nz", "3: (Error Value:f)"},
           {"open A\nlet f x =\n  y = x in\n  y", "(OpenItem (ModulePath A)) 3: (Error Value:f)"},
           {"let rec f x = )\nand g (a, b) = let c = 1 and d = 2 in c", "1: (Error Value:f Value:g)"},
           {"let (a, {b; c = d}) = [", "1: (Error Value:a Value:b Value:d)"},
           {"let ( +! ) a b = if", "1: (Error Value:+!)"},
           {"let f x = x <- 1", "1: (Error Value:f)"},
           {"let s = \"open", "1: (Error Value:s)"},
           {"let s = 2x + “a”", "1: (Error Value:s)"},
           {"let s = 1\n(* open", "(LetItem (Binding s 1)) 2: Error"},
           {"type 'a t = A of {x : 'a} | B of", "1: (Error Constructor:A Field:x Constructor:B Type:t)"},
           {"exception E of", "1: (Error Constructor:E)"},
           {"open list", "1: Error/anything"},
           {"module M struct\nlet a = 1\nend", "1: (Error Module:M)"},
           {"module M = struct\n  let a = 1", "1: (Error Module:M)"},
           {"module M = struct\n  let a = (1\n  let b = 2\nend",
            "2: (ModuleItem M (Structure (Error Value:a) (LetItem (Binding b 2))))"},
           {"module M = struct let a = end", "1: (ModuleItem M (Structure (Error Value:a)))"},
           {"module type S = sig\n  val a : int ->\n  val b : t\nend",
            "2: (ModuleTypeItem S (Signature (Error Value:a) (ValueItem b t)))"}}) {
    INFO(text);
    CHECK(recovered(text + "\nlet last = \"s\"\n") == broken + " (LetItem (Binding last \"s\"))");
  }
  CHECK(recovered("1 +;; 2") == "1: Error (ExpressionItem 2)");
  CHECK(recovered("val a :\nval b : t", Entry::Interface) == "1: (Error Value:a) (ValueItem b t)");
}

TEST_CASE("indentation never changes a text that parses") {
  CHECK(recovered("let a =\nlet b = 1 in\nb\n    let c =\n      let d = 2 in d") ==
        "(LetItem (Binding a (Let (Binding b 1) b))) (LetItem (Binding c (Let (Binding d 2) d)))");
  CHECK(recovered("let s = \"\nlet b = 1\"") == "(LetItem (Binding s \"\nlet b = 1\"))");
}

TEST_CASE("recovery stops at a limit") {
  for (const std::string piece : {"let a = (\n", "(*\n", "module M = struct\n", "let a = 1 in\n;;"}) {
    std::string text;
    for (int count = 0; count < 120; ++count) text += piece + "let b = )\n";
    Names names;
    const Parsed parsed = parse_recovering(file_with(text), names, Dialect::OCaml, Entry::Implementation);
    INFO(piece);
    CHECK(parsed.diagnostics.size() <= 101);
    CHECK(parsed.diagnostics.back().kind == DiagnosticKind::Limit);
  }
}

TEST_CASE("the verifier refuses a tree of the wrong shape") {
  testing::Reading reading("if a then b", Entry::Expression);
  Tree& tree = reading.parsed.tree;
  CHECK(is_well_formed(tree));
  tree[tree.root].kind = Kind::Assert;
  CHECK_FALSE(is_well_formed(tree));
  tree[tree.root].kind = Kind::If;
  tree[tree.children(tree.root).front()].kind = Kind::Wildcard;
  CHECK_FALSE(is_well_formed(tree));
}
