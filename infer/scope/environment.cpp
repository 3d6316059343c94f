#include "infer/scope/environment.hpp"

#include <fmt/format.h>

#include "infer/modules/functors.hpp"
#include "infer/modules/prelude.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;
using Rest = Module::Rest;

namespace {

// A smaller module is opened by binding each member, which makes later searches quicker.
constexpr std::size_t members_of_a_large_module = 32;
// Each guess reads the whole scope.
constexpr std::size_t max_module_guesses = 100;

// What stands for a name that is none of a module's items.
const Item* item_of_rest(Rest rest, Sort sort) {
  static constexpr Item derived{.is_unknown = true, .is_lacking = true, .is_derived = true};
  if (rest != Rest::Derived) return rest == Rest::None ? nullptr : &unknown_item(sort);
  return sort == Sort::Value || sort == Sort::Module ? &derived : nullptr;
}

// The scope keeps the rest that it admits as the id of a module without a name.
Rest rest_in(const Scope& scope) {
  const Item* marker = scope.find(Sort::Module, lang::no_name);
  return marker == nullptr ? Rest::None : static_cast<Rest>(marker->id);
}

}  // namespace

Environment::Environment(World& shared, FindModule find_module)
    : world(shared), find_module_(std::move(find_module)) {
  for (auto id = static_cast<std::uint32_t>(builtin::list); id < builtin::count; ++id) {
    Item type = Item::of(Sort::TypeName, world.types[TypeId{id}].name, id);
    type.is_predefined = true;
    scope.bind(type);
  }
  if (world.stdlib == no_module) return;
  for (Item item : world[world.stdlib].items) {
    item.is_predefined =
        item.sort == Sort::TypeName && !item.is_unknown && world.types[item.type()].owner == no_module;
    bind(item);
  }
}

const Item* Environment::find_further(Sort sort, Name path, lang::Span span) {
  const Item* item = look_up(sort, path, span, nullptr);
  if (item != nullptr) world.note_use(*item);
  return item;
}

// `member` is what is wanted from the module being looked up, if that is known.
const Item* Environment::look_up(Sort sort, Name path, lang::Span span, const Item* member) {
  lang::check_stack(span);
  const Item* item = nullptr;
  if (const Name qualifier = world.names.qualifier(path); qualifier != lang::no_name) {
    const Item wanted = Item::unknown(sort, world.names.base(path));
    const Item* parent = look_up(Sort::Module, qualifier, span, &wanted);
    if (parent == nullptr) return nullptr;
    if (parent->is_unknown) return &unknown_item(sort);
    world.note_use(*parent);
    const ModuleId module = parent->module();
    item = world.member(module, sort, wanted.name);
    // The prelude's modules are read on first use, so Stdlib does not list them.
    if (item == nullptr && module == world.stdlib && sort == Sort::Module) item = find_module_(path, span);
    if (item == nullptr) {
      item = item_of_rest(world[module].rest, sort);
      note_unknown_rest(module, span);
    }
  } else if (sort == Sort::Module) {
    item = look_up_module(path, span, member);
  } else {
    item = scope.find(sort, path);
    if (item == nullptr) item = item_of_rest(rest_in(scope), sort);
  }

  if (item != nullptr && sort == Sort::Module && member == nullptr) note_unknown_rest(item->module(), span);
  if (item == nullptr || !item->is_lacking) return item;
  const std::string_view text = world.names.text(path);
  if (item->is_derived) {
    pass_over("[@@deriving]", span,
              fmt::format("`{}` may come from [@@deriving], which is not supported by mgu", text));
  } else {
    pass_over(text, span,
              fmt::format("mgu cannot see into the {} `{}`, so its uses are not checked", noun(sort), text));
  }
  return item;
}

// In the file that includes an unknown module, that has been said already.
void Environment::note_unknown_rest(ModuleId module, lang::Span span) {
  if (module == no_module || world[module].rest != Rest::Anything) return;
  const ModuleId file = world.root(module);
  if (file == world.root(current_module) || world[file].name == lang::no_name) return;
  const std::string path = world.path(module, no_module);
  pass_over(path, span,
            fmt::format("mgu cannot see all of the module `{}`, so its uses are not checked", path));
}

const Item* Environment::look_up_module(Name name, lang::Span span, const Item* member) {
  if (world.names.functor(name) != lang::no_name) return look_up_application(name, span);
  if (const Item* bound = scope.find(Sort::Module, name)) return bound;
  if (const Item* found = find_module_(name, span)) return found;
  if (rest_in(scope) == Rest::Unnamed) return &unknown_item(Sort::Module);
  return missing_module(name, span, member);
}

const Item* Environment::look_up_application(Name path, lang::Span span) {
  const auto side = [&](Name name) -> std::optional<ModuleId> {
    const Item* item = find(Sort::Module, name, span);
    return item == nullptr ? std::nullopt : std::optional(item->module());
  };
  const auto functor = side(world.names.functor(path));
  const auto argument = side(world.names.argument(path));
  if (!functor || !argument) return nullptr;
  if (*functor == no_module || *argument == no_module) return &unknown_item(Sort::Module);
  if (!accepts(world, *functor, *argument)) return nullptr;
  applied_ = Item::of(Sort::Module, path, application(world, *functor, *argument));
  return &applied_;
}

