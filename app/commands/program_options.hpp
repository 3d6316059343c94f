// What the commands that read programs share: their options, their input and their output.
#pragma once

#include "app/cli/command.hpp"
#include "infer/session.hpp"

namespace mgu::app {

struct ProgramOptions {
  std::optional<std::string> dialect;
  std::string style = "ocaml";
  std::vector<std::string> folders;
  std::optional<std::string> version;
  bool no_case_warnings = false;

  // The descriptions, which point into this object.
  std::vector<Option> describe();
  // `path` picks the dialect, unless --dialect does. An expression on the command line has none.
  [[nodiscard]] infer::Options settled(const Common& common, const std::optional<std::string>& path) const;
};

// One expression, from the command line or from --file, with its assumptions.
struct ExpressionInput {
  ProgramOptions program;
  std::optional<std::string> expression;
  std::optional<std::string> file;
  std::vector<std::string> assumptions;

  std::vector<Option> describe();
  // The text of `file` if there is one, else `expression`. Throws `UsageError` when there is neither.
  [[nodiscard]] lang::SourcePtr source() const;
  // Readies a session: its folder and its assumptions. False, after saying why, if one of those is faulty.
  bool prepare(infer::Session& session, const Common& common) const;
};

// The text of a file, or of standard input for "-". Throws a `Refusal` when it cannot be read.
lang::SourcePtr read_source(const std::string& path);

std::string render(const infer::Diagnostics& diagnostics, const Common& common);

inline Status status_of(const infer::Report& report) { return static_cast<Status>(report.status()); }

}  // namespace mgu::app
