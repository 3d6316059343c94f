#include <vector>

#include "tests/catch.hpp"
#include "tests/lang/outline.hpp"

using namespace mgu::lang;
using testing::Reading;

namespace {

struct Mistake {
  std::string text;
  std::string marked;
  std::string words;  // in the message, a note or a hint
};

void check_mistakes(DiagnosticKind kind, const std::vector<Mistake>& mistakes) {
  for (const auto& [text, marked, words] : mistakes) {
    INFO(text);
    const Reading reading(text);
    REQUIRE_FALSE(reading.ok());
    const Diagnostic& error = reading.parsed.diagnostics.back();
    CHECK(error.kind == kind);
    CHECK(error.source->text(error.span) == marked);
    CHECK_THAT(render(error, {}), Contains(words));
  }
}

}  // namespace

TEST_CASE("text that is not a token is named") {
  check_mistakes(DiagnosticKind::Syntax,
                 {{"let a = 1 (* (* *)", "(*", "comment is never closed"},
                  {"let a = f (*) 1", "(*", "`( * )`"},
                  {"let a = \"b", "\"", "string is never closed"},
                  {"(* 5\" *)", "\"", "inside a comment"},
                  {"let a = '\\q'", "'\\q", "does not start a valid character"},
                  {"let a = \"\\256\"", "\\256", "above 255"},
                  {"let a = \"\\u{d800}\"", "\\u{d800}", "not a Unicode character"},
                  {"let a = 'é'", "'é'", "several bytes"},
                  {"let żółw = 1", "ż", "a name is made of"},
                  {"let a = 2x", "2x", "neither a number nor a name"},
                  {"let a = 4611686018427387905", "4611686018427387905", "too large for the type int"},
                  {"let a = 0x1_0000_0000l", "0x1_0000_0000l", "int32"},
                  {"let a = “b”", "“", "curly quote"},
                  {"let a = \\x. x", "\\", "`fun x -> ...`"},
                  {"let a = λx. x", "λ", "`fun x -> ...`"},
                  {"let a = fun x → x", "→", "write `->`"},
                  {std::string("\x7f"
                               "ELF\0\0\0",
                               7),
                   "\x7f", "\\x7f"},
                  {std::string("a \0", 3), std::string(1, '\0'), "does not look like text"}});
}

TEST_CASE("an unfinished form is named, with where it began") {
  check_mistakes(DiagnosticKind::Syntax,
                 {{"let a =\n  (1 + 2\nlet b = 3", "", "the `(` on line 2 is not closed"},
                  {"let a = [1; 2)", ")", "expected `]`"},
                  {"let a = begin 1", "", "expected `end`"},
                  {"let a = 1)", ")", "closes nothing"},
                  {"let a =\n  let b = 1\n  if b then c", "", "the `let` on line 2 has no `in`"},
                  {"let a = if b else c", "else", "has no `then`"},
                  {"let a = match b | _ -> 1", "|", "has no `with`"},
                  {"let a = fun x;;", ";;", "has no `->`"},
                  {"let a = match b with c;;", ";;", "this case needs `->`"},
                  {"let a = f ();\nlet b = 1", ";", "keeps the definition going"},
                  {"let a =\n\nlet b = 1", "", "expected an expression after `=`"},
                  {"let a = (f\n  b\nlet c = 1", "(", "is not closed"},
                  {"let f x\n  if x then 1", "", "needs `=`"},
                  {"let a = (1 +)", ")", "`+` needs a value on its right"},
                  {"let a = let b = in b", "in", "expected an expression after `=`"},
                  {"let a = match b with if c", "if", "expected a pattern"},
                  {"let a = \"b\nlet c = \"d\"", "\"", "never closed"},
                  {"let a = f \"b\n  \"d, e)\" (* \" *)", "\"", "not closed on its line"},
                  {"let a = f \"b\n  \" d, e)\" (* \" *)", ")", "is its closing quote missing?"}});
}

