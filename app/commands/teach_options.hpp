// The option that the teaching commands share.
#pragma once

#include "app/cli/command.hpp"
#include "teach/latex.hpp"
#include "teach/notation.hpp"

namespace mgu::app {

struct FormatOption {
  std::string format = "text";

  Option describe() {
    return {"--format", "FORMAT", "Write text, or a LaTeX file", &format, {"text", "latex"}};
  }
  [[nodiscard]] bool is_latex() const { return format == "latex"; }
  [[nodiscard]] teach::Look look(const Common& common) const {
    return {is_latex() ? teach::Format::Latex : teach::Format::Text, common.ascii};
  }
  // What was rendered, as a whole file.
  [[nodiscard]] std::string file(const std::string& body) const {
    return is_latex() ? teach::latex_page(body) : body;
  }
};

}  // namespace mgu::app
