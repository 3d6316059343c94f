// The installed interface, <mgu/infer.hpp>.
#include <mgu/infer.hpp>

#include "tests/catch.hpp"

namespace mgu::typing {

TEST_CASE("the library gives the type of an expression") {
  CHECK(type_of("λf x. f (f x)").text == "('a -> 'a) -> 'a -> 'a");
  CHECK(type_of("fun x -> x", {.style = Style::Greek}).text == "α → α");
  CHECK(type_of("fun x -> x", {.style = Style::Apl}).text == "⍺→⍺");
  CHECK(type_of("λx. x", {.dialect = Dialect::OCaml}).verdict == Verdict::IllTyped);
}

TEST_CASE("the library checks a program in the OCaml dialect unless told otherwise") {
  const std::string_view program = "let id x = x let f = id id";
  CHECK(check(program).text == "val id : 'a -> 'a\nval f : '_weak1 -> '_weak1\n");
  CHECK(check(program, {.dialect = Dialect::Textbook}).text == "val id : 'a -> 'a\nval f : 'a -> 'a\n");
  CHECK(check("1;; 2.", {.toplevel = true}).text == "- : int\n- : float\n");
}

TEST_CASE("a diagnostic of the library has its place in code points") {
  const Result result = check("let a = 1\nlet b = (\"é\", missing)", {.name = "b.ml"});
  CHECK(result.verdict == Verdict::IllTyped);
  CHECK(result.text.starts_with("val a : int\n"));
  REQUIRE(result.diagnostics.size() == 1);
  CHECK(result.diagnostics[0].kind == Diagnostic::Kind::Scope);
  CHECK(result.diagnostics[0].span == Span{2, 15, 2, 22});
  CHECK(result.diagnostics[0].text.starts_with("b.ml:2:15: error:"));
}

TEST_CASE("the library gives the notes and the fixes of an error") {
  const Diagnostic error = check("let hits = ref 0\nlet more = hits + 1").diagnostics.at(0);
  CHECK(error.notes.at(0).span == Span{1, 12, 1, 15});
  CHECK(error.notes.at(0).message == "`int ref` comes from here");
  CHECK(error.fixes.at(0).edits.at(0).span == Span{2, 12, 2, 16});
  CHECK(error.fixes.at(0).edits.at(0).text == "!hits");
}

TEST_CASE("what the library cannot judge is a result, not an exception") {
  const auto kind_of_refusal = [](const Result& result) {
    REQUIRE(result.verdict == Verdict::CannotJudge);
    return result.diagnostics.at(0).kind;
  };
  CHECK(kind_of_refusal(check_file("no such file.ml")) == Diagnostic::Kind::Io);
  CHECK(kind_of_refusal(check_file("-")) == Diagnostic::Kind::Io);
  CHECK(kind_of_refusal(check("let o = object end")) == Diagnostic::Kind::Unsupported);
  CHECK(kind_of_refusal(type_of(std::string(100'000, '('))) == Diagnostic::Kind::Limit);
}

TEST_CASE("a session of the library is as it was after an error") {
  Session first;
  CHECK(first.define("let r = ref []").text == "val r : '_weak1 list ref\n");
  Session session = std::move(first);
  CHECK(session.assume("fix : forall 'a. ('a -> 'a) -> 'a"));
  CHECK_FALSE(session.define("let n = r := [1] let bad = 1 + true"));
  CHECK_FALSE(session.type_of("n"));
  CHECK_FALSE(session.assume("fix : no_such_type"));
  CHECK(session.type_of("fix").text == "('a -> 'a) -> 'a");
  CHECK(session.define("r := [true];; r").text == "- : unit\n- : bool list ref\n");
}

}  // namespace mgu::typing
