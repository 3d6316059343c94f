// The English around an answer: what denies, what hedges, what gives a reason, and what only announces it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mgu::teach {

// In lower case, with "can't" as "can" and "not". A type variable such as 'a is no word.
std::vector<std::string> words_of(std::string_view text);
// The letters that the text starts with, in lower case.
std::string opening_word(std::string_view text);

// The same word, or a slip of the pen away from it. Short words must be exact.
bool is_near(std::string_view written, std::string_view meant);

// Whether a clause says that there is no type, or no unifier.
bool is_denial(std::string_view clause);

// Whether a text is words, and not an attempt at a type or a term.
bool is_prose(std::string_view text);
bool starts_as_prose(std::string_view text);

bool is_negation(std::string_view word);
// "or", "alternatively"
bool opens_alternative(std::string_view word);
// "because", "where"
bool opens_reason(std::string_view word);
// "so", "therefore"
bool opens_conclusion(std::string_view word);
// One of the words of "So the most general unifier is".
bool announces(std::string_view word);
// One of those, or a word such as the last of "They unify with".
bool introduces(std::string_view word);
// "It could also be", "but"
bool has_doubt(std::string_view text);

}  // namespace mgu::teach
