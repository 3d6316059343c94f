// Type inference for the core of OCaml and for the textbook λ-calculus. Link with mgu::infer.
//
//   const mgu::typing::Result result = mgu::typing::type_of("fun f x -> f (f x)");
//   std::puts(result ? result.text.c_str() : result.diagnostics.front().text.c_str());
//
// Whatever is wrong with the input is in the result: only running out of memory throws. The functions may be
// called from many threads at once. Later releases may add fields at the end of a struct, and values at the
// end of an enum, so name the fields that you use and give a `switch` a default.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mgu::typing {

enum class Dialect {
  OCaml,     // the verdicts and types of OCaml 4.13
  Textbook,  // also λx. e, and every `let` generalises until the input touches mutable state
};

enum class Style {
  OCaml,  // 'a -> 'b
  Greek,  // α → β
  Apl,    // ⍺→∆
};

struct Options {
  // By default OCaml for `check` and for a .ml or .mli file, and otherwise Textbook.
  std::optional<Dialect> dialect{};
  Style style = Style::OCaml;
  // Lists every phrase in order, as OCaml's toplevel does. A `Session` always does.
  bool toplevel = false;
  // Where other modules and the files of `#use` are found. `check_file` adds the file's own folder.
  std::vector<std::string> folders{};
  // What diagnostics call a text that is not a file. One that ends in .mli makes the text an interface.
  std::string name = "<input>";
};

// From 1, with columns in code points and the end excluded.
struct Span {
  std::size_t line = 1;
  std::size_t column = 1;
  std::size_t end_line = 1;
  std::size_t end_column = 1;

  bool operator==(const Span&) const = default;
};

// A further remark on a diagnostic, perhaps about a place of its own.
struct Note {
  std::string message{};
  std::string file{};
  std::optional<Span> span{};
};

// Puts the text in place of the span. An empty span inserts.
struct Edit {
  Span span{};
  std::string text{};
};

// A repair that mgu has checked. Its edits are in the order of the source, and do not overlap.
struct Fix {
  std::string title{};
  std::vector<Edit> edits{};
};

struct Diagnostic {
  enum class Severity { Error, Warning };
  enum class Kind { Syntax, Scope, Type, Unsupported, Limit, Io, MissingCase, UnusedCase };

  Severity severity = Severity::Error;
  Kind kind = Kind::Syntax;
  std::string file{};
  Span span{};
  std::string message{};             // its wording may change between releases
  std::vector<std::string> hints{};  // repairs to try
  std::vector<Span> suspects{};      // likeliest first; when there are any, the first is `span`
  std::vector<Span> slice{};         // the places that together cause the error
  std::string text{};                // all of this and the source line, as `mgu check` prints it
  std::vector<Note> notes{};
  std::vector<Fix> fixes{};  // likeliest first
};

enum class Verdict {
  WellTyped,
  IllTyped,     // an error of syntax, scope or type
  CannotJudge,  // an unsupported feature, a limit, or a file that cannot be read
};

struct Result {
  Verdict verdict = Verdict::WellTyped;
  std::string text{};  // the type of an expression, or the signature of a program in whole lines
  std::vector<Diagnostic> diagnostics{};

  explicit operator bool() const { return verdict == Verdict::WellTyped; }
};

// The principal type of an expression.
Result type_of(std::string_view expression, const Options& options = {});

// The signature of a program. After an error it still has the definitions that are fine.
Result check(std::string_view program, const Options& options = {});
Result check_file(const std::string& path, const Options& options = {});

// An environment that grows, as in a REPL. After any error it is as it was. Use it from one thread at a time,
// and not after it is moved from.
class Session {
 public:
  explicit Session(const Options& options = {});
  Session(Session&& other) noexcept;
  Session& operator=(Session&& other) noexcept;
  ~Session();

  // Checks phrases and keeps what they define.
  Result define(std::string_view phrases);
  // Adds a name without a definition, such as "fix : forall 'a. ('a -> 'a) -> 'a".
  Result assume(std::string_view assumption);
  // Leaves the environment as it was.
  Result type_of(std::string_view expression);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace mgu::typing
