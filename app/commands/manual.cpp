// `mgu manual`: the man page and the bash completion, made from the descriptions that the parser reads.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <memory>

#include "app/cli/common_options.hpp"
#include "app/cli/help.hpp"
#include "app/commands/commands.hpp"

namespace mgu::app {
namespace {

// Text that roff prints as it is. Only preconv reads UTF-8, so other characters go by number.
std::string roff(std::string_view text) {
  std::string result;
  for (std::size_t at = 0; at < text.size();) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (byte == '.' && (at == 0 || text[at - 1] == '\n')) result += "\\&";
    ++at;
    if (byte >= 0xC0U) {
      std::uint32_t point = byte & (byte >= 0xF0U ? 0x07U : byte >= 0xE0U ? 0x0FU : 0x1FU);
      for (; at < text.size() && (text[at] & 0xC0) == 0x80; ++at) point = point << 6U | (text[at] & 0x3FU);
      result += fmt::format("\\[u{:04X}]", point);
      continue;
    }
    switch (byte) {
      case '\\': result += "\\e"; break;
      case '-': result += "\\-"; break;
      case '\'': result += "\\(aq"; break;
      case '`': result += "\\(ga"; break;
      default: result += static_cast<char>(byte);
    }
  }
  return result;
}

std::string roff_options(const std::vector<Option>& options) {
  std::string result;
  for (const Option& option : options) {
    result += fmt::format(".TP\n\\fB{}\\fR\n{}.\n", roff(label_of(option)), roff(option.help));
  }
  return result;
}

std::string man_page(const std::vector<Command>& all, const std::vector<Option>& common) {
  std::string sections;
  for (const Command& command : all) {
    sections += fmt::format(".SS {}\n{}.\n{}.PP\nExample:\n.RS\n.EX\n{}\n.EE\n.RE\n", roff(usage_of(command)),
                            roff(command.summary), roff_options(command.options), roff(command.example));
  }
  return fmt::format(R"(.TH MGU 1 "" "mgu {}" "User Commands"
.nh
.ad l
.SH NAME
mgu \- a Hindley\-Milner type checker that shows its work
.SH SYNOPSIS
\fBmgu\fR \fICOMMAND\fR [\fIOPTION\fR...] [\fIOPERAND\fR...]
.SH DESCRIPTION
mgu infers the principal types of programs in the core of OCaml and of \[u03BB]\-terms, unifies terms,
shows each step, and sets and marks exercises.
Results go to standard output and diagnostics to standard error, and \fB\-\fR names standard input.
With no command, on a terminal, it starts \fBmgu repl\fR.
.SH OPTIONS
Every command takes these.
{}.SH COMMANDS
{}.SH EXIT STATUS
.TP
.B 0
Yes: well typed, unifiable, or all answers right.
.TP
.B 1
No.
.TP
.B 2
Could not judge: bad usage, unreadable input, an unsupported feature or a limit.
.SH SEE ALSO
The full manual and the examples, in \fIshare/doc/mgu\fR under the prefix of the installation.
)",
                     MGU_VERSION, roff_options(common), sections);
}

// "-j,--jobs" with another separator.
std::string names_of(const Option& option, char separator) {
  std::string names = option.names;
  std::replace(names.begin(), names.end(), ',', separator);
  return names;
}

// The line of bash that completes a value of the option.
std::string bash_values(const Option& option) {
  if (!option.choices.empty()) return fmt::format("_mgu_offer -W '{}'", fmt::join(option.choices, " "));
  const std::string& value = option.is_operand() ? option.names : option.value_name;
  if (value == "DIR") return "_mgu_offer -d";
  const bool is_file = value.starts_with("FILE") || value == "SHEET" || value == "ORIGINAL";
  return is_file ? "_mgu_offer -f" : ":";
}

std::string bash_arm(std::string_view pattern, std::vector<Option> options, const std::vector<Option>& common,
                     std::string operands) {
  options.insert(options.end(), common.begin(), common.end());
  std::string values;
  std::vector<std::string> names;
  for (const Option& option : options) {
    if (option.is_operand()) {
      operands = bash_values(option);
      continue;
    }
    names.push_back(names_of(option, ' '));
    if (!option.is_flag())
      values += fmt::format("        {}) {} ;;\n", names_of(option, '|'), bash_values(option));
  }
  return fmt::format(
      "    {})\n      case $previous in\n{}        *) if [[ $word == -* ]]; then _mgu_offer -W '{}'; else "
      "{}; fi ;;\n"
      "      esac ;;\n",
      pattern, values, fmt::join(names, " "), operands);
}

std::string bash_completion(const std::vector<Command>& all, const std::vector<Option>& common) {
  std::string arms;
  std::vector<std::string> names;
  for (const Command& command : all) {
    arms += bash_arm(command.name, command.options, common, ":");
    names.push_back(command.name);
  }
  arms += bash_arm("*", {}, common, fmt::format("_mgu_offer -W '{}'", fmt::join(names, " ")));
  return fmt::format(R"(# service::Completion of mgu for bash, written by `mgu manual --format bash`.
_mgu_offer() {{
  [[ $1 == -W ]] || compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen "$@" -- "$word")
}}

_mgu() {{
  local word=$2 previous=$3 earlier command=
  # Bash breaks --style=greek into three words.
  [[ $previous == = ]] && previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  for earlier in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
    case $earlier in {}) command=$earlier; break ;; esac
  done
  COMPREPLY=()
  case $command in
{}  esac
}}
complete -F _mgu mgu
)",
                     fmt::join(names, "|"), arms);
}

}  // namespace

Command manual_command() {
  const auto format = std::make_shared<std::string>("man");
  return {"manual",
          "Print the man page, or the completion for bash",
          "mgu manual | man -l -",
          {{"--format",
            "FORMAT",
            "The man page (the default), or the completion",
            format.get(),
            {"man", "bash"}}},
          [format](const Common&) {
            CommonOptions common;
            print((*format == "man" ? man_page : bash_completion)(commands(), common.describe()));
            return Status::Yes;
          }};
}

}  // namespace mgu::app
