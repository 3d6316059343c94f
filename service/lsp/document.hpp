// A text that is open in the editor.
#pragma once

#include <optional>
#include <string>

#include "lang/text/source.hpp"
#include "service/lsp/positions.hpp"

namespace mgu::service::lsp {

class Document {
 public:
  // `name` is what the checker calls it.
  Document(std::string name, std::string text, Encoding encoding)
      : name_(std::move(name)), text_(std::move(text)), encoding_(encoding) {}

  // Without a range, all of the text is replaced.
  void replace(std::optional<Range> range, std::string_view text);
  // A text to be inserted, with \r\n for each \n if the document has those.
  [[nodiscard]] std::string with_own_line_ends(std::string text) const;

  // The text as the checker reads it, and its lines. They last until the next change.
  const lang::SourcePtr& source() const;
  const LineIndex& lines() const;

 private:
  std::string name_;
  std::string text_;  // exactly as the editor has it
  Encoding encoding_;
  mutable lang::SourcePtr source_;
  mutable std::optional<LineIndex> lines_;
};

}  // namespace mgu::service::lsp
