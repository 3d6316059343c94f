// The part of the loader that reads the prelude.
#include <array>
#include <tuple>

#include "infer/modules/prelude.hpp"
#include "infer/modules/shared_prelude.hpp"
#include "infer/modules/structure.hpp"

namespace mgu::infer {
namespace {

bool is_part_of_file(World& world, ModuleId part, ModuleId whole) {
  while (part != no_module && part != whole) part = world[part].parent;
  return part == whole;
}

}  // namespace

void Loader::read_stdlib() {
  world.stdlib = load_standard(lang::no_name, *prelude_file("Stdlib"), Sort::Module);
  // OCaml predefines this one, so it is never printed as Stdlib.option.
  const Item* option = world.member(world.stdlib, Sort::TypeName, world.names.intern("option"));
  world.types[option->type()].owner = no_module;
  if (options.dialect != lang::Dialect::Textbook) return;
  textbook_ = world.add_module(lang::no_name, no_module);
  read_standard(textbook_, textbook_prelude(), lang::Dialect::Textbook);
}

const Item* Loader::find_standard(Name name, lang::Span span) {
  const Item* item = find_in_any_version(name, span);
  return item != nullptr && item->release == exchange_.lacks ? nullptr : item;
}

const Item* Loader::find_in_any_version(Name name, lang::Span span) {
  if (name == lang::no_name) name = world.names.intern("Stdlib");
  const auto search = [&]() -> std::optional<Item> {
    const std::string_view text = world.names.text(name);
    Item item = Item::of(Sort::Module, name, world.stdlib);
    if (text == "Pervasives") item.release = Release::Old;
    if (text == "Stdlib" || text == "Pervasives") return item;
    const std::optional<PreludeFile> file = prelude_file(text);
    if (!file) return is_standard_module(text) ? std::optional(lacking(Sort::Module, name)) : std::nullopt;

    item = Item::of(Sort::Module, name, load_standard(name, *file, Sort::Module));
    item.release = file->release();
    return item;
  };
  return find_once(world.names.qualify(world.names.intern("Stdlib"), name), span, search);
}

// List mentions Seq.t, and a program that uses List should not pay for the rest of Seq.
const Item* Loader::find_types(Name name) {
  const std::optional<PreludeFile> file = prelude_file(world.names.text(name));
  if (!file) return &unknown_item(Sort::Module);
  if (file->types().empty()) return find_in_any_version(name, {});
  return find_once(world.names.qualify(world.names.intern("Types of"), name), {}, [&] {
    return std::optional(Item::of(Sort::Module, name, load_standard(name, *file, Sort::TypeName)));
  });
}

ModuleId Loader::load_standard(Name name, const PreludeFile& file, Sort sort) {
  ModuleId module = no_module;
  if (options.prelude) {
    module = exchange_.copy_in(options.prelude->module(world.names.text(name), sort));
  } else if (sort == Sort::TypeName) {
    module = world.add_module(name, no_module);
    read_standard(module, file.types());
  } else {
    const std::size_t types = file.types().size();
    module = world.add_module(name, no_module);
    if (types > 0) world.set_items(module, world[find_types(name)->module()].items);
    read_standard(module, file.text.substr(types));
    finish_standard(module, file);
  }
  exchange_.standard_roots.emplace_back(module, sort);
  return module;
}

std::shared_ptr<const Interface> Loader::send_out_standard(std::string_view module, Sort sort) {
  const Name name = world.names.intern(module);
  const Item* item = sort == Sort::TypeName ? find_types(name) : find_in_any_version(name, {});
  return exchange_.send_out(item->module(), std::string(module), false);
}

void Loader::read_standard(ModuleId module, std::string_view text, lang::Dialect dialect) {
  const auto source = std::make_shared<const lang::Source>(std::string(world.names.text(world[module].name)),
                                                           std::string(text));
  Environment environment(world,
                          [this](Name name, lang::Span) { return find_types(world.names.base(name)); });
  environment.current_module = module;
  environment.open(module);
  const std::pair used{world.used_old, world.used_new};
  lang::Parsed parsed = lang::parse(source, world.names, dialect, lang::Entry::Interface);
  StructureChecker checker(*this, environment);
  checker.is_library = true;
  checker.check_file(parsed.tree);
  std::tie(world.used_old, world.used_new) = used;
}

// Does what the file's comments say, to the module and to those inside it.
void Loader::finish_standard(ModuleId module, const PreludeFile& file) {
  const std::string_view own_name = world.names.text(world[module].name);
  world[module].is_aliased = own_name != "Str" && own_name != "Unix" && !own_name.starts_with("OUnit");
  std::vector<std::pair<Name, PreludeFile::Change>> changes;
  for (const PreludeFile::Change& change : file.changes())
    changes.emplace_back(world.names.intern(change.name), change);
  for (auto index = static_cast<std::uint32_t>(module); index < world.module_count(); ++index) {
    const ModuleId id{index};
    if (!is_part_of_file(world, id, module)) continue;
    std::vector<Item> items = std::move(world[id].items);
    for (Item& item : items) {
      for (const auto& [name, change] : changes) {
        if (name == item.name && change.is_nested == (id != module)) item.release = change.release;
      }
    }
    std::erase_if(items, [&](const Item& item) { return item.release == exchange_.lacks; });
    world.set_items(id, std::move(items));
  }
  for (const std::string_view member : file.unknown_members()) {
    const Name name = world.names.intern(member);
    const auto sorts = member.front() <= 'Z' ? std::array{Sort::Constructor, Sort::Module, Sort::ModuleType}
                                             : std::array{Sort::Value, Sort::TypeName, Sort::Field};
    for (const Sort sort : sorts) world[module].items.push_back(lacking(sort, name));
  }
}

}  // namespace mgu::infer
