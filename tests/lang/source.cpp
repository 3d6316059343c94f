#include <set>
#include <vector>

#include "lang/text/stack.hpp"
#include "tests/catch.hpp"
#include "tests/lang/outline.hpp"

using namespace mgu::lang;
using testing::Reading;

namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8U : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8U);
  }
  return bytes;
}

std::string rendered(const std::string& text, Span span) {
  return render({.span = span, .message = "m", .source = std::make_shared<const Source>("a.ml", text)},
                {.ascii = true});
}

DiagnosticKind refusal_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Refusal& refusal) {
    return refusal.diagnostic.kind;
  }
  throw std::logic_error("nothing was refused");
}

// Large frames reach the floor in few calls.
int descend(int depth) {
  std::array<volatile char, 50'000> frame;
  frame[0] = 1;
  check_stack({});
  return depth == 1'000'000 ? 0 : descend(depth + 1) + frame[0];
}

}  // namespace

TEST_CASE("each saved form gives the same text") {
  for (const std::string& bytes : std::vector<std::string>{
           "a é\n“b”\n", "\357\273\277a é\r\n“b”\r\n", "a é\r“b”\r", "a é\r\r\n“b”\n", "a \351\n\223b\224\n",
           "a \xE9\n“b”\n", utf16(u"\uFEFFa é\r\n“b”\n", false), utf16(u"\uFEFFa é\n“b”\n", true),
           utf16(u"a é\n“b”\n", false), utf16(u"a é\n“b”\n", true)}) {
    CHECK(Source("a", bytes).text() == "a é\n“b”\n");
  }
  CHECK(Source("a", utf16(u"\uFEFF😀", false)).text() == "😀");
  CHECK(Source("a", utf16(u"\uFEFF\xD800!", false) + "x").text() == "\uFFFD!\uFFFD");
  CHECK(Source("a", std::string("\xFF\xFE\0\0a\0\0\0", 8)).text() == "a");
  CHECK(Source("a", "a\r\rb").text() == "a\n\nb");
}

TEST_CASE("a Latin-1 file may have accents in names and characters") {
  CHECK(Reading("caf\xE9 '\xE9' \xC9t\xE9", Entry::Expression).result() == "(café 'é' (Construct Été))");
}

TEST_CASE("a no-break space is a space, with one warning in the OCaml dialect") {
  const Reading ocaml("f\u00A0x\u00A0y", Entry::Expression);
  CHECK(ocaml.result() == "(f x y)");
  REQUIRE(ocaml.parsed.diagnostics.size() == 1);
  CHECK(ocaml.parsed.diagnostics[0].severity == Severity::Warning);
  CHECK(Reading("f\u00A0x", Entry::Expression, Dialect::Textbook).parsed.diagnostics.empty());
  CHECK(Reading("\"\u00A0\" (*\u00A0*)").parsed.diagnostics.empty());
}

TEST_CASE("columns count code points") {
  std::string text = "a\n";
  for (int i = 0; i < 1000; ++i) text += "→";
  const Source source("a", text + "\n");
  for (std::uint32_t i = 0; i <= 1000; i += 25) {
    CHECK(source.position(2 + 3 * i).line == 2);
    CHECK(source.position(2 + 3 * i).column == i + 1);
  }
  CHECK(source.position(3003).line == 3);
}

TEST_CASE("a file that cannot be read is refused") {
  CHECK(refusal_of([] { read_file(MGU_SOURCE_DIR "/no such file"); }) == DiagnosticKind::Io);
  CHECK(refusal_of([] { read_file(MGU_SOURCE_DIR); }) == DiagnosticKind::Io);
  CHECK(refusal_of([] { read_file("/dev/zero"); }) == DiagnosticKind::Limit);
  CHECK_THAT(read_file(MGU_SOURCE_DIR "/tests/lang/source.cpp"), Contains("these very words"));
}

TEST_CASE("the mark stands under the span") {
  CHECK(rendered("a\nlet x\n", {6, 7}) == "a.ml:2:5: error: m\n  2 | let x\n    |     ^\n");
  CHECK(rendered("\t漢 字x", {5, 9}) == "a.ml:1:4: error: m\n  1 |     漢 字x\n    |        ^^^\n");
  CHECK(rendered("ab", {2, 2}) == "a.ml:1:3: error: m\n  1 | ab\n    |   ^\n");
  CHECK(rendered("a b\n  c d", {2, 7}) ==
        "a.ml:1:3: error: m\n  1 | a b\n    |   ^\n  2 |   c d\n    |   ^\n");
  CHECK(rendered("", {}) == "a.ml:1:1: error: m\n");
}

TEST_CASE("notes and hints follow, and colour is only there when asked for") {
  const Diagnostic diagnostic{.span = {0, 1},
                              .message = "m",
                              .severity = Severity::Warning,
                              .source = std::make_shared<const Source>("a.ml", "a\nbc"),
                              .notes = {{"n", Span{2, 4}}},
                              .hints = {"h"}};
  CHECK(render(diagnostic, {}) ==
        "a.ml:1:1: warning: m\n  1 │ a\n    │ ^\n  2 │ bc\n    │ -- n\n  hint: h\n");
  CHECK_THAT(render(diagnostic, {.color = true}), Contains("\x1b[1;33mwarning:\x1b[0m"));
}

TEST_CASE("control characters are spelled out") {
  CHECK(printable("a\x1b[2J\xFF\n\xC2\x9B\xE2\x80\xAE") == "a\\x1b[2J\\xff\n\\u{9b}\\u{202e}");
  const Diagnostic diagnostic{
      .span = {1, 2}, .message = "\a", .source = std::make_shared<const Source>("\x1b\n", "\bx")};
  CHECK(render(diagnostic, {.ascii = true}) == "\\x1b\\n:1:2: error: \\x07\n  1 | \\x08x\n    |     ^\n");
}

TEST_CASE("names that differ in one byte, or only in length, are different") {
  Names names;
  std::set<Name> seen;
  for (std::size_t length = 1; length <= 20; ++length) {
    for (std::size_t changed = 0; changed <= length; ++changed) {
      std::string text(length, 'z');
      if (changed < length) text[changed] = '\xFA';
      const Name name = names.intern(text);
      CHECK(seen.insert(name).second);
      CHECK(names.text(name) == text);
    }
  }
}

TEST_CASE("a name keeps its number and its text") {
  Names names;
  const Name map = names.intern("map");
  const char* const text = names.text(map).data();
  for (int i = 0; i < 10'000; ++i) names.intern(fmt::format("name{}", i));
  CHECK(names.intern("map") == map);
  CHECK(names.text(map).data() == text);

  const Name path = names.qualify(names.intern("List"), map);
  CHECK(path == names.intern("List.map"));
  CHECK(names.base(path) == map);
  CHECK(names.text(names.qualifier(names.qualify(names.intern("Stdlib"), path))) == "Stdlib.List");

  Names copy = names;
  const Name in_copy = copy.intern("left");
  names.intern("right");
  names = Names();
  CHECK(copy.text(in_copy) == "left");
  CHECK(copy.text(map) == "map");
}

TEST_CASE("recursion stops at the floor of the stack") {
  CHECK(refusal_of([] { on_large_stack([] { descend(0); }); }) == DiagnosticKind::Limit);
  CHECK(detail::stack_floor == 0);
}
