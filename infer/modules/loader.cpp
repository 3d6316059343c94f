#include "infer/modules/loader.hpp"

#include <fmt/format.h>

#include "infer/at_exit.hpp"
#include "infer/modules/prelude.hpp"
#include "infer/modules/structure.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;

namespace {

constexpr std::size_t max_files = 1'000;

// Checking a file may take this many steps of unification, and more for a longer one.
constexpr std::int64_t base_steps = 60'000'000;
constexpr std::int64_t steps_for_each_byte = 20;

bool is_capitalised(std::string_view name) { return name.front() >= 'A' && name.front() <= 'Z'; }

std::string file_stem(std::string_view module) {
  std::string stem(module);
  if (is_capitalised(stem)) stem[0] = static_cast<char>(stem[0] - 'A' + 'a');
  return stem;
}

Item lacking(Sort sort, Name name) {
  return {.sort = sort, .is_unknown = true, .is_lacking = true, .name = name};
}

}  // namespace

Loader::Loader(World& shared, const Options& chosen, Diagnostics& sink)
    : world(shared), options(chosen), diagnostics(sink), folders_(chosen.folders) {
  world.stdlib = read_standard("", prelude_file("stdlib.mli").value_or(""));
  // OCaml predefines this one, so it is never printed as Stdlib.option.
  world.types[world[world.stdlib].items.front().type()].owner = no_module;
}

lang::Tree* Loader::parse(lang::SourcePtr source, lang::Dialect dialect, lang::Entry entry) {
  const auto size = static_cast<std::int64_t>(source->text().size());
  unify::TermStore& store = world.types.store;
  if (reading_.size() == 1) files_read_ = 0;
  store.allow_steps((reading_.size() > 1 ? store.steps_left() : base_steps) + steps_for_each_byte * size);

  lang::Parsed parsed = lang::parse(std::move(source), world.names, dialect, entry);
  diagnostics.insert(diagnostics.end(), parsed.diagnostics.begin(), parsed.diagnostics.end());
  last_parse_ended_early = parsed.ended_early;
  return parsed.tree.root == lang::no_node ? nullptr : &trees_.emplace_back(std::move(parsed.tree));
}

Environment Loader::environment_for(ModuleId home) {
  Environment environment(world, [this](Name name, lang::Span span) { return find_module(name, span); });
  environment.current_module = home;
  return environment;
}

// As in OCaml, a neighbouring file hides a module of the library.
const Item* Loader::find_module(Name name, lang::Span span) {
  if (world.names.qualifier(name) != lang::no_name) return find_standard(world.names.base(name), span);
  if (const auto known = found_.find(name); known != found_.end() && known->second) return &*known->second;
  return find_once(name, span, [&]() -> std::optional<Item> {
    if (const auto neighbour = read_neighbour(name, span)) return neighbour;
    const Item* standard = find_standard(name, span);
    return standard != nullptr ? std::optional(*standard) : std::nullopt;
  });
}

const Item* Loader::find_once(Name key, lang::Span span, const std::function<std::optional<Item>()>& search) {
  auto known = found_.find(key);
  if (known == found_.end()) {
    if (inside_definition) {
      postponed_.emplace_back(key, span);
      return &unknown_item(Sort::Module);
    }
    const std::optional<Item> item = search();
    known = found_.insert_or_assign(key, item).first;
    searches_.push_back(key);
  }
  return known->second ? &*known->second : nullptr;
}

void Loader::read_postponed() {
  for (const auto& [name, span] : std::exchange(postponed_, {})) find_module(name, span);
}

const Item* Loader::find_standard(Name name, lang::Span span) {
  return find_once(world.names.qualify(world.names.intern("Stdlib"), name), span,
                   [&]() -> std::optional<Item> {
                     const std::string_view text = world.names.text(name);
                     if (text == "Stdlib" || text == "Pervasives")
                       return Item::of(Sort::Module, name, world.stdlib);
                     if (const auto file = prelude_file(file_stem(text) + ".mli"))
                       return Item::of(Sort::Module, name, read_standard(text, *file));
                     const auto others = lacking_members("");
                     if (std::find(others.begin(), others.end(), text) != others.end())
                       return lacking(Sort::Module, name);
                     return std::nullopt;
                   });
}

