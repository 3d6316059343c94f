// Finds the joints in a line of working: the signs that stand outside all brackets and quotes.
#pragma once

#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

namespace mgu::teach::checking {

inline constexpr std::size_t nowhere = std::string_view::npos;

// The length of the string or the character literal that starts the text, or 0.
std::size_t literal_length(std::string_view text);
// The same for a name, in any script.
std::size_t word_length(std::string_view text);
inline std::string_view leading_word(std::string_view text) { return text.substr(0, word_length(text)); }
inline bool is_name(std::string_view text) { return !text.empty() && word_length(text) == text.size(); }
// The same for brackets with all that they hold. Those that are never closed hold the rest.
std::size_t group_length(std::string_view text);
bool has_open_bracket(std::string_view text);
// What the brackets hold, if the whole text is one group that starts with one of `openers`.
std::optional<std::string_view> inside(std::string_view text, std::string_view openers);

// `:` and `=` are not found where they are part of another sign, such as `::`, `:=` or `=>`.
std::size_t find_outside(std::string_view text, std::string_view sign, std::size_t from = 0);
// The pieces between these signs, trimmed. There is at least one.
std::vector<std::string_view> split_outside(std::string_view text,
                                            std::initializer_list<std::string_view> signs);

// How much of the text is a type, as opposed to what may follow one: a rule's name, a remark, a sign.
std::size_t type_length(std::string_view text);

}  // namespace mgu::teach::checking
