#include "app/cli/help.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace mgu::app {
namespace {

constexpr std::size_t page_width = 80;
constexpr std::size_t option_column = 28;
constexpr std::size_t command_column = 14;

// `label`, then `text` from `column` on, broken between words.
std::string row(std::string_view label, std::size_t column, std::string_view text) {
  std::string result;
  std::string line = fmt::format("  {}", label);
  const auto end_line = [&] {
    result += line + '\n';
    line.clear();
  };
  if (line.size() + 2 > column) end_line();
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (line.size() > column && line.size() + word.size() >= page_width) end_line();
    line.resize(std::max(line.size() + 1, column), ' ');
    line += word;
  }
  end_line();
  return result;
}

std::string rows(const std::vector<Option>& options) {
  std::string result;
  for (const Option& option : options) result += row(label_of(option), option_column, option.help);
  return result;
}

std::string indented(std::string_view lines) {
  std::string result = "  ";
  for (const char character : lines) {
    result += character;
    if (character == '\n') result += "  ";
  }
  return result;
}

}  // namespace

std::string label_of(const Option& option) {
  if (option.is_operand()) return option.names + (option.repeats() ? "..." : "");
  std::string label = option.names;
  if (const auto comma = label.find(','); comma != std::string::npos) label.insert(comma + 1, " ");
  if (option.is_flag()) return label;
  if (!option.choices.empty()) return fmt::format("{} {}", label, fmt::join(option.choices, "|"));
  return fmt::format("{} {}", label, option.value_name);
}

std::string usage_of(const Command& command) {
  std::string usage = fmt::format("mgu {} [OPTION...]", command.name);
  for (const Option& option : command.options) {
    if (option.is_operand()) usage += ' ' + label_of(option);
  }
  return usage;
}

std::string program_help(const std::vector<Command>& commands, const std::vector<Option>& common) {
  std::string list;
  for (const Command& command : commands) list += row(command.name, command_column, command.summary);
  return fmt::format(
      "mgu is a Hindley-Milner type checker that shows its work.\n\n"
      "Usage: mgu COMMAND [OPTION...] [OPERAND...]\n\n"
      "Commands:\n{}\nOptions of every command:\n{}\n"
      "Example:\n  mgu type 'fun f x -> f (f x)'\n\n"
      "The exit status is 0 for yes, 1 for no, and 2 when mgu could not judge.\n"
      "`mgu COMMAND --help` describes one command.\n",
      list, rows(common));
}

std::string command_help(const Command& command, const std::vector<Option>& common) {
  return fmt::format("{}\n\nUsage: {}\n\n{}\nOptions of every command:\n{}\nExample:\n{}\n", command.summary,
                     usage_of(command), rows(command.options), rows(common), indented(command.example));
}

}  // namespace mgu::app
