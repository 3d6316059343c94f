#include <fmt/format.h>
#include <fmt/ranges.h>

#include <deque>

#include "teach/derivation.hpp"
#include "teach/latex.hpp"
#include "unify/notation/latex.hpp"

namespace mgu::teach {
namespace {

void write_text(std::string& out, const Derivation& node, std::size_t depth, bool ascii) {
  out += fmt::format("{:{}}{} {} {} {} : {}", "", 2 * depth, node.rule, spell(node.environment, ascii),
                     ascii ? "|-" : "⊢", node.expression, node.type);
  if (!node.instance.empty()) out += fmt::format("   Instance: {}", spell(node.instance, true));
  out += '\n';
  for (const Derivation& premise : node.premises) write_text(out, premise, depth + 1, ascii);
}

// A tree soon outgrows the page. So environments get names, and so do subtrees, which are set by themselves.
class ProofSetter {
 public:
  std::string set(const Derivation& root) {
    std::string trees;
    for (pending_.push_back(&root); !pending_.empty(); pending_.pop_front()) {
      if (pending_.front() != &root)
        trees += fmt::format("$\\mathcal{{D}}_{{{}}}$ is\\nopagebreak\n", ++set_);
      trees += fmt::format("\\begin{{prooftree}}\n{}\\end{{prooftree}}\n", tree(*pending_.front()));
    }
    return fmt::format("{{\\small\n{}{}}}\n", trees, legend_);
  }

 private:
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

  static std::size_t line_width(const Derivation& node) {
    return std::max(width_of(node.expression) + width_of(node.type) + 7,
                    node.instance.empty() ? 0 : width_of(spell(node.instance, false)) + 10);
  }

  // Detaches premises, the widest first, until the tree fits.
  Size fit(const Derivation& node) {
    std::vector<Size> sizes;
    sizes.reserve(node.premises.size());
    for (const Derivation& premise : node.premises) sizes.push_back(fit(premise));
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

  std::string tree(const Derivation& node) {
    if (set_ == 0 && &node == pending_.front()) fit(node);
    const std::string conclusion = judgment(node);
    std::string text;
    std::size_t count = node.premises.size();
    if (count == 0 || count > max_premises) {
      std::vector<std::string> names;
      names.reserve(node.premises.size());
      for (const Derivation& premise : node.premises) names.push_back(refer_to(premise));
      text = fmt::format("\\AxiomC{{{}}}\n",
                         count == 0 ? "" : wrapped(fmt::format("{}", fmt::join(names, " \\quad "))));
      count = 1;
    } else {
      for (const Derivation& premise : node.premises) {
        const bool is_detached = std::find(detached_.begin(), detached_.end(), &premise) != detached_.end();
        text += is_detached ? fmt::format("\\AxiomC{{{}}}\n", refer_to(premise)) : tree(premise);
      }
    }
    constexpr std::array<std::string_view, max_premises> arities{"Unary", "Binary", "Trinary", "Quaternary",
                                                                 "Quinary"};
    text += fmt::format("\\RightLabel{{\\scriptsize {}}}\n\\{}InfC{{{}}}\n", node.rule, arities.at(count - 1),
                        conclusion);
    return text;
  }

  std::string judgment(const Derivation& node) {
    std::string text = fmt::format("${} \\vdash {{}}${}${{}} : {}$", environment(node),
                                   latex_code(node.expression), unify::latex_math(node.type));
    if (!node.instance.empty()) {
      const std::string instance = unify::formula(spell(node.instance, false), Format::Latex);
      text = line_width(node) > wrapped_width
                 ? fmt::format("{} \\quad Instance: {}", text, instance)
                 : fmt::format("\\shortstack{{{{\\scriptsize Instance: {}}} \\\\ {}}}", instance, text);
    }
    return line_width(node) > wrapped_width ? wrapped(text) : text;
  }

  std::string environment(const Derivation& node) {
    if (node.environment.empty()) return "\\{\\}";
    const std::string key = spell(node.environment, false);
    const auto index = static_cast<std::size_t>(std::find(environments_.begin(), environments_.end(), key) -
                                                environments_.begin());
    const std::string name = fmt::format("\\Gamma_{{{}}}", index + 1);
    if (index < environments_.size()) return name;
    environments_.push_back(key);
    std::vector<std::string> entries;
    entries.reserve(node.environment.size());
    for (const auto& [variable, scheme] : node.environment)
      entries.push_back(
          fmt::format("{} : {}", latex_code(variable), unify::latex_math(spell(scheme, false))));
    legend_ += fmt::format("${} = \\{{{}\\}}$\\par\n", name, fmt::join(entries, ",\\allowbreak\\ "));
    return name;
  }

  std::string refer_to(const Derivation& premise) {
    pending_.push_back(&premise);
    return fmt::format("$\\mathcal{{D}}_{{{}}}$", ++named_);
  }

  static std::string wrapped(std::string_view text) {
    return fmt::format("\\parbox[t]{{0.78\\linewidth}}{{\\centering {}}}", text);
  }

  std::deque<const Derivation*> pending_;
  std::vector<const Derivation*> detached_;
  std::vector<std::string> environments_;
  std::string legend_;
  std::size_t named_ = 0;
  std::size_t set_ = 0;
};

}  // namespace

std::string spell(std::span<const Derivation::Assumption> environment, bool ascii) {
  std::vector<std::string> entries;
  entries.reserve(environment.size());
  for (const auto& [name, scheme] : environment)
    entries.push_back(fmt::format("{} : {}", name, spell(scheme, ascii)));
  return fmt::format("{{{}}}", fmt::join(entries, ", "));
}

std::string render(const Derivation& derivation, Look look) {
  if (look.format == Format::Latex) return ProofSetter().set(derivation);
  std::string text;
  write_text(text, derivation, 0, look.ascii);
  return text;
}

}  // namespace mgu::teach