// It may belong to a library that mgu does not have, so only a plain slip is called a mistake. The verdict
// never depends on earlier uses, since a phrase must mean the same each time that diagnosis reads it.
const Item* Environment::missing_module(Name name, lang::Span span, const Item* member) {
  if (scope.find(Sort::ModuleType, name) != nullptr) return nullptr;
  const std::string_view text = world.names.text(name);
  if (prelude_file(text) || text == "Pervasives") return nullptr;  // only the other version has it
  const Guess guess = guess_module(name);
  const bool is_slip = guess.likeness == Likeness::Slip && text.size() > 3;
  bool is_likely = is_slip;
  if (guess.likeness != Likeness::None && member != nullptr) {
    const Item* meant = scope.find(Sort::Module, guess.module);
    if (meant == nullptr) meant = find_module_(guess.module, span);
    // One that is yet to be read is unknown for now, and this definition will be checked again.
    is_likely = meant != nullptr &&
                (meant->is_unknown || world.member(meant->module(), member->sort, member->name) != nullptr);
    if (is_likely && meant->is_unknown && meant->name == lang::no_name) return meant;
  }
  if (is_likely && is_slip) return nullptr;
  const std::size_t known = passed_over.size();
  pass_over(text, span, fmt::format("mgu cannot find the module `{}`, so its uses are not checked", text));
  if (is_likely && passed_over.size() > known)
    passed_over.back().hints.push_back(fmt::format("did you mean `{}`?", world.names.text(guess.module)));
  return &unknown_item(Sort::Module);
}

Environment::Guess Environment::guess_module(Name written) {
  if (const auto known = guesses_.find(written); known != guesses_.end()) return known->second;
  if (guesses_.size() == max_module_guesses) return {};
  Guess best;
  const auto consider = [&](std::string_view known) {
    const Likeness found = likeness(world.names.text(written), known);
    if (found > best.likeness && known != world.names.text(written))
      best = {world.names.intern(known), found};
  };
  scope.for_each_visible([&](const Item& item) {
    if (item.sort == Sort::Module) consider(world.names.text(item.name));
  });
  for (const auto& module : prelude_modules()) consider(module);
  return guesses_[written] = best;
}

lang::Diagnostic Environment::why_unbound(Sort sort, Name path, lang::Span span) {
  const lang::Names& names = world.names;
  const auto mistake = [&](DiagnosticKind kind, std::string message) {
    return lang::Diagnostic{kind, span, std::move(message)};
  };
  for (const Name part : {names.qualifier(path), names.functor(path), names.argument(path)}) {
    if (part != lang::no_name && find(Sort::Module, part, span) == nullptr)
      return why_unbound(Sort::Module, part, span);
  }
  if (const Name functor = names.functor(path); functor != lang::no_name) {
    return mistake(DiagnosticKind::Type, fmt::format("`{}` cannot be applied to `{}`", names.text(functor),
                                                     names.text(names.argument(path))));
  }
  lang::Diagnostic unbound =
      mistake(DiagnosticKind::Scope, fmt::format("unbound {} `{}`", noun(sort), names.text(path)));
  std::string about_versions;
  if (const Name qualifier = names.qualifier(path); qualifier != lang::no_name) {
    const Item* parent = find(Sort::Module, qualifier, span);
    if (!parent->is_unknown) {
      const ModuleId file = world.root(world.canonical(parent->module()));
      const std::string module = world.path(file, no_module);
      if (!world[file].items.empty() && world[file].items.front().is_library() &&
          !world[file].is_application())
        about_versions = version_hint(module, names.text(names.base(path)), version);
    }
    if (!parent->is_unknown && world[parent->module()].is_functor())
      unbound.hints.push_back(fmt::format("`{0}` is a functor, so apply it first: `module M = {0} (...)`",
                                          names.text(qualifier)));
  } else if (sort == Sort::Module && scope.find(Sort::ModuleType, path) != nullptr) {
    unbound.hints.push_back(fmt::format("`{}` is a module type, not a module", names.text(path)));
  } else {
    about_versions = sort == Sort::Module ? version_hint(names.text(path), "", version)
                                          : version_hint("", names.text(path), version);
  }
  if (!about_versions.empty()) unbound.hints.push_back(std::move(about_versions));
  return unbound;
}

Item Environment::require_module(Name path, lang::Span span, Diagnostics& problems) {
  if (const Item* item = find(Sort::Module, path, span)) return *item;
  lang::Diagnostic problem = why_unbound(Sort::Module, path, span);
  const Guess guess = guess_module(path);
  const Item* meant = guess.likeness == Likeness::Slip ? find(Sort::Module, guess.module, span) : nullptr;
  if (meant != nullptr)
    problem.hints.push_back(fmt::format("did you mean `{}`?", world.names.text(guess.module)));
  problems.push_back(std::move(problem));
  return meant != nullptr ? *meant : unknown_item(Sort::Module);
}

Item Environment::require(Sort sort, Name path, lang::Span span) {
  const Item* item = find(sort, path, span);
  if (item == nullptr) throw lang::Refusal(why_unbound(sort, path, span));
  return *item;
}

void Environment::bind(const Item& item) {
  with_members(world.types, item, [&](const Item& member) { scope.bind(member); });
}

void Environment::open(ModuleId module) {
  if (module == no_module) return open_unknown();
  admit(world[module].rest);
  const Members& members = world.members(module);
  if (members.all().size() >= members_of_a_large_module) return scope.open(members);
  for (const NamedItem& member : members.all()) scope.bind(member.item);
}

void Environment::admit(Rest rest) {
  if (rest == Rest::Anything) return open_unknown();
  if (rest > rest_in(scope)) scope.bind(Item::of(Sort::Module, lang::no_name, rest));
}

void Environment::pass_over(std::string_view cause, lang::Span span, std::string message) {
  if (causes_.size() < max_errors && causes_.insert(world.names.intern(cause)).second)
    passed_over.push_back({DiagnosticKind::Unsupported, span, std::move(message)});
}

void Environment::end_input() {
  passed_over.clear();
  if (!causes_.empty()) causes_ = {};
  if (!guesses_.empty()) guesses_ = {};
}

}  // namespace mgu::infer
