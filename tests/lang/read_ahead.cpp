#include "lang/parse/read_ahead.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "tests/catch.hpp"
#include "tests/lang/outline.hpp"

using namespace mgu::lang;

namespace {

// Many batches, each with names and paths that are new, and some with a broken item.
SourcePtr long_file() {
  std::string text;
  for (int n = 0; n < 3000; ++n) {
    text += fmt::format("let f{0} (x : Set.Make(M{0}.N).t) = M{0}.N.g x.(0) ~l{0} (- {0}) [@inline]\n", n);
    if (n % 100 == 0) text += fmt::format("let broken{} = (1 +\n", n);
  }
  return std::make_shared<const Source>("a.ml", std::move(text));
}

std::string parts_of(const Names& names, Name name) {
  if (names.functor(name) != no_name)
    return fmt::format("{}({})", parts_of(names, names.functor(name)), parts_of(names, names.argument(name)));
  if (names.qualifier(name) == no_name) return fmt::format("<{}>", names.text(name));
  return parts_of(names, names.qualifier(name)) + parts_of(names, names.base(name));
}

template <class Reader>
std::vector<std::string> all_read_by(const SourcePtr& source) {
  Names names;
  names.intern("known before");
  Reader reader(source, names, Dialect::OCaml, Entry::Implementation);
  std::vector<std::string> lines;
  for (PhraseBatch batch; !batch.is_last;) {
    reader.next(batch);
    // The checker adds names too.
    names.intern(fmt::format("checked {}", lines.size()));
    for (const PhraseBatch::Phrase& phrase : batch.phrases) {
      lines.push_back(testing::outline(batch.tree, names, phrase.root));
      for (const Diagnostic& error : phrase.diagnostics) lines.push_back(error.message);
    }
    for (std::uint32_t index = 0; index < batch.tree.size(); ++index)
      lines.push_back(parts_of(names, batch.tree[NodeId{index}].name));
  }
  return lines;
}

}  // namespace

TEST_CASE("reading ahead gives the items, errors and paths that plain reading does") {
  const SourcePtr source = long_file();
  const std::vector<std::string> plain = all_read_by<PhraseReader>(source);
  REQUIRE(std::count(plain.begin(), plain.end(), "<Set><Make>(<M2999><N>)<t>") == 1);
  CHECK((all_read_by<ReadAhead>(source) == plain));
}

TEST_CASE("reading ahead can be given up after any batch") {
  const SourcePtr source = long_file();
  for (int wanted = 0; wanted < 12; ++wanted) {
    Names names;
    ReadAhead reader(source, names, Dialect::OCaml, Entry::Implementation);
    PhraseBatch batch;
    for (int taken = 0; taken < wanted; ++taken) reader.next(batch);
    CHECK_FALSE(batch.is_last);
  }
}
