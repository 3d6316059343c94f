// Projects whose files live in memory, as an editor's do.
#include "infer/project/project.hpp"

#include <fmt/format.h>

#include <map>
#include <random>
#include <thread>

#include "infer/modules/prelude.hpp"
#include "infer/modules/shared_prelude.hpp"
#include "infer/verdict.hpp"
#include "tests/catch.hpp"
#include "tests/infer/memory_files.hpp"

namespace mgu::infer {
namespace {

// Each module has a set of its own, and joins it with those of some others.
std::map<std::string, std::string> tangled_modules(unsigned count) {
  std::mt19937 random(7);
  std::map<std::string, std::string> texts;
  for (unsigned index = 0; index < count; ++index) {
    std::string& text = texts[fmt::format("/p/m{}.ml", index)];
    text = "module S = Set.Make (Int) let s = S.empty";
    for (int use = 0; use < 3 && index > 0; ++use) text += fmt::format(" |> S.union M{}.s", random() % index);
  }
  return texts;
}

std::string dune_fault(const std::string& text) {
  const MemoryFiles files({{"/p/dune", text}});
  const Project project("/p", {.files = &files});
  if (project.warnings().empty()) return "none";
  return fmt::format("{}: {}", project.warnings()[0].span.begin, project.warnings()[0].message);
}

}  // namespace

TEST_CASE("each module is checked once, however many threads ask for it") {
  const MemoryFiles files(tangled_modules(30));
  Project project("/p", {.files = &files});
  std::vector<std::thread> threads;
  for (const std::size_t stride : {1U, 7U, 29U}) {
    threads.emplace_back([&, stride] {
      for (std::size_t index = 0; index < 30; ++index) project.check(project.files()[index * stride % 30]);
    });
  }
  for (std::thread& thread : threads) thread.join();
  REQUIRE(project.files().size() == 30);
  for (const std::string& path : project.files()) {
    CAPTURE(path);
    CHECK(project.check(path).report.signature.ends_with("val s : S.t\n"));
    CHECK(project.check(path).report.ok());
    CHECK(files.reads[path] == 1);
  }
  CHECK_FALSE(project.depends_on_order());
}

TEST_CASE("an edit is seen by the users of the file, and by nothing else") {
  MemoryFiles files({{"/p/a.ml", "let a = 1"},
                     {"/p/b.ml", "let b = A.a"},
                     {"/p/c.ml", "let c = (B.b, D.d)"},
                     {"/p/d.ml", "let d = ()"}});
  Project project("/p", {.files = &files});
  CHECK(project.check("/p/c.ml").report.signature == "val c : int * unit\n");
  files.texts["/p/a.ml"] = "let a = true";
  project.forget("/p/a.ml");
  CHECK(project.check("/p/c.ml").report.signature == "val c : bool * unit\n");
  CHECK(files.reads["/p/b.ml"] == 2);
  CHECK(files.reads["/p/d.ml"] == 1);

  files.texts["/p/d.mli"] = "type t val d : t";
  project.forget("/p/d.mli");
  CHECK(project.check("/p/c.ml").report.signature == "val c : bool * D.t\n");
}

TEST_CASE("a neighbour that was taken back is read again, and one that was kept stays the same") {
  MemoryFiles files({{"/p/a.ml", "type t = T"}, {"/p/b.ml", "let b = A.T"}});
  Session session({.toplevel = true, .files = &files});
  session.start_from("/p/typed");
  const auto enter = [&](const char* text) {
    return session.check_or_undo(std::make_shared<const lang::Source>("typed", text));
  };
  CHECK(enter("let a = A.T").signature == "val a : A.t\n");
  CHECK(has_mistakes(enter("let c = B.c")));
  files.texts["/p/b.ml"] = "let c = A.T";
  CHECK(enter("let l = [a; B.c]").signature == "val l : A.t list\n");
}

TEST_CASE("a malformed dune file is named with its place") {
  CHECK(dune_fault("; (\n(library (name \"a\") (synopsis \"\\\" ) \"))") == "none");
  CHECK(dune_fault("(rule (action (echo \"\\| ) \"\n)))") == "none");
  CHECK(dune_fault("(library (name a)") == "0: this `(` is never closed");
  CHECK(dune_fault("(library (name a)))") == "18: this `)` closes nothing");
  CHECK(dune_fault("(library (name \"a))") == "15: this string is never closed");
  CHECK(dune_fault("(library (name a b))") == "9: `name` takes one word");
  CHECK(dune_fault("(library name a)") == "9: a field stands in parentheses, as in `(name main)`");
  CHECK(dune_fault("library") == "0: a stanza has the form `(library ...)`");
  CHECK(dune_fault(std::string(100'000, '(')) == "100: this is nested too deeply");
}

TEST_CASE("each module of the prelude is the same read or copied, in each version that has it") {
  const auto shared = std::make_shared<SharedPrelude>();
  for (const std::string& module : prelude_modules()) {
    for (const Version version : {Version::OCaml413, Version::OCaml53}) {
      CAPTURE(module, version);
      const auto source =
          std::make_shared<const lang::Source>("a.ml", "module M = struct include " + module + " end");
      const Report report = check_program(source, {.version = version}, std::nullopt);
      const Release lacked = version == Version::OCaml413 ? Release::New : Release::Old;
      CHECK(has_mistakes(report) == (prelude_file(module)->release() == lacked));
      CHECK(check_program(source, {.version = version, .prelude = shared}, std::nullopt).signature ==
            report.signature);
    }
  }
}

}  // namespace mgu::infer
