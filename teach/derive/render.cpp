// A derivation as lines.
#include <fmt/format.h>

#include "teach/derive/wording.hpp"

namespace mgu::teach {
namespace {

std::string labelled(const Derivation& derivation, const Derivation::Node& node, const std::string& text) {
  const bool names_rules = derivation.method != Method::Constraints && derivation.method != Method::W;
  return names_rules ? fmt::format("{} {}", node.rule, text) : text;
}

void write_tree(const Derivation& derivation, const Wording& wording, const Derivation::Node& node,
                std::size_t depth, std::vector<Wording::Line>& lines) {
  lines.push_back({depth, labelled(derivation, node, wording.judgment(node))});
  if (!node.instance.empty()) lines.back().text += fmt::format("   Instance: {}", spell(node.instance, true));
  for (const Derivation::Node& premise : node.premises)
    write_tree(derivation, wording, premise, depth + 1, lines);
}

// A long list goes on after a comma or a semicolon, on a line that is indented.
std::string folded(std::string_view text) {
  constexpr std::size_t width = 100;
  std::string lines;
  std::size_t column = 0;
  while (!text.empty()) {
    const std::size_t end = std::min({text.find(", "), text.find("; "), text.size()});
    const std::string_view item = text.substr(0, end + 2);
    if (column > 0 && column + width_of(item) > width) {
      lines.back() = '\n';
      lines += "        ";
      column = 8;
    }
    lines += item;
    column += width_of(item);
    text.remove_prefix(item.size());
  }
  return lines + '\n';
}

std::string latex_calls(const Derivation& derivation) {
  const Wording wording(derivation, {.format = Format::Latex}, Wording::Room::Line);
  std::string text;
  for (const auto& [depth, line] : wording.calls()) {
    const std::size_t indent = std::min<std::size_t>(depth, 20);
    text += fmt::format("\\hangindent={}em\\hspace*{{{}em}}{}\\par\n", indent + 3, indent, line);
  }
  text += "\\smallskip\n";
  for (const std::string& line : wording.legend()) text += line + "\\par\n";
  for (const std::string& line : wording.closing()) text += line + "\\par\n";
  return fmt::format("\\par{{\\small\\setlength{{\\parskip}}{{1pt}}\n{}}}\n", text);
}

const Derivation::Unification* failure_in(const Derivation::Node& node) {
  if (node.unification && node.unification->failure) return &*node.unification;
  return node.premises.empty() ? nullptr : failure_in(node.premises.back());
}

}  // namespace

const Derivation::Unification* Derivation::failure() const {
  return solving && solving->failure ? &*solving : failure_in(root);
}

std::string render(const Derivation& derivation, Look look) {
  const bool is_calls = derivation.method == Method::W;
  if (look.format == Format::Latex) return is_calls ? latex_calls(derivation) : latex_proof(derivation);
  const Wording wording(derivation, look, Wording::Room::Line);
  std::vector<Wording::Line> lines = is_calls ? wording.calls() : std::vector<Wording::Line>();
  if (!is_calls) write_tree(derivation, wording, derivation.root, 0, lines);

  std::string text;
  for (const auto& [depth, line] : lines) text += fmt::format("{:{}}{}\n", "", 2 * depth, line);
  for (const std::string& line : wording.legend())
    text += folded((&line == wording.legend().data() ? "where " : "      ") + line);
  for (const std::string& line : wording.closing()) text += folded(line);
  return text;
}

std::string opening_line(const Derivation& derivation, bool ascii) {
  Derivation start{derivation.method, derivation.root, ""};
  start.root.premises.clear();
  const Wording wording(start, {.ascii = ascii}, Wording::Room::Line);
  std::string text = labelled(start, start.root, wording.question(start.root));
  if (start.method == Method::Equations) return labelled(start, start.root, wording.judgment(start.root));
  if (start.method == Method::Substitution) return fmt::format("{} : {} | ?", text, start.root.type);
  if (start.method == Method::Constraints) return text + (ascii ? " : ? -| ?" : " : ? ⊣ ?");
  return start.method == Method::W ? text : text + " : ?";
}

}  // namespace mgu::teach
