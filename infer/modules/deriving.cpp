#include "infer/modules/deriving.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include "lang/syntax/views.hpp"

namespace mgu::infer {
namespace {

// `%` is the type's name. For a type called `t`, most derivers leave it out.
struct Deriver {
  std::string_view name;
  std::string_view defines;
  bool is_complete = true;
};
constexpr auto derivers = std::to_array<Deriver>({
    {"show", "show_% pp_%"},
    {"eq", "equal_%"},
    {"equal", "equal_%"},
    {"ord", "compare_%"},
    {"compare", "compare_%"},
    {"hash", "hash_% hash_fold_%"},
    {"enum", "min_% max_% %_to_enum %_of_enum"},
    {"iter", "iter_%"},
    {"map", "map_%"},
    {"fold", "fold_%"},
    {"make", "make_%"},
    {"sexp", "sexp_of_% %_of_sexp"},
    {"sexp_of", "sexp_of_%"},
    {"of_sexp", "%_of_sexp"},
    {"yojson", "%_to_yojson %_of_yojson yojson_of_%", false},
});

// The names in `show { with_path = false }, eq`, without the options.
std::vector<std::string_view> derivers_in(std::string_view payload) {
  std::vector<std::string_view> found;
  int braces = 0;
  for (std::size_t index = 0, start = 0; index <= payload.size(); ++index) {
    const char c = index < payload.size() ? payload[index] : ',';
    braces += static_cast<int>(c == '{') - static_cast<int>(c == '}');
    if (c != ',' || braces > 0) continue;
    std::string_view part = payload.substr(start, index - start);
    part.remove_prefix(std::min(part.find_first_not_of(" \t\n("), part.size()));
    found.push_back(part.substr(0, part.find_first_of(" \t\n{~)")));
    start = index + 1;
  }
  return found;
}

void add_derived_names(std::string_view patterns, std::string_view type, std::vector<std::string>& names) {
  while (!patterns.empty()) {
    const std::string_view pattern = patterns.substr(0, patterns.find(' '));
    patterns.remove_prefix(std::min(pattern.size() + 1, patterns.size()));
    names.push_back(std::string(pattern).replace(pattern.find('%'), 1, type));
    if (type == "t")
      names.emplace_back(pattern.starts_with('%') ? pattern.substr(2)
                                                  : pattern.substr(0, pattern.size() - 2));
  }
}

// Other derivers name their functions after the fields, or after the constructors.
void add_member_names(const lang::Tree& tree, lang::NodeId representation, const lang::Names& table,
                      std::vector<std::string>& names) {
  if (representation == lang::no_node) return;
  for (const lang::NodeId member : tree.children(representation)) {
    for (char& c : names.emplace_back(table.text(tree[member].name)))
      c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  }
}

}  // namespace

Derived derived_by(const lang::Tree& tree, lang::NodeId type_item, lang::Names& names) {
  // A deriver works on the whole group, whichever of its types names it.
  std::vector<std::string_view> asked;
  for (const lang::Attribute& attribute : tree.attributes_within(tree[type_item].span)) {
    if (attribute.name != "deriving") continue;
    for (const std::string_view name : derivers_in(attribute.payload)) asked.push_back(name);
  }
  std::sort(asked.begin(), asked.end());
  asked.erase(std::unique(asked.begin(), asked.end()), asked.end());

  Derived derived;
  std::vector<std::string> defined;
  for (const std::string_view name : asked) {
    const Deriver* const end = derivers.data() + derivers.size();
    const Deriver* known =
        std::find_if(derivers.data(), end, [&](const Deriver& one) { return one.name == name; });
    if (known == end || !known->is_complete) derived.may_be_more = true;
    const bool names_members = name == "fields" || name == "variants";
    if (known == end && !names_members) continue;
    for (const lang::NodeId node : lang::view::TypeItem(tree, type_item).declarations) {
      const lang::view::TypeDeclaration declaration(tree, node);
      if (names_members) {
        add_member_names(tree, declaration.representation, names, defined);
      } else {
        add_derived_names(known->defines, names.text(declaration.name), defined);
      }
    }
  }
  for (const std::string& name : defined)
    derived.values.push_back(
        {.is_unknown = true, .is_lacking = true, .is_derived = true, .name = names.intern(name)});
  return derived;
}

}  // namespace mgu::infer
