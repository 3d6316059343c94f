// A derivation as trees for LaTeX's bussproofs.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <deque>

#include "teach/derive/wording.hpp"
#include "unify/notation/writer.hpp"

namespace mgu::teach {
namespace {

// A tree soon outgrows the page. So environments get names, and so do subtrees, which are set by themselves.
class ProofSetter {
 public:
  explicit ProofSetter(const Derivation& derivation)
      : derivation_(derivation),
        latex_(derivation, {.format = Format::Latex}, Wording::Room::Tree),
        text_(derivation, {}, Wording::Room::Tree) {}

  std::string set() {
    const Node& root = derivation_.root;
    fit(root);
    std::string trees;
    for (pending_.push_back(&root); !pending_.empty(); pending_.pop_front()) {
      // A box keeps a part on the page of its name.
      const std::string name =
          pending_.front() == &root ? "" : fmt::format("$\\mathcal{{D}}_{{{}}}$ is\n", ++set_);
      trees += fmt::format(
          "\\par\\begin{{minipage}}{{\\linewidth}}\n{}\\begin{{prooftree}}\n{}\\end{{prooftree}}\n\\end{{"
          "minipage}}\\par\\medskip\n",
          name, tree(*pending_.front()));
    }
    for (const std::string& line : latex_.legend()) trees += line + "\\par\n";
    for (const std::string& line : latex_.closing()) trees += line + "\\par\n";
    return fmt::format("{{\\small\n{}}}\n", trees);
  }

 private:
  using Node = Derivation::Node;

  // Widths are estimates, in characters of typewriter type.
  static constexpr std::size_t page_width = 92;
  static constexpr std::size_t wrapped_width = 76;
  static constexpr std::size_t name_width = 7;
  static constexpr std::size_t max_premises = 5;  // of bussproofs
  static constexpr std::size_t max_height = 12;

  struct Size {
    std::size_t width;
    std::size_t height;
  };

  [[nodiscard]] std::size_t line_width(const Node& node) const {
    return std::max(width_of(text_.judgment(node)),
                    node.instance.empty() ? 0 : width_of(spell(node.instance, false)) + 10);
  }

  // Detaches premises, the widest first, until the tree fits.
  Size fit(const Node& node) {
    std::vector<Size> sizes;
    sizes.reserve(node.premises.size());
    for (const Node& premise : node.premises) sizes.push_back(fit(premise));
    const auto detach = [&](std::size_t index) {
      detached_.push_back(&node.premises[index]);
      sizes[index] = {name_width, 1};
    };
    for (std::size_t index = 0; index < sizes.size(); ++index) {
      if (sizes.size() > max_premises || sizes[index].height == max_height) detach(index);
    }
    while (true) {
      Size above{0, 0};
      for (const Size size : sizes)
        above = {above.width + size.width + 3, std::max(above.height, size.height)};
      if (sizes.size() > max_premises) return {page_width, 2};
      if (above.width <= page_width) {
        const std::size_t own = std::min(line_width(node), wrapped_width) + node.rule.size() + 2;
        return {std::max(above.width, own), above.height + 1};
      }
      const auto widest = std::max_element(sizes.begin(), sizes.end(),
                                           [](Size one, Size other) { return one.width < other.width; });
      detach(static_cast<std::size_t>(widest - sizes.begin()));
    }
  }

  std::string tree(const Node& node) {
    const std::string conclusion = judgment(node);
    std::string text;
    std::size_t count = node.premises.size();
    if (count == 0 || count > max_premises) {
      std::vector<std::string> names;
      names.reserve(node.premises.size());
      for (const Node& premise : node.premises) names.push_back(refer_to(premise));
      text = fmt::format("\\AxiomC{{{}}}\n",
                         count == 0 ? "" : wrapped(fmt::format("{}", fmt::join(names, " \\quad "))));
      count = 1;
    } else {
      for (const Node& premise : node.premises) {
        const bool is_detached = std::find(detached_.begin(), detached_.end(), &premise) != detached_.end();
        text += is_detached ? fmt::format("\\AxiomC{{{}}}\n", refer_to(premise)) : tree(premise);
      }
    }
    constexpr std::array<std::string_view, max_premises> arities{"Unary", "Binary", "Trinary", "Quaternary",
                                                                 "Quinary"};
    text += fmt::format("\\RightLabel{{\\scriptsize {}}}\n", node.rule);
    return text + fmt::format("\\{}InfC{{{}}}\n", arities.at(count - 1), conclusion);
  }

  std::string judgment(const Node& node) {
    std::string text = latex_.judgment(node);
    if (!node.instance.empty()) {
      const std::string instance = unify::formula(spell(node.instance, false), Format::Latex);
      text = line_width(node) > wrapped_width
                 ? fmt::format("{} \\quad Instance: {}", text, instance)
                 : fmt::format("\\shortstack{{{{\\scriptsize Instance: {}}} \\\\ {}}}", instance, text);
    }
    return line_width(node) > wrapped_width ? wrapped(text) : text;
  }

  std::string refer_to(const Node& premise) {
    pending_.push_back(&premise);
    return fmt::format("$\\mathcal{{D}}_{{{}}}$", ++named_);
  }

  static std::string wrapped(std::string_view text) {
    return fmt::format("\\parbox[t]{{0.78\\linewidth}}{{\\centering {}}}", text);
  }

  const Derivation& derivation_;
  Wording latex_;
  Wording text_;  // to measure by
  std::deque<const Node*> pending_;
  std::vector<const Node*> detached_;
  std::size_t named_ = 0;
  std::size_t set_ = 0;
};

}  // namespace

std::string latex_proof(const Derivation& derivation) { return ProofSetter(derivation).set(); }

}  // namespace mgu::teach
