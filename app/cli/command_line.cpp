// The one file that includes CLI11, which is slow to compile. Operands never pass through CLI11: they are
// programs and terms, and it would split `[1, 2]` into two and take `-1 + x` for an option.
#include "app/cli/command_line.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>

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

bool looks_like_long_option(std::string_view name) {
  return name.size() > 2 && name.starts_with("--") &&
         name.find_first_not_of("abcdefghijklmnopqrstuvwxyz-_") == std::string_view::npos;
}

class Parser {
 public:
  Parser() { app_.set_help_flag(); }

  // The options must outlive the parser.
  void accept(const std::vector<Option>& options) {
    for (const Option& option : options) {
      if (option.is_operand()) {
        operands_.push_back(&option);
      } else if (option.is_flag()) {
        app_.add_flag_callback(option.names, [&option] { store(option, ""); })->disable_flag_override();
      } else {
        bind_value(option);
      }
    }
  }

  // Takes the options from the front of `rest`, and then one operand, if there is any.
  std::optional<std::string> next_operand(std::span<const std::string>& rest) {
    while (!rest.empty()) {
      const std::string& word = rest.front();
      rest = rest.subspan(1);
      if (options_ended_) return word;
      options_ended_ = word == "--";
      if (!options_ended_ && !take_option(word, rest)) return word;
    }
    return std::nullopt;
  }

  void store_options() {
    std::reverse(option_words_.begin(), option_words_.end());
    try {
      app_.parse(option_words_);
    } catch (const CLI::ParseError& error) {
      throw UsageError(error.what());
    }
  }

  void store_operands(const Words& words) const {
    auto operand = operands_.begin();
    for (const std::string& word : words) {
      if (operand == operands_.end()) {
        throw UsageError(
            fmt::format("`{}` is one operand too many{}", word,
                        operands_.empty() ? "" : "; put quotes around an operand that has spaces"));
      }
      store(**operand, word);
      if (!(*operand)->repeats()) ++operand;
    }
  }

 private:
  void bind_value(const Option& option) {
    const CLI::callback_t store_all = [&option](const CLI::results_t& values) {
      for (const std::string& value : values) store(option, value);
      return true;
    };
    app_.add_option(option.names, store_all)->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
  }

  // False when `word` is an operand.
  bool take_option(const std::string& word, std::span<const std::string>& rest) {
    if (!word.starts_with('-')) return false;
    const bool is_long = word.starts_with("--");
    const std::string name = word.substr(0, is_long ? word.find('=') : 2);
    const CLI::Option* option = app_.get_option_no_throw(name);
    if (option == nullptr) {
      if (looks_like_long_option(name)) throw UsageError(fmt::format("there is no option {}", name));
      return false;
    }
    const bool takes_value = option->get_items_expected_max() > 0;
    const bool has_value = word.size() > name.size();
    if (has_value && !takes_value) {
      if (is_long) throw UsageError(fmt::format("{} takes no value", name));
      return false;
    }
    option_words_.push_back(name);
    if (has_value) {
      option_words_.push_back(word.substr(name.size() + (is_long ? 1 : 0)));
    } else if (takes_value) {
      if (rest.empty()) throw UsageError(fmt::format("{} needs a value", name));
      option_words_.push_back(rest.front());
      rest = rest.subspan(1);
    }
    return true;
  }

  CLI::App app_;
  std::vector<const Option*> operands_;
  Words option_words_;
  bool options_ended_ = false;
};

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
    Parser parser;
    parser.accept(common);
    std::optional<std::string> name = parser.next_operand(words);
    if (name == "help") {
      given.help = true;
      name = parser.next_operand(words);
    }
    if (name) {
      command = &command_named(commands, *name);
      parser.accept(command->options);
    }
    Words operands;
    while (auto operand = parser.next_operand(words)) operands.push_back(std::move(*operand));
    parser.store_options();
    if (!given.help) parser.store_operands(operands);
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
