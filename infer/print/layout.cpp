#include "infer/print/layout.hpp"

#include <algorithm>

#include "lang/text/encoding.hpp"

namespace mgu::infer {

void Layout::text(std::string_view text) {
  flat_ += text;
  const auto starts_character = [](char byte) { return !lang::is_continuation(byte); };
  columns_ += static_cast<int>(std::count_if(text.begin(), text.end(), starts_character));
}

void Layout::space(int blanks, int offset) {
  add(Token::Kind::Break, Box::Packing, blanks, offset);
  flat_.append(static_cast<std::size_t>(blanks), ' ');
  columns_ += blanks;
}

void Layout::flush(std::string& out, int margin) {
  if (columns_ < margin) {
    out += flat_;
  } else {
    measure();
    break_lines(out, margin);
  }
}

void Layout::clear() {
  flat_.clear();
  tokens_.clear();
  columns_ = 0;
}

void Layout::measure() {
  std::vector<Token*> unfinished;
  const auto finish = [&](const Token& end) {
    unfinished.back()->width = end.column - unfinished.back()->column;
    unfinished.pop_back();
  };
  for (Token& token : tokens_) {
    if (token.kind != Token::Kind::Open && unfinished.back()->kind == Token::Kind::Break) finish(token);
    if (token.kind == Token::Kind::Close) {
      finish(token);
    } else {
      unfinished.push_back(&token);
    }
  }
}

void Layout::break_lines(std::string& out, int margin) {
  struct OpenBox {
    Box box;
    bool fits;
    int indent;
  };
  const int deepest = margin - 10;
  std::vector<OpenBox> boxes;
  int column = 0;
  int line_indent = 0;
  bool line_is_empty = true;
  const auto new_line = [&](int indent) {
    column = line_indent = std::clamp(indent, 0, deepest);
    out.erase(out.find_last_not_of(' ') + 1);
    out += '\n';
    out.append(static_cast<std::size_t>(column), ' ');
    line_is_empty = true;
  };

  std::size_t written = 0;
  int written_columns = 0;
  for (const Token& token : tokens_) {
    if (token.byte > written) line_is_empty = false;
    out.append(flat_, written, token.byte - written);
    column += token.column - written_columns;
    written = token.byte + static_cast<std::size_t>(token.blanks);
    written_columns = token.column + token.blanks;

    if (token.kind == Token::Kind::Close) {
      boxes.pop_back();
    } else if (token.kind == Token::Kind::Open) {
      if (column > deepest && !boxes.empty() && !boxes.back().fits && boxes.back().indent < column)
        new_line(boxes.back().indent);
      boxes.push_back({token.box, column + token.width < margin, column + token.offset});
    } else {
      const OpenBox& box = boxes.back();
      const int indent = box.indent + token.offset;
      const bool is_needed = !line_is_empty && (column + token.width >= margin || line_indent > indent);
      if (!box.fits && (box.box == Box::AllOrNone || is_needed)) {
        new_line(indent);
      } else {
        out.append(static_cast<std::size_t>(token.blanks), ' ');
        column += token.blanks;
      }
    }
  }
  out.append(flat_, written);
}

}  // namespace mgu::infer
