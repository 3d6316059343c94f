#include "teach/grade/reading/rule_names.hpp"

#include "teach/grade/reading/wording.hpp"
#include "teach/text.hpp"

namespace mgu::teach {

std::optional<RuleName> unification_rule_named(std::string_view word) {
  using unify::Rule;
  struct Spellings {
    RuleName meaning;
    std::string_view words;  // one a line
  };
  constexpr auto known = std::to_array<Spellings>({
      {{Rule::Delete},
       "delete\ndeletion\ndeleting\ndel\ntrivial\ntriv\nremove\nremoval\nremoving\ndrop\nerase\ndiscard\niden"
       "tity\n"
       "reflexivity\nrefl\ntautology"},
      {{Rule::Decompose},
       "decompose\ndecomposition\ndecomposing\ndecomp\ndec\nreduce\nreduction\nsplit\ndestruct\nsimplify\n"
       "simplification\npeel"},
      {{Rule::Orient},
       "orient\norientation\norienting\nreorient\nswap\nswapping\nswitch\nflip\nsymmetry\nsym\nreverse\ncommu"
       "te\n"
       "exchange\nturn"},
      {{Rule::Eliminate},
       "eliminate\nelimination\neliminating\nelim\nsubstitute\nsubstitution\nsubstituting\nsubst\nsub\nbind\n"
       "binding\nsolve\nreplace\nreplacement\ncoalesce\ninstantiate"},
      {{Rule::Decompose, true}, "clash\nclashes\nconflict\nmismatch"},
      {{Rule::Eliminate, true},
       "occurs\noccur\noccurscheck\noccurrence\ncheck\ncycle\ncyclic\ncircular\ncircularity"},
  });
  for (const bool is_exact : {true, false}) {
    for (const auto& [meaning, words] : known) {
      for (const std::string_view name : lines_of(words)) {
        if (is_exact ? word == name : word.starts_with(name.front()) && is_near(word, name)) return meaning;
      }
    }
  }
  return std::nullopt;
}

}  // namespace mgu::teach
