// Hover, completion and the rest, on programs that are cut off as they are while being typed.
#include "service/editing/completion.hpp"
#include "service/editing/definition.hpp"
#include "service/editing/hover.hpp"
#include "service/editing/outline.hpp"
#include "tests/catch.hpp"

namespace mgu::service {
namespace {

// A text with $ at the cursor.
struct Typing {
  explicit Typing(std::string text, lang::Dialect dialect = lang::Dialect::OCaml)
      : cursor(static_cast<std::uint32_t>(text.find('$'))),
        buffer{std::make_shared<const lang::Source>("typing", text.erase(cursor, 1)), {.dialect = dialect}} {}

  // The type of that candidate, or "absent".
  [[nodiscard]] std::string offers(std::string_view word) const {
    for (const Candidate& candidate : completions_at(buffer, cursor).candidates) {
      if (candidate.word == word) return candidate.type;
    }
    return "absent";
  }
  [[nodiscard]] std::string hover() const {
    const std::optional<Hover> found = hover_at(buffer, cursor);
    return !found ? "none" : found->instance.empty() ? found->text : found->text + " as " + found->instance;
  }

  std::uint32_t cursor;
  Buffer buffer;
};

}  // namespace

TEST_CASE("a local name is offered with its type inside any unfinished form") {
  for (const char* rest : {"$", "(1 + si$", "[|1; $", "if $", "if true then (si$", "let a = 1 in let b = si$",
                           "match $", "match 1 with 0 -> 1 | n when n > $", "try $", "fun a b -> ($",
                           "while $", "for i = 1 to $", "for i = 1 downto 0 do ignore $",
                           "let open List in ($", "{ contents = $", "begin $", "(si$ + ) 1\nlet next = 1"}) {
    CAPTURE(rest);
    CHECK(Typing(std::string("let first = 1\nlet f (size : int) = ") + rest).offers("size") == "int");
  }
  CHECK(Typing("module M = struct\n  let f (size : int) = (si$\nend").offers("size") == "int");
  CHECK(Typing("let f = λsize:int. (si$", lang::Dialect::Textbook).offers("size") == "int");
}

TEST_CASE("completion follows scope and sort") {
  CHECK(Typing("let index = 1\nlet a = 1 + in$").offers("index") == "int");
  CHECK(Typing("let a = (let inner = 1 in inner) + inn$").offers("inner") == "absent");
  CHECK(Typing("let a = lat$\nlet later = 1").offers("later") == "absent");
  CHECK(Typing("let a = String.(le$)").offers("length") == "string -> int");
  CHECK(Typing("type t = Leaf of int\nlet a = Le$").offers("Leaf") == "int -> t");
  CHECK(Typing("let a : in$ = 1").offers("int").empty());
  CHECK(Typing("let a : in$ = 1").offers("incr") == "absent");
  CHECK(Typing("type t = int Hashtbl.$").offers("t").empty());
  CHECK(Typing("let a = Nowhere.$").offers("map") == "absent");
}

TEST_CASE("hover names variables as the definition's type does, and shows no guess") {
  CHECK(Typing("let second a b = b$").hover() == "b : 'b");
  CHECK(Typing("let a = 1 $+ 2").hover() == "( + ) : int -> int -> int");
  CHECK(Typing("let a = let id x = x in i$d 1").hover() == "id : 'a -> 'a as int -> int");
  CHECK(Typing("let f x = (x$ +. 1.0, 1 + true)").hover() == "x : float");
  CHECK(Typing("let f x$ = (x +. ").hover() == "x : float");
  CHECK(Typing("let bad = 1 + true\nlet a = ba$d").hover() == "bad (* its type is not known *)");
  CHECK(Typing("let f x$ = ) )").hover() == "none");
  CHECK(Typing("let f (x : int) : i$nt = x").hover() == "none");
  CHECK(Typing("let a = (* no$te *) 1").hover() == "none");
}

TEST_CASE("every answer lies inside the text, wherever the typing has got to") {
  const std::string program = R"ml(type 'a t = A | B of { n : 'a }
module M = struct let rec f ?(k = 1) = function A -> k | B r -> r.n end
let é = "é" (* c *)
let g x = List.map (fun y -> M.f y) [x]
)ml";
  int answers = 0;
  for (std::uint32_t size = 0; size <= program.size(); size += 2) {
    const Buffer buffer{std::make_shared<const lang::Source>("typing", program.substr(0, size)), {}};
    const lang::Span whole = buffer.whole();
    CAPTURE(buffer.source->text());
    CHECK(whole.contains(completions_at(buffer, whole.end).typed));
    for (const Symbol& symbol : outline_of(buffer))
      CHECK((whole.contains(symbol.span) && symbol.span.contains(symbol.name_span)));
    for (const std::uint32_t cursor : {whole.end, whole.end * 3 / 4}) {
      const std::optional<Hover> hover = hover_at(buffer, cursor);
      const std::optional<Place> place = definition_of(buffer, cursor);
      CHECK((!hover || whole.contains(hover->span)));
      CHECK((!place || whole.contains(place->span)));
      answers += hover && place ? 1 : 0;
    }
  }
  CHECK(answers > 3);
}

}  // namespace mgu::service
