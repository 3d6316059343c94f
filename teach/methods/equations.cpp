// A variable at every node. The tree is drawn from the root, each rule gives its equations, and they are
// solved at the end.
#include "teach/methods/rules.hpp"

namespace mgu::teach {
namespace {

class EquationsMethod {
 public:
  EquationsMethod(textbook::Types& types, HandedDown& handed_down)
      : types_(types), handed_down_(handed_down) {}

  textbook::Working solve(const textbook::Environment& gamma, const textbook::Term& term) {
    return notebook_.run([&] {
      const Type alpha = types_.fresh();
      draw(gamma, term, alpha);
      return types_.apply(notebook_.unify(all_), alpha);
    });
  }

 private:
  void draw(const textbook::Environment& gamma, const textbook::Term& term, Type alpha) {
    handed_down_[&term] = alpha;
    notebook_.call(gamma, term, [&] {
      if (is_let(term)) return let(gamma, term, alpha);
      const RuleInstance rule = instantiate_rule(types_, gamma, term, alpha);
      all_.insert(all_.end(), rule.equations.begin(), rule.equations.end());
      for (std::size_t index = 0; index < term.parts.size(); ++index)
        draw(gamma + names_over(rule, term, index), term.parts[index], rule.premises[index]);
      return textbook::Result{alpha, rule.equations};
    });
  }

  // The equations of the right side are solved at once, to see what may be generalised.
  textbook::Result let(const textbook::Environment& gamma, const textbook::Term& term, Type alpha) {
    const bool is_recursive = term.form == textbook::Term::Form::LetRec;
    const Type value = types_.fresh();
    const Type body = types_.fresh();
    const textbook::Pattern x =
        types_.type_pattern(gamma, term.patterns[0], is_recursive ? std::nullopt : std::optional(value));
    textbook::Equations own{{alpha, body}};
    if (x.type != value) own.push_back({x.type, value});
    const auto right_side = static_cast<std::ptrdiff_t>(all_.size() + 1);
    all_.insert(all_.end(), own.begin(), own.end());
    draw(is_recursive ? gamma + x.names : gamma, term.parts[0], value);

    const textbook::Substitution s = notebook_.unify({all_.begin() + right_side, all_.end()});
    const textbook::Environment solved = types_.apply(s, gamma);
    draw(solved + types_.generalize(solved, types_.apply(s, x.names)), term.parts[1], body);
    return {alpha, own};
  }

  textbook::Types& types_;
  HandedDown& handed_down_;
  textbook::Notebook notebook_{types_};
  textbook::Equations all_;
};

}  // namespace

textbook::Working infer_by_equations(textbook::Types& types, const textbook::Environment& environment,
                                     const textbook::Term& term, HandedDown& handed_down) {
  return EquationsMethod(types, handed_down).solve(environment, term);
}

}  // namespace mgu::teach
