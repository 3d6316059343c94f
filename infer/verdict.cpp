#include "infer/verdict.hpp"

#include <fmt/format.h>

#include "lang/text/stack.hpp"

namespace mgu::infer {
namespace {

bool blames_the_program(const lang::Diagnostic& diagnostic) {
  return diagnostic.severity == lang::Severity::Error &&
         (diagnostic.kind == lang::DiagnosticKind::Syntax || diagnostic.kind == lang::DiagnosticKind::Scope ||
          diagnostic.kind == lang::DiagnosticKind::Type);
}

std::ptrdiff_t count_mistakes(const Report& report) {
  return std::count_if(report.diagnostics.begin(), report.diagnostics.end(), blames_the_program);
}

// An error in the program might come from a step of its build that we did not take.
void excuse_for_obstacle(Verdict& verdict) {
  Report& report = verdict.report;
  const std::string obstacle = verdict.session->loader().obstacle();
  verdict.is_excused = !obstacle.empty() && has_mistakes(report);
  if (!verdict.is_excused) return;
  const lang::Diagnostic first =
      *std::find_if(report.diagnostics.begin(), report.diagnostics.end(), blames_the_program);
  report.diagnostics = {{.kind = lang::DiagnosticKind::Unsupported,
                         .span = first.span,
                         .message = fmt::format("mgu cannot judge this file, because {}", obstacle),
                         .source = first.source}};
}

}  // namespace

bool has_mistakes(const Report& report) { return count_mistakes(report) > 0; }

Verdict judge(const Options& options, const std::optional<std::string>& path,
              const std::function<Report(Session&)>& check) {
  const auto attempt = [&](Options setting) {
    Verdict verdict;
    lang::on_large_stack([&] {
      verdict.session = std::make_unique<Session>(std::move(setting));
      if (path) verdict.session->start_from(*path);
      verdict.report = check(*verdict.session);
    });
    return verdict;
  };
  const auto under = [&](Version version) {
    Options setting = options;
    setting.version = version;
    return attempt(setting);
  };

  // The first attempt has the names of both versions, and so is that of either one if it uses none of the
  // other.
  Verdict verdict = attempt(options);
  const auto prefer_if_sound = [&](Verdict other) {
    if (!has_mistakes(other.report)) verdict = std::move(other);
  };
  const auto prefer_if_better = [&](Verdict other) {
    if (count_mistakes(other.report) < count_mistakes(verdict.report)) verdict = std::move(other);
  };
  const World& world = verdict.session->environment().world;
  const bool used_old = options.version == Version::Either && world.used_old;
  const bool used_new = options.version == Version::Either && world.used_new;
  const bool loops = options.version == Version::Either && world.has_endless_loop;
  const bool hid_standard = verdict.session->loader().hid_standard_module;
  if (used_old && used_new) {
    verdict = under(Version::OCaml53);
  } else if (loops && !used_old && has_mistakes(verdict.report)) {
    prefer_if_better(under(Version::OCaml53));
  } else if (used_old && has_mistakes(verdict.report)) {
    prefer_if_sound(under(Version::OCaml53));
  }
  if (used_new && has_mistakes(verdict.report)) prefer_if_sound(under(Version::OCaml413));

  // A folder of exercises may hold a list.ml that the others are never compiled with.
  if (hid_standard && has_mistakes(verdict.report)) {
    Options alone = options;
    alone.prefers_standard_modules = true;
    prefer_if_sound(judge(alone, path, check));
  }
  excuse_for_obstacle(verdict);
  return verdict;
}

}  // namespace mgu::infer
