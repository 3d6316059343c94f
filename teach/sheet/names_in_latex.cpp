#include "teach/sheet/names_in_latex.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "teach/latex.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {
namespace {

struct WritingSystem {
  char32_t first;
  char32_t last;
  std::string_view font;  // after "Noto Sans"
  std::string_view tag;   // OpenType's
  bool runs_leftwards = false;
};

// clang-format off
constexpr auto scripts = std::to_array<WritingSystem>({
    {0x180, 0x2FF, "", "latn"}, {0x370, 0x3FF, "", "grek"}, {0x400, 0x52F, "", "cyrl"},
    {0x530, 0x58F, "Armenian", "armn"}, {0x590, 0x5FF, "Hebrew", "hebr", true},
    {0x600, 0x77F, "Arabic", "arab", true}, {0x900, 0x97F, "Devanagari", "dev2"},
    {0x980, 0x9FF, "Bengali", "bng2"}, {0xA00, 0xA7F, "Gurmukhi", "gur2"}, {0xA80, 0xAFF, "Gujarati", "gjr2"},
    {0xB00, 0xB7F, "Oriya", "ory2"}, {0xB80, 0xBFF, "Tamil", "tml2"}, {0xC00, 0xC7F, "Telugu", "tel2"},
    {0xC80, 0xCFF, "Kannada", "knd2"}, {0xD00, 0xD7F, "Malayalam", "mlm2"}, {0xD80, 0xDFF, "Sinhala", "sinh"},
    {0xE00, 0xE7F, "Thai", "thai"}, {0xE80, 0xEFF, "Lao", "lao"}, {0x1000, 0x109F, "Myanmar", "mym2"},
    {0x10A0, 0x10FF, "Georgian", "geor"}, {0x1100, 0x11FF, "CJK KR", "hang"},
    {0x1200, 0x139F, "Ethiopic", "ethi"}, {0x1780, 0x17FF, "Khmer", "khmr"}, {0x1F00, 0x1FFF, "", "grek"},
    {0x3000, 0x9FFF, "CJK SC", "hani"}, {0xAC00, 0xD7FF, "CJK KR", "hang"}, {0xF900, 0xFAFF, "CJK SC", "hani"},
    {0x20000, 0x3FFFF, "CJK SC", "hani"}});
// clang-format on

// Of the first character. None for what the running font has.
const WritingSystem* script_of(std::string_view text) {
  const char32_t character = text.empty() ? 0 : unify::take_character(text);
  const auto found = std::find_if(scripts.begin(), scripts.end(), [&](const WritingSystem& script) {
    return character >= script.first && character <= script.last;
  });
  return found == scripts.end() ? nullptr : &*found;
}

// The words of one script go together, so that those that run leftwards keep their order.
std::string take_run(std::string_view& text, const WritingSystem* script) {
  std::string run;
  while (!text.empty()) {
    const std::string_view before = text;
    std::string_view after = text;
    const char32_t character = unify::take_character(after);
    const bool is_joiner =
        character == 0x200C || character == 0x200D || (character >= 0x300 && character < 0x370);
    const std::string_view next_word = text.substr(std::min(text.find_first_not_of(" ,-"), text.size()));
    if (!is_joiner && script_of(script == nullptr ? text : next_word) != script) break;
    const std::string_view bytes = before.substr(0, before.size() - after.size());
    run += character < 0x80 ? latex_prose(bytes) : std::string(bytes);
    text = after;
  }
  return run;
}

}  // namespace

bool needs_lualatex(std::string_view name) {
  while (!name.empty()) {
    const char32_t character = unify::take_character(name);
    if (character > '~' && character != U'’' && !is_in_latex_font(character)) return true;
  }
  return false;
}

std::string latex_name(std::string_view name) {
  if (!needs_lualatex(name)) return latex_prose(name);
  std::string own;
  for (std::string_view rest = name; !rest.empty();) {
    const WritingSystem* script = script_of(rest);
    const std::string run = take_run(rest, script);
    own += script == nullptr
               ? run
               : fmt::format(
                     "\\mbox{{\\font\\ownscript=\"name:Noto Sans {}:mode=harf;script={}\" at "
                     "0.9em\\ownscript{} {}}}",
                     script->font, script->tag, script->runs_leftwards ? "\\textdir TRT" : "", run);
  }
  return fmt::format("\\ifluatex {}\\else {}\\fi", own, latex_prose(name));
}

}  // namespace mgu::teach
