// How a diagnostic is drawn.
#include "lang/text/diagnostic.hpp"
#include "tests/catch.hpp"

namespace mgu::lang {
namespace {

// What is printed below the first line.
std::string picture_of(const std::string& text, Span span, std::vector<Note> notes = {}) {
  const std::string all = render({.span = span,
                                  .message = "m",
                                  .source = std::make_shared<const Source>("a.ml", text),
                                  .notes = std::move(notes)},
                                 {});
  return all.substr(all.find('\n') + 1);
}

TEST_CASE("each line is shown once, in order, with all its marks and labels") {
  CHECK(picture_of("one\ntwo three four", {8, 13},
                   {{"d", Span{14, 18}}, {"b", Span{4, 7}}, {"a", Span{0, 3}}}) ==
        "  1 │ one\n"
        "    │ --- a\n"
        "  2 │ two three four\n"
        "    │ --- ^^^^^ ---- d\n"
        "    │ └ b\n");
  CHECK(picture_of("a b c", {4, 5}, {{"first", Span{0, 1}}, {"second", Span{2, 3}}}) ==
        "  1 │ a b c\n"
        "    │ - - ^\n"
        "    │ │ └ second\n"
        "    │ └ first\n");
}

TEST_CASE("a mark within another stays in sight, and one place shares its labels") {
  CHECK(picture_of("[f x]", {0, 5}, {{"in", Span{1, 2}}}) == "  1 │ [f x]\n    │ ^-^^^\n    │  └ in\n");
  CHECK(picture_of("ab", {0, 1}, {{"x", Span{1, 2}}, {"y", Span{1, 2}}}) == "  1 │ ab\n    │ ^- x; y\n");
}

TEST_CASE("a long line is cut around each of its marks, between whole characters") {
  const std::string far(500, 'a');
  const std::string near(15, 'a');
  CHECK(picture_of(far + "X" + far + "Y" + far, {500, 501}, {{"y", Span{1001, 1002}}}) ==
        "  1 │ ..." + near + "X" + near + "..." + near + "Y" + near + "...\n    │ " + std::string(18, ' ') +
            "^" + std::string(33, ' ') + "- y\n");
  std::string greek;
  for (int count = 0; count < 200; ++count) greek += "α";
  CHECK(picture_of(greek + "xX" + greek, {401, 402}).find("\\x") == std::string::npos);
}

TEST_CASE("a mark of many lines shows its first and its last") {
  CHECK(picture_of("a\nb\nc\n  d e", {0, 9}) == "  1 │ a\n    │ ^\n... │\n  4 │   d e\n    │   ^\n");
}

TEST_CASE("a note without a place, or about another file, stands below the picture") {
  const auto other = std::make_shared<const Source>("a.mli", "val x");
  CHECK(picture_of("x", {0, 1}, {{"plain"}, {"declared", Span{4, 5}, other}}) ==
        "  1 │ x\n    │ ^\n  note: plain\n  note: in a.mli:1:5\n  1 │ val x\n    │     - declared\n");
}

TEST_CASE("edits insert, replace and delete within a span") {
  const Source source("a.ml", "let x = f a b");
  CHECK(edited(source, {8, 13}, {{{8, 8}, "("}, {{10, 11}, "aa"}, {{11, 13}, ""}}) == "(f aa");
}

}  // namespace
}  // namespace mgu::lang
