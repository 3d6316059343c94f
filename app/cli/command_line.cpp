// The one file that includes CLI11, which is slow to compile.
#include "app/cli/command_line.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>
#include <utility>

#include "app/cli/common_options.hpp"
#include "app/cli/help.hpp"

namespace mgu::app {
namespace {

using Words = std::vector<std::string>;

std::uint64_t whole_number(const Option& option, const std::string& text) {
  std::uint64_t number = 0;
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error == std::errc::result_out_of_range) {
    throw UsageError(fmt::format("{} is too large for {}", text, option.names));
  }
  if (error != std::errc{} || stop != end) {
    throw UsageError(fmt::format("{} takes a whole number, not `{}`", option.names, text));
  }
  return number;
}

void store(const Option& option, const std::string& value) {
  const Words& choices = option.choices;
  if (!choices.empty() && std::find(choices.begin(), choices.end(), value) == choices.end()) {
    throw UsageError(
        fmt::format("{} takes one of {}, not `{}`", option.names, fmt::join(choices, ", "), value));
  }
  std::visit(
      [&]<typename Value>(Value* target) {
        if constexpr (std::is_same_v<Value, bool>) {
          *target = true;
        } else if constexpr (std::is_same_v<Value, std::uint64_t>) {
          *target = whole_number(option, value);
        } else if constexpr (std::is_same_v<Value, Words>) {
          target->push_back(value);
        } else {
          *target = value;
        }
      },
      option.target);
}

// Operands and values are programs and terms. CLI11 would split `[1, 2]` in two and take `-1 + x` for an
// option, so it sees each behind this character, which no word of a command line can hold.
constexpr char shield = '\0';

std::string shielded(const CLI::App& parser, std::string word) {
  if (word.starts_with("--")) {
    const std::size_t end = word.find_first_not_of("abcdefghijklmnopqrstuvwxyz-_");
    if (end == std::string::npos) return word;
    if (end > 2 && word[end] == '=') return word.insert(end + 1, 1, shield);
  } else if (word.starts_with('-')) {
    const CLI::Option* option = parser.get_option_no_throw(word.substr(0, 2));
    if (option != nullptr && (word.size() == 2 || option->get_items_expected_max() > 0)) return word;
  }
  return shield + word;
}

void declare(CLI::App& parser, const Option& option) {
  const CLI::callback_t store_all = [&option](const CLI::results_t& values) {
    for (const std::string& value : values) {
      const bool is_shielded = value.starts_with(shield);
      if (is_shielded && option.is_flag()) throw UsageError(fmt::format("{} takes no value", option.names));
      store(option, value.substr(is_shielded ? 1 : 0));
    }
    return true;
  };
  CLI::Option* declared = parser.add_option(option.names, store_all)->take_all();
  if (option.is_flag()) declared->expected(0);
  if (option.is_operand() && option.repeats()) declared->expected(1, -1)->allow_extra_args();
}

// Stores each word in its option, and gives the first operand that has no place.
std::optional<std::string> parse(const std::vector<Option>& options, const Words& words) {
  CLI::App parser;
  parser.set_help_flag();
  parser.allow_extras();
  for (const Option& option : options) declare(parser, option);

  Words given;
  bool options_ended = false;
  for (const std::string& word : words) {
    if (word == "--" && !std::exchange(options_ended, true)) continue;
    given.push_back(options_ended ? shield + word : shielded(parser, word));
  }
  try {
    parser.parse(Words(given.rbegin(), given.rend()));
  } catch (const CLI::ArgumentMismatch&) {
    throw UsageError(fmt::format("{} needs a value", words.back()));
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  const Words rest = parser.remaining();
  for (const std::string& word : rest) {
    if (!word.starts_with(shield))
      throw UsageError(fmt::format("there is no option {}", word.substr(0, word.find('='))));
  }
  return rest.empty() ? std::nullopt : std::optional(rest.front().substr(1));
}

// Takes out the first word that is neither an option nor the value of one.
std::optional<std::string> take_name(Words& words, const std::vector<Option>& common) {
  for (auto word = words.begin(); word < words.end(); ++word) {
    if (!word->starts_with('-')) {
      std::string name = std::move(*word);
      words.erase(word);
      return name;
    }
    const auto takes_next = [&](const Option& option) { return option.names == *word && !option.is_flag(); };
    if (word + 1 != words.end() && std::any_of(common.begin(), common.end(), takes_next)) ++word;
  }
  return std::nullopt;
}

const Command& command_named(const std::vector<Command>& commands, const std::string& name) {
  Words names;
  for (const Command& command : commands) {
    if (command.name == name) return command;
    names.push_back(command.name);
  }
  throw UsageError(
      fmt::format("there is no command `{}`; the commands are {}", name, fmt::join(names, ", ")));
}

}  // namespace

Status run_command_line(const std::vector<Command>& commands, std::span<const std::string> words) {
  CommonOptions given;
  const std::vector<Option> common = given.describe();
  const Command* command = nullptr;
  try {
    Words rest(words.begin(), words.end());
    std::optional<std::string> name = take_name(rest, common);
    if (name == "help") {
      given.help = true;
      name = take_name(rest, common);
    }
    std::vector<Option> options = common;
    if (name) {
      command = &command_named(commands, *name);
      options.insert(options.end(), command->options.begin(), command->options.end());
    }
    if (const auto extra = parse(options, rest); extra && !given.help) {
      const bool takes_operands =
          std::any_of(options.begin(), options.end(), std::mem_fn(&Option::is_operand));
      throw UsageError(fmt::format("`{}` is one operand too many{}", *extra,
                                   takes_operands ? "; put quotes around an operand that has spaces" : ""));
    }
  } catch (const UsageError& error) {
    throw UsageError(
        fmt::format("{}\nTry `mgu {}--help`.", error.what(), command ? command->name + ' ' : ""));
  }

  if (given.help) {
    print(command ? command_help(*command, common) : program_help(commands, common));
    return Status::Yes;
  }
  if (given.version) {
    print("mgu " MGU_VERSION "\n");
    return Status::Yes;
  }
  if (!command && isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0) {
    command = &command_named(commands, "repl");
  }
  if (command) return command->run(given.settled());
  print_error(program_help(commands, common));
  return Status::CannotJudge;
}

}  // namespace mgu::app
