// Quotes the program in a message.
#pragma once

#include <string>
#include <string_view>

namespace mgu::infer::errors {

// The code in backquotes if it is short and on one line, and otherwise the other words.
std::string quoted_or(std::string_view code, std::string_view otherwise);

// The advice, followed by the code if that is fairly short and on one line.
std::string with_example(std::string_view advice, std::string_view code);

// "1st", "2nd" and so on, for a position from 0.
std::string ordinal(std::size_t position);

}  // namespace mgu::infer::errors
