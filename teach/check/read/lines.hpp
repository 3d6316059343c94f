// The lines of a student's working, without what does not count.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mgu::teach::checking {

// The answer with one ASCII spelling for each sign, and with spaces for its remarks, numbering and rules. A
// line that goes on is joined to the next. Every byte keeps its offset. `term` is the text of the problem,
// whose own signs never start a remark.
std::string tidy_working(std::string_view answer, std::string_view term);

// Whether the line has a `|-`.
bool is_judgment(std::string_view line);
// Where `W(` stands in the line, or `nowhere`.
std::size_t find_call(std::string_view line);
// The length of the `unify` or `mgu` that starts the text, or 0.
std::size_t unify_length(std::string_view text);

}  // namespace mgu::teach::checking
