// The time that each phase takes, on copies of homework.ml.
#include <benchmark/benchmark.h>

#include "infer/session.hpp"
#include "lang/lex/lexer.hpp"
#include "lang/text/stack.hpp"

namespace mgu {
namespace {

lang::SourcePtr homework(int copies, std::string_view ending = "") {
  const std::string one = lang::read_file(MGU_SOURCE_DIR "/tests/bench/homework.ml");
  std::string text;
  while (copies-- > 0) text += one;
  return std::make_shared<const lang::Source>("homework.ml", text.append(ending));
}

// Reports bytes of source each second, so that the phases can be compared.
template <class Work>
void repeat(benchmark::State& state, const lang::Source& source, Work work) {
  while (state.KeepRunning()) work();
  state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(source.text().size()));
}

void lex(benchmark::State& state) {
  const auto source = homework(100);
  Buffer<lang::Token> tokens;
  repeat(state, *source, [&] {
    tokens.clear();
    lang::Lexer(*source, lang::Dialect::OCaml).read(tokens, source->text().size());
  });
}

void lex_and_parse(benchmark::State& state) {
  const auto source = homework(100);
  lang::Names names;
  repeat(state, *source,
         [&] { lang::parse(source, names, lang::Dialect::OCaml, lang::Entry::Implementation); });
}

// Each definition is typed again, in a session that has already checked the file.
void type_definitions(benchmark::State& state, bool solves) {
  const auto source = homework(1);
  infer::Session session({});
  session.check(source);
  infer::World& world = session.environment().world;
  world.types.store.allow_steps(std::numeric_limits<std::int64_t>::max());
  const lang::Tree tree =
      lang::parse(source, world.names, lang::Dialect::OCaml, lang::Entry::Implementation).tree;
  infer::Generator generator(session.environment());
  infer::Solver solver(world);
  infer::Constraints constraints;
  repeat(state, *source, [&] {
    for (const lang::NodeId phrase : tree.children(tree.root)) {
      const auto before = world.types.store.checkpoint();
      generator.generate(tree, phrase, constraints);
      if (solves && solver.solve_all(constraints) != nullptr) state.SkipWithError("ill typed");
      world.types.store.rewind(before);
    }
  });
}
void generate(benchmark::State& state) { type_definitions(state, false); }
void generate_and_solve(benchmark::State& state) { type_definitions(state, true); }

void read_prelude(benchmark::State& state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(infer::Session({}).environment().current_module);
}

void print_signature(benchmark::State& state) {
  const auto source = homework(1);
  infer::Session session({});
  session.check(source);
  infer::Environment& environment = session.environment();
  environment.world.types.store.allow_steps(std::numeric_limits<std::int64_t>::max());
  infer::WeakNumbers weak_numbers;
  infer::SignaturePrinter printer(environment.world, environment.current_module, infer::Style::OCaml,
                                  weak_numbers);
  repeat(state, *source, [&] {
    std::string text;
    printer.print(environment.world[environment.current_module].items, text);
  });
}

void check_file(benchmark::State& state, std::string_view ending) {
  const auto source = homework(1, ending);
  repeat(state, *source, [&] { infer::check_program(source, {}, std::nullopt); });
}

BENCHMARK(lex);
BENCHMARK(lex_and_parse);
BENCHMARK(generate);
BENCHMARK(generate_and_solve);
BENCHMARK(print_signature);
BENCHMARK(read_prelude);
BENCHMARK_CAPTURE(check_file, well_typed, "");
BENCHMARK_CAPTURE(check_file, with_diagnosis,
                  "let rec total xs = match xs with [] -> [] | x :: rest -> x + total rest");

}  // namespace
}  // namespace mgu

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  mgu::lang::on_large_stack([] { benchmark::RunSpecifiedBenchmarks(); });
}
