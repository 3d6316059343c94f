#include "teach/types/importer.hpp"

#include <fmt/format.h>

#include "infer/print/type_printer.hpp"
#include "lang/text/stack.hpp"

namespace mgu::teach {

Type Importer::copy(infer::Type type) {
  lang::check_stack({});
  // What mgu cannot see fits anything, and something else at each place.
  if (type == store_.wildcard) return table_.fresh();
  if (const auto known = copies_.find(type); known != copies_.end()) return known->second;
  const infer::Type solved = static_cast<std::size_t>(type) < first_frozen_ ? store_.find(type) : type;
  Type made = unify::no_term;
  if (solved != type) {
    made = copy(solved);
  } else if (store_.is_variable(type)) {
    made = copy_variable(type);
  } else if (store_.kind(type) == unify::TermKind::Alias) {
    made = copy(store_.children(type).back());
  } else {
    std::vector<Type> arguments(store_.children(type).size());
    for (std::size_t index = 0; index < arguments.size(); ++index)
      arguments[index] = copy(store_.children(type)[index]);
    const infer::Label label = environment_.world.types.label_of(store_.symbol(type));
    made = label.is_none() ? table_.make(name_of(store_.symbol(type)), arguments)
                           : table_.function(fmt::format("{}{}", label.is_optional ? "?" : "",
                                                         environment_.world.names.text(label.name)),
                                             arguments[0], arguments[1]);
  }
  return copies_[type] = made;
}

Scheme Importer::copy_scheme(infer::Type scheme) {
  Scheme made{{}, copy(scheme)};
  for (const infer::Type variable : unify::variables_of(store_, {&scheme, 1})) {
    if (store_.level(variable) == unify::generic) made.quantified.push_back(copy(variable));
  }
  return made;
}

Type Importer::copy_variable(infer::Type variable) {
  std::string name;
  if (keeps_names && store_.symbol(variable) != unify::no_symbol &&
      store_.level(variable) != unify::generic) {
    const lang::Name given{static_cast<std::uint32_t>(store_.symbol(variable))};
    const std::string_view text = environment_.world.names.text(given);
    if (text != "_")
      name = fmt::format("{}{}", static_cast<unsigned char>(text.front()) > '~' ? "" : "'", text);
  }
  const Type made = name.empty() || table_.has_variable(name) ? table_.fresh() : table_.variable(name);
  variables_.push_back({variable, made});
  return made;
}

// A table tells constructors apart by name, so no two may share one.
const std::string& Importer::name_of(infer::TypeId id) {
  std::string& name = names_[id];
  if (!name.empty()) return name;
  if (id == infer::builtin::arrow) return name = TypeTable::arrow;
  if (id == infer::builtin::tuple) return name = TypeTable::tuple;

  infer::WeakNumbers unused;
  infer::TypePrinter printer(environment_.world, environment_.scope, infer::Style::OCaml, unused);
  printer.current_module = environment_.current_module;
  const infer::Type bare = store_.compound(id);
  printer.introduce(bare);
  const std::string printed = printer.on_one_line(bare);
  name = printed;
  for (int number = 3; !names_taken_.insert(name).second; ++number)
    name = fmt::format("{}/{}", printed.substr(0, printed.find('/')), number);
  return name;
}

unify::Substitution renaming_between(unify::TermStore& store, infer::Type scheme, infer::Type instance) {
  unify::Substitution renaming;
  std::unordered_set<infer::Type> seen;
  std::vector<unify::Equation> pending{{scheme, instance}};
  while (!pending.empty()) {
    const infer::Type general = store.find(pending.back().left);
    const infer::Type renamed = pending.back().right;
    pending.pop_back();
    if (store.level(general) != unify::generic || !seen.insert(general).second) continue;
    if (store.is_variable(general)) renaming.push_back({general, renamed});
    for (std::size_t index = store.children(general).size(); index-- > 0;)
      pending.push_back({store.children(general)[index], store.children(renamed)[index]});
  }
  return renaming;
}

}  // namespace mgu::teach