TEST_CASE("common slips are named") {
  check_mistakes(DiagnosticKind::Syntax,
                 {{"let a = 1 *)", "*)", "no comment is open"},
                  {"// hello", "//", "between `(*` and `*)`"},
                  {"let a = 1\nlet b = 2 in b", "in", "put `;;` before it"},
                  {"let z = 0\nlet a =\n  b = 1 in b", "b", "`let` is missing before `b`"},
                  {"# 1 + 2;;", "#", "the toplevel's prompt"},
                  {"type t = {a : int, b : int}", ",", "separated by `;`"},
                  {"let a = {b: 1}", ":", "with `=`"},
                  {"type t = A;", ";", "write `;;`"},
                  {"let val = 1", "val", "is a keyword"},
                  {"let f start end = 1", "end", "is a keyword"},
                  {"let open = 1", "open", "is a keyword"},
                  {"type t = {method : int}", "method", "is a keyword"},
                  {"val a = 1", "val", "defined with `let`"},
                  {"let a = 'bc'", "'bc'", "double quotes"},
                  {"let a = ''", "''", "no empty character"},
                  {"let a = fun 'b -> 1", "'b", "type variable"},
                  {"let a = b ? c : d", ":", "no `a ? b : c`"},
                  {"let a = [1..5]", "..", "no ranges"},
                  {"let a = .5", ".", "0.5"},
                  {"let a = b + .c", ".", "`+.` is written with no space"},
                  {"let a = b .* c", ".*", "the dot last"},
                  {"let a = fun x - > x", "- >", "no space"},
                  {"let a = if b then c; d else e", ";", "`begin` and `end`"},
                  {"let a = f fun x -> x", "fun", "needs parentheses"},
                  {"let a = f _", "_", "only stand in a pattern"},
                  {"let a = x -> x", "->", "follows no `fun`"},
                  {"let a = fun -> 1", "->", "no parameter"},
                  {"let a = Pair b c", "c", "as one tuple"},
                  {"let Add a b = 1", "Add", "small letter"},
                  {"type t = a | b", "a", "capital letter"},
                  {"type T = int", "T", "small letter"},
                  {"type t = A int", "int", "`of` is missing"},
                  {"let a = function n < 0 -> 1", "<", "a guard"},
                  {"let a = function f x -> 1", "x", "cannot apply `f`"},
                  {"let a = function h : t -> 1", ":", "`h :: t`"},
                  {"let a = function b => 1", "=>", "needs `->`"},
                  {"let f x =\n  | 0 -> 1", "|", "no `match ... with`"}});
}

TEST_CASE("the spellings of other languages are answered with ours") {
  check_mistakes(DiagnosticKind::Syntax, {{"fun swap (a, b) = (b, a)", "fun", "let swap (a, b) ="},
                                          {"let f = fun x => x", "=>", "`->`"},
                                          {"let a = let val x = 1 in x end", "val", "takes no `val`"},
                                          {"let a = let x = 1 in x end", "end", "takes no `end`"},
                                          {"let f x = case x of [] => 0", "case", "`match value with"},
                                          {"datatype t = A | B", "datatype", "`type 'a name"},
                                          {"letrec f = g in f", "letrec", "`let rec`"},
                                          {"let a = if b then c elif d then e", "elif", "`else if`"},
                                          {"let a = #1 p", "#", "`fst`"},
                                          {"let a = f ~1", "~", "`f (-1)`"},
                                          {"let f (l : [int]) = l", "]", "`'a list`"}});
}

