#include "infer/scope/likeness.hpp"

#include <algorithm>
#include <string>

namespace mgu::infer {
namespace {

std::string module_name_in_lower_case(std::string_view name) {
  std::string lower(name);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

// Two names without what they share at each end.
struct NameDifference {
  std::string_view before;
  std::string_view written;
  std::string_view known;
  std::string_view after;
};

NameDifference name_difference(std::string_view written, std::string_view known) {
  const auto common = [](const auto& one, const auto& one_end, const auto& other, const auto& other_end) {
    return static_cast<std::size_t>(std::mismatch(one, one_end, other, other_end).first - one);
  };
  const std::string_view before =
      known.substr(0, common(known.begin(), known.end(), written.begin(), written.end()));
  written.remove_prefix(before.size());
  known.remove_prefix(before.size());
  const std::size_t after = common(known.rbegin(), known.rend(), written.rbegin(), written.rend());
  return {before, written.substr(0, written.size() - after), known.substr(0, known.size() - after),
          known.substr(known.size() - after)};
}

// A chosen name differs from another at one of its ends, or in a digit. A slip of the fingers lies inside.
bool is_slip_of_the_fingers(const NameDifference& parts) {
  const auto& [before, written, known, after] = parts;
  const auto is_letters = [](std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return c >= 'a' && c <= 'z'; });
  };
  const std::size_t length = before.size() + known.size() + after.size();
  if (length < 4 || before.empty() || !is_letters(written) || !is_letters(known)) return false;
  const bool is_swapped =
      written.size() == 2 && known.size() == 2 && written[0] == known[1] && written[1] == known[0];
  const bool is_doubled =
      known.empty() && written.size() == 1 && written[0] == before.back() && before.size() > 1;
  // Byte and Print are words of their own.
  const bool is_dropped =
      written.empty() && known.size() == 1 && (!after.empty() || (known != "s" && known != "f"));
  const bool is_stray = written.size() == 1 && known.size() <= 1 && !after.empty() && length >= 6;
  return is_swapped || is_doubled || is_dropped || is_stray;
}

}  // namespace

Likeness likeness(std::string_view written, std::string_view known) {
  const std::string one = module_name_in_lower_case(written);
  const std::string other = module_name_in_lower_case(known);
  const NameDifference parts = name_difference(one, other);
  if ((one == other && one.size() > 2) || is_slip_of_the_fingers(parts)) return Likeness::Slip;
  const std::size_t shared = parts.before.size() + parts.after.size();
  return shared >= 3 && shared > std::max(parts.written.size(), parts.known.size()) ? Likeness::Related
                                                                                    : Likeness::None;
}

}  // namespace mgu::infer
