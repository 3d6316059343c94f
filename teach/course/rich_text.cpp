#include "teach/course/rich_text.hpp"

#include <array>
#include <charconv>
#include <utility>
#include <vector>

#include "lang/text/encoding.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

class RichTextReader {
 public:
  explicit RichTextReader(std::string_view text) : rest_(text) {}

  std::string read() {
    while (!rest_.empty()) {
      const std::string_view byte = take(1);
      if (byte == "{") {
        groups_.push_back(groups_.back());
      } else if (byte == "}") {
        if (groups_.size() > 1) groups_.pop_back();
        stand_ins_left_ = 0;
      } else if (byte == "\\") {
        rest_.empty() || !is_ascii_letter(rest_.front()) ? control_symbol() : control_word();
      } else if (byte != "\n" && byte != "\r") {
        add(byte);
      }
    }
    return std::move(plain_);
  }

 private:
  struct Group {
    bool is_hidden = false;  // a table of fonts, a picture and the like
    int stand_ins = 1;       // how many characters follow a Unicode one, for older readers
  };

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void add(std::string_view text) {
    if (stand_ins_left_ > 0) {
      --stand_ins_left_;
    } else if (!groups_.back().is_hidden) {
      plain_ += text;
    }
  }

  void control_symbol() {
    const std::string_view symbol = take(1);
    if (symbol == "*") groups_.back().is_hidden = true;
    if (is_among(symbol, {"\\", "{", "}"})) add(symbol);
    if (is_among(symbol, {"\n", "\r"})) add("\n");
    if (symbol == "~") add(" ");
    if (symbol == "_") add("-");
    if (symbol != "'") return;
    const std::string_view digits = take(2);
    unsigned byte = '?';
    std::from_chars(digits.data(), digits.data() + digits.size(), byte, 16);
    add(lang::decode(std::string(1, static_cast<char>(byte))).text);
  }

  void control_word() {
    constexpr auto characters =
        std::to_array<std::pair<std::string_view, std::string_view>>({{"par", "\n"},
                                                                      {"line", "\n"},
                                                                      {"tab", "\t"},
                                                                      {"lquote", "‘"},
                                                                      {"rquote", "’"},
                                                                      {"endash", "–"},
                                                                      {"emdash", "—"},
                                                                      {"ldblquote", "“"},
                                                                      {"rdblquote", "”"}});
    const std::string_view word = take(static_cast<std::size_t>(
        std::find_if_not(rest_.begin(), rest_.end(), is_ascii_letter) - rest_.begin()));
    int number = 0;
    take(static_cast<std::size_t>(std::from_chars(rest_.data(), rest_.data() + rest_.size(), number).ptr -
                                  rest_.data()));
    if (rest_.starts_with(' ')) take(1);

    if (is_among(word, {"fonttbl", "colortbl", "stylesheet", "info", "pict"}))
      groups_.back().is_hidden = true;
    if (word == "uc") groups_.back().stand_ins = number;
    if (word == "u") unicode(static_cast<char16_t>(number));
    for (const auto& [name, text] : characters) {
      if (word == name) add(text);
    }
  }

  // A unit of UTF-16.
  void unicode(char32_t unit) {
    const char32_t high = std::exchange(high_surrogate_, unit >= 0xD800 && unit < 0xDC00 ? unit : 0);
    const bool is_low = unit >= 0xDC00 && unit < 0xE000;
    if (high_surrogate_ == 0 && !groups_.back().is_hidden && (!is_low || high != 0)) {
      const char32_t character = is_low ? 0x10000 + ((high - 0xD800) << 10U) + (unit - 0xDC00) : unit;
      lang::append_utf8(plain_, character == 0x2028 ? U'\n' : character);
    }
    stand_ins_left_ = groups_.back().stand_ins;
  }

  std::string_view rest_;
  std::string plain_;
  std::vector<Group> groups_{Group{}};
  int stand_ins_left_ = 0;
  char32_t high_surrogate_ = 0;
};

}  // namespace

std::string plain_text_of(std::string_view rich_text) { return RichTextReader(rich_text).read(); }

}  // namespace mgu::teach