TEST_CASE("a fix gives the text that was meant") {
  for (const auto& [text, meant] : std::vector<std::pair<std::string, std::string>>{
           {"let f w =\n  let a = w\n  g a\n", "let f w =\n  let a = w in\n  g a\n"},
           {"let f w =\n  let a = w;\n  g a\nlet b = 1", "let f w =\n  let a = w in\n  g a\nlet b = 1"},
           {"let f w =\n  g w\n  let a = w in\n  a", "let f w =\n  g w;\n  let a = w in\n  a"},
           {"let f w =\n  g w\n  if w then h w", "let f w =\n  g w;\n  if w then h w"},
           {"let a = f ();\nlet b = 1", "let a = f ()\nlet b = 1"},
           {"let a = if b then c; d else e", "let a = if b then begin c; d end else e"},
           {"let a = if b then c; else e", "let a = if b then c else e"},
           {"type t = {\n  a : int\n  b : int}", "type t = {\n  a : int;\n  b : int}"},
           {"type t = A int", "type t = A of int"},
           {"let f r =\n  g r\n  r.x <- 1", "let f r =\n  g r;\n  r.x <- 1"},
           {"open M\nlet f r =\n  g x = r in\n  g", "open M\nlet f r =\n  let g x = r in\n  g"},
           {"type t = A of a, b", "type t = A of a * b"},
           {"type t =\n  | A of a\n  B of b", "type t =\n  | A of a\n  | B of b"},
           {"type t =\n  | A\n  B", "type t =\n  | A\n  | B"},
           {"let f = function\n  [] -> 0\n  h :: t -> 1", "let f = function\n  [] -> 0\n  | h :: t -> 1"},
           {"let f = function\n  | 0 -> 0\n  _ -> 1", "let f = function\n  | 0 -> 0\n  | _ -> 1"},
           {"let f = function x if x -> 1", "let f = function x when x -> 1"},
           {"let f x =\n  if x\n    g x\n  else h", "let f x =\n  if x then\n    g x\n  else h"},
           {"let f x = if x and y then z", "let f x = if x && y then z"},
           {"let f x =\n  while x do\n    g x;\n  h x", "let f x =\n  while x do\n    g x done;\n  h x"},
           {"let f x =\n  let y = 1\n  let z = 2\n  y", "let f x =\n  let y = 1 in\n  let z = 2 in\n  y"},
           {"let a = match b\n  | _ -> 1", "let a = match b with\n  | _ -> 1"},
           {"let a = f (1 + 2\nlet b = 1", "let a = f (1 + 2)\nlet b = 1"},
           {"let f = fun | 0 -> 1", "let f = function | 0 -> 1"},
           {"let p = f (*) 1\nlet b = 1", "let p = f ( * ) 1\nlet b = 1"},
           {"let f r = r <- !r + 1", "let f r = r := !r + 1"},
           {"let a = 1\nif a then f ()", "let a = 1\nlet () = if a then f ()"}}) {
    INFO(text);
    const Reading reading(text);
    const Diagnostic& error = reading.parsed.diagnostics.at(0);
    REQUIRE(error.fixes.size() == 1);
    CHECK(edited(*error.source, {0, static_cast<std::uint32_t>(text.size())}, error.fixes[0].edits) == meant);
  }
  // There is a second mistake, so the edited text would not parse.
  CHECK(Reading("let f w =\n  let a = w\n  let b = a in (b").parsed.diagnostics.at(0).fixes.empty());
}

TEST_CASE("what OCaml reads but can never type is a type error") {
  check_mistakes(DiagnosticKind::Type, {{"let f x = x <- 1", "<-", "`:=`"},
                                        {"let f (1 .. 5) = 1", "1 .. 5", "only characters"},
                                        {"let a = for 1 = 1 to 2 do () done", "for 1 =", "must be a name"},
                                        {"val a : int", "val a : int", "signature"},
                                        {"let a = (b ? c : d)", "? c", "no `a ? b : c`"},

                                        {"let a = b .* (c)", ".*", "the dot last"}});
  CHECK(Reading("let f x = x <- 1").parsed.diagnostics.at(0).fixes.empty());
}

TEST_CASE("the first error in the text is the one reported") {
  CHECK_THAT(Reading("let a = ) \"never closed").result(), Contains("closes nothing"));
}

TEST_CASE("text that only stopped too soon is told from text that is wrong") {
  for (const char* text : {"let a =", "let a = (1", "(* a", "\"a", "if a"})
    CHECK(Reading(text).parsed.ended_early);
  for (const char* text : {"let a = 1", "let a = )", "let a = 2x", "a <- 1"})
    CHECK_FALSE(Reading(text).parsed.ended_early);
}

TEST_CASE("each piece of a program is read or refused with a place in it") {
  const std::string program =
      "type 'a t = A of {x : 'a} | B (* c *) module M : sig val f : int end = struct let f = 'a' end "
      "let rec g ?(y = 1) = function A {x; _} when x.(0) -> [M.(f); \"s\"] | _ -> if a then b; c.%(1)";
  for (const Entry entry : {Entry::Implementation, Entry::Interface, Entry::Expression, Entry::Problem,
                            Entry::Scheme, Entry::Assumption}) {
    for (std::size_t cut = 0; cut <= program.size(); ++cut) {
      for (const std::string& text : {program.substr(0, cut), program.substr(cut)}) {
        const Reading reading(text, entry, Dialect::Textbook);
        if (reading.ok()) continue;
        const Span span = reading.parsed.diagnostics.back().span;
        INFO(text);
        CHECK((span.begin <= span.end && span.end <= text.size()));
      }
    }
  }
}
