// Editing, history and completion, by libedit.
#include <fmt/format.h>
#include <histedit.h>
#include <langinfo.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "app/cli/command.hpp"
#include "app/repl/lines.hpp"
#include "lang/text/diagnostic.hpp"

namespace mgu::app {
namespace {

constexpr int history_size = 1000;
constexpr std::size_t most_words_listed = 120;

volatile std::sig_atomic_t interrupted = 0;

// Empty when there is no place for one. The REPL works without.
std::string history_file() {
  const char* state = std::getenv("XDG_STATE_HOME");
  const char* home = std::getenv("HOME");
  const bool has_state = state != nullptr && *state == '/';
  if (!has_state && home == nullptr) return "";
  const std::string folder =
      has_state ? fmt::format("{}/mgu", state) : fmt::format("{}/.local/state/mgu", home);
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  return error ? "" : folder + "/history";
}

std::string in_columns(const std::vector<std::string>& words, std::size_t terminal_width) {
  const std::size_t count = std::min(words.size(), most_words_listed);
  std::size_t width = 0;
  for (std::size_t index = 0; index < count; ++index) width = std::max(width, words[index].size() + 2);
  const std::size_t columns = std::max<std::size_t>(terminal_width / width, 1);
  std::string text;
  for (std::size_t index = 0; index < count; ++index) {
    const bool ends_row = (index + 1) % columns == 0 || index + 1 == count;
    text += ends_row ? words[index] + '\n' : fmt::format("{:{}}", words[index], width);
  }
  if (count < words.size()) text += fmt::format("and {} more\n", words.size() - count);
  return lang::printable(text);
}

class TerminalLines : public Lines {
 public:
  explicit TerminalLines(Completer complete) : complete_(std::move(complete)) {
    if (!editor_ || !history_) throw std::bad_alloc();
    HistEvent event{};
    history(history_.get(), &event, H_SETSIZE, history_size);
    history(history_.get(), &event, H_SETUNIQUE, 1);
    history(history_.get(), &event, H_LOAD, history_file_.c_str());

    EditLine* editor = editor_.get();
    el_set(editor, EL_CLIENTDATA, this);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(
        editor, EL_PROMPT, +[](EditLine* from) { return owner(from).prompt_; });
    el_set(editor, EL_HIST, history, history_.get());
    el_set(
        editor, EL_ADDFN, "complete", "Complete a name",
        +[](EditLine* from, int) { return owner(from).on_tab(); });
    el_set(editor, EL_BIND, "^I", "complete", nullptr);
    el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor, EL_BIND, "\033[3~", "ed-delete-next-char", nullptr);
    el_source(editor, nullptr);
  }

  Line read(const char* prompt) override {
    prompt_ = prompt;
    interrupted = 0;
    // Without SA_RESTART, Ctrl-C ends the wait for a key. At any other time it would only break a write.
    struct sigaction action {};
    action.sa_handler = [](int) { interrupted = 1; };
    sigaction(SIGINT, &action, nullptr);
    int count = 0;
    const char* typed = el_gets(editor_.get(), &count);
    std::signal(SIGINT, SIG_IGN);
    if (typed == nullptr || count <= 0) {
      print("\n");
      return {interrupted != 0 ? Line::Kind::Abandoned : Line::Kind::EndOfInput};
    }
    std::string text = typed;
    if (text.ends_with('\n')) text.pop_back();
    if (!text.empty()) {
      HistEvent event{};
      history(history_.get(), &event, H_ENTER, text.c_str());
      history(history_.get(), &event, H_SAVE, history_file_.c_str());
    }
    return {Line::Kind::Text, std::move(text)};
  }

  bool has_more() override { return input_is_waiting(); }

 private:
  static TerminalLines& owner(EditLine* editor) {
    void* data = nullptr;
    el_get(editor, EL_CLIENTDATA, &data);
    return *static_cast<TerminalLines*>(data);
  }

  unsigned char on_tab() {
    const LineInfo* line = el_line(editor_.get());
    const std::string before(line->buffer, line->cursor);
    // A tab that is pasted, or that follows a space, is only a space.
    if (before.empty() || input_is_waiting()) return insert("  ");
    const auto [typed, words] = complete_(before);
    if (words.empty()) return before.ends_with(' ') ? insert("  ") : CC_ERROR;

    // The words are sorted, so the first and the last differ soonest.
    const std::string& first = words.front();
    const auto shared =
        std::mismatch(first.begin(), first.end(), words.back().begin(), words.back().end()).first;
    const std::string rest = std::string(first.begin(), shared).substr(typed);
    if (!rest.empty()) return insert(rest);
    if (words.size() == 1) return insert(" ");
    int terminal_width = 80;
    el_get(editor_.get(), EL_GETTC, "co", &terminal_width, nullptr);
    std::fputs(('\n' + in_columns(words, static_cast<std::size_t>(terminal_width))).c_str(), stdout);
    return CC_REDISPLAY;
  }

  unsigned char insert(const std::string& text) {
    return el_insertstr(editor_.get(), text.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
  }

  Completer complete_;
  const char* prompt_ = "";
  std::string history_file_ = history_file();
  std::unique_ptr<History, decltype(&history_end)> history_{history_init(), history_end};
  std::unique_ptr<EditLine, decltype(&el_end)> editor_{el_init("mgu", stdin, stdout, stderr), el_end};
};

}  // namespace

std::unique_ptr<Lines> terminal_lines(Completer complete) {
  // In the C locale libedit would drop each λ without a word.
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
  return std::make_unique<TerminalLines>(std::move(complete));
}

bool input_is_waiting() {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  return poll(&input, 1, 0) > 0;
}

}  // namespace mgu::app
