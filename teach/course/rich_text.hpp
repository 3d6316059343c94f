// RTF, which TextEdit and WordPad save unless they are told otherwise.
#pragma once

#include <string>
#include <string_view>

namespace mgu::teach {

inline bool is_rich_text(std::string_view bytes) { return bytes.starts_with("{\\rtf"); }

// Its text alone, in UTF-8.
std::string plain_text_of(std::string_view rich_text);

}  // namespace mgu::teach