ModuleId Loader::read_standard(std::string_view module, std::string_view text) {
  const ModuleId id = world.add_module(world.names.intern(module), no_module);
  const auto source = std::make_shared<const lang::Source>(std::string(module), std::string(text));
  lang::Parsed parsed = lang::parse(source, world.names, lang::Dialect::OCaml, lang::Entry::Interface);
  Environment environment(
      world, [this](Name name, lang::Span span) { return find_standard(world.names.base(name), span); });
  environment.current_module = id;
  const std::size_t first_module = world.module_count() - 1;
  StructureChecker checker(*this, environment);
  checker.is_library = true;
  checker.check_file(parsed.tree);

  // The tree is about to go, for this module and for those inside it.
  for (std::size_t index = first_module; index < world.module_count(); ++index) {
    Module& part = world[ModuleId{static_cast<std::uint32_t>(index)}];
    for (Item& item : part.items) item.tree = nullptr;
  }
  world[id].is_aliased = true;
  if (module.empty()) return id;
  std::vector<Item>& items = world[id].items;
  for (const std::string_view member : lacking_members(module)) {
    const Name name = world.names.intern(member);
    items.push_back(lacking(is_capitalised(member) ? Sort::Module : Sort::Value, name));
    if (!is_capitalised(member)) continue;
    items.push_back(lacking(Sort::ModuleType, name));
    items.push_back(lacking(Sort::Constructor, name));
  }
  return id;
}

std::optional<Item> Loader::read_neighbour(Name name, lang::Span span) {
  const std::string module(world.names.text(name));
  const std::string stem = file_stem(module);
  const auto file =
      find_file({stem + ".mli", module + ".mli", stem + ".ml", module + ".ml"}, folders_, folders_, span);
  if (!file) return std::nullopt;
  // A file cannot mean itself, so in list.ml the name List is the library's.
  if (being_read(*file) != nullptr && prelude_file(stem + ".mli")) return std::nullopt;
  if (being_read(*file) == &reading_.back()) {
    throw lang::Refusal(DiagnosticKind::Scope, span,
                        fmt::format("`{}` is this file itself, and using it here would be a cycle", module));
  }

  const ModuleId id = world.add_module(name, no_module);
  if (file->path.ends_with(".mli")) world.restricts_values = true;
  read(*file, span, [&](lang::Tree& tree) {
    Environment environment = environment_for(id);
    StructureChecker(*this, environment).check_file(tree);
  });
  return Item::of(Sort::Module, name, id);
}

void Loader::start_from(const std::string& path) {
  folders_ = options.folders;
  folders_.insert(folders_.begin(), folder_of(path));
  reading_.front() = {path, {}};
}

void Loader::use_file(const std::string& name, const lang::Source& user, lang::Span span,
                      const std::function<void(lang::Tree&)>& check) {
  std::vector<std::string> folders = folders_;
  if (reading_.size() > 1) folders.insert(folders.begin(), folder_of(user.name()));
  const auto file = find_file({name}, folders, folders_, span);
  if (!file) {
    throw lang::Refusal(DiagnosticKind::Io, span,
                        fmt::format("cannot find the file `{}`; name its folder with -I", name));
  }
  read(*file, span, check);
}

// A module's .ml and .mli count as one. The first file's identity is looked up only once another is found.
const FoundFile* Loader::being_read(const FoundFile& file) {
  if (reading_[0].identity.empty()) reading_[0].identity = identity_of(reading_[0].path);
  const auto stem = [](std::string_view path) {
    return path.substr(0, path.size() - (path.ends_with(".mli") ? 1 : 0));
  };
  const auto found = std::find_if(reading_.begin(), reading_.end(), [&](const FoundFile& open) {
    return stem(open.identity) == stem(file.identity);
  });
  return found == reading_.end() ? nullptr : &*found;
}

void Loader::read(const FoundFile& file, lang::Span span, const std::function<void(lang::Tree&)>& check) {
  if (const FoundFile* first = being_read(file)) {
    std::string cycle;
    for (; first != reading_.data() + reading_.size(); ++first)
      cycle += fmt::format("{} needs ", first->path);
    throw lang::Refusal(DiagnosticKind::Scope, span,
                        fmt::format("the files form a cycle: {}{}", cycle, file.path));
  }
  if (++files_read_ > max_files) {
    throw lang::Refusal(DiagnosticKind::Limit, span,
                        fmt::format("the limit on files that one file may lead to is {}", max_files));
  }
  const auto source = std::make_shared<const lang::Source>(file.path, lang::read_file(file.identity));
  reading_.push_back(file);
  const AtExit leave([&] { reading_.pop_back(); });
  const bool is_interface = file.path.ends_with(".mli");
  lang::Tree* tree =
      parse(source, file.path.ends_with(".ml") || is_interface ? lang::Dialect::OCaml : options.dialect,
            is_interface ? lang::Entry::Interface : lang::Entry::Implementation);
  if (tree == nullptr) throw Abandoned{};
  check(*tree);
}

void Loader::forget_since(Mark mark) {
  for (; searches_.size() > mark; searches_.pop_back()) found_.erase(searches_.back());
}

}  // namespace mgu::infer
