#include "infer/modules/loader.hpp"

#include <fmt/format.h>

#include "infer/at_exit.hpp"
#include "infer/modules/prelude.hpp"
#include "infer/modules/structure.hpp"
#include "infer/project/project.hpp"
#include "lang/parse/phrases.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;

namespace {

constexpr std::size_t max_used_files = 1'000;

// Checking a file may take this many steps of unification, and more for a longer one.
constexpr std::int64_t base_steps = 60'000'000;
constexpr std::int64_t steps_for_each_byte = 20;

}  // namespace

Loader::Loader(World& shared, const Options& chosen, Diagnostics& sink)
    : world(shared),
      options(chosen),
      diagnostics(sink),
      neighbours_(chosen.neighbours),
      exchange_(shared, [this](Name name, Sort sort) {
        return (sort == Sort::TypeName ? find_types(name) : find_in_any_version(name, {}))->module();
      }) {
  if (options.version != Version::Either)
    exchange_.lacks = options.version == Version::OCaml413 ? Release::New : Release::Old;
  world.prints_new = options.version == Version::OCaml53;
  read_stdlib();
  if (neighbours_) {
    exchange_.own_name = neighbours_->own_name();
  } else if (!options.folders.empty()) {
    look_from(std::nullopt, "");
  }
}

Loader::~Loader() = default;

void Loader::begin_reading(const lang::Source& source) {
  const auto size = static_cast<std::int64_t>(source.text().size());
  unify::TermStore& store = world.types.store;
  if (users_.empty()) files_used_ = 0;
  store.allow_steps((users_.empty() ? base_steps : store.steps_left()) + steps_for_each_byte * size);
}

lang::Tree* Loader::parse(lang::SourcePtr source, lang::Dialect dialect, lang::Entry entry) {
  begin_reading(*source);
  const bool is_file = entry == lang::Entry::Implementation || entry == lang::Entry::Interface;
  lang::Parsed parsed =
      (is_file ? lang::parse_recovering : lang::parse)(std::move(source), world.names, dialect, entry);
  diagnostics.insert(diagnostics.end(), parsed.diagnostics.begin(), parsed.diagnostics.end());
  last_parse_ended_early = parsed.ended_early;
  tree_ = std::move(parsed.tree);
  return tree_.root == lang::no_node ? nullptr : &tree_;
}

Environment Loader::environment_for(ModuleId home) {
  Environment environment(world, [this](Name name, lang::Span span) { return find_module(name, span); });
  environment.current_module = home;
  environment.version = options.version;
  if (textbook_ != no_module) environment.open(textbook_);
  open_first(environment);
  return environment;
}

void Loader::open_first(Environment& environment) {
  if (!neighbours_) return;
  for (const std::string& path : neighbours_->opened()) {
    Name name = lang::no_name;
    for (std::size_t begin = 0, end = 0; end != std::string::npos; begin = end + 1) {
      end = path.find('.', begin);
      name = world.names.qualify(name, world.names.intern(path.substr(begin, end - begin)));
    }
    lang::on_large_stack([&] { environment.open(environment.require_module(name, {}, diagnostics)); });
  }
}

// As in OCaml, a neighbouring file hides a module of the library.
const Item* Loader::find_module(Name name, lang::Span span) {
  if (const Name library = world.names.qualifier(name); library != lang::no_name) {
    const bool has_modules = world.names.text(world.names.base(library)) != "Pervasives";
    return has_modules ? find_standard(world.names.base(name), span) : nullptr;
  }
  if (const auto known = found_.find(name); known != found_.end() && known->second) return &*known->second;
  return find_once(name, span, [&]() -> std::optional<Item> {
    if (const auto neighbour = find_neighbour(name, span)) return neighbour;
    if (const Item* standard = find_standard(name, span)) return *standard;
    if (!neighbours_ || !neighbours_->might_exist(std::string(world.names.text(name)))) return std::nullopt;
    return lacking(Sort::Module, name);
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

std::optional<Item> Loader::find_neighbour(Name name, lang::Span span) {
  if (!neighbours_) return std::nullopt;
  const std::string module(world.names.text(name));
  const bool may_be_unrelated = is_standard_module(module) && !neighbours_->is_described();
  if (may_be_unrelated && options.prefers_standard_modules) return std::nullopt;
  const std::optional<Neighbour> neighbour = neighbours_->find(module, span, diagnostics);
  if (!neighbour) return std::nullopt;
  hid_standard_module = hid_standard_module || may_be_unrelated;
  // Its values may hide mutable state.
  world.restricts_values = true;
  return bring_in(*neighbour);
}

Item Loader::bring_in(const Neighbour& neighbour) {
  const Name name = world.names.intern(neighbour.name);
  switch (neighbour.kind) {
    case Neighbour::Kind::Checked:
      return Item::of(Sort::Module, name, exchange_.bring_in(neighbour.interface));
    case Neighbour::Kind::Unknown: return lacking(Sort::Module, name);
    case Neighbour::Kind::Faulty: return Item::unknown(Sort::Module, name);
    case Neighbour::Kind::Group: break;
  }
  const ModuleId group = world.add_module(name, no_module);
  for (const Neighbour& member : neighbour.members) {
    const Item item = bring_in(member);
    world[group].items.push_back(item);
  }
  return Item::of(Sort::Module, name, group);
}

std::shared_ptr<const Interface> Loader::send_out(ModuleId home, const Diagnostics& found) {
  const auto has_error = [&](DiagnosticKind kind) {
    return std::any_of(found.begin(), found.end(), [&](const lang::Diagnostic& diagnostic) {
      return diagnostic.kind == kind && diagnostic.severity == lang::Severity::Error;
    });
  };
  // Some of it may never have been read.
  if (has_error(DiagnosticKind::Limit) || has_error(DiagnosticKind::Io) || count_errors(found) >= max_errors)
    world[home].rest = std::max(world[home].rest, Module::Rest::Unnamed);
  world.types.store.allow_steps(base_steps);
  world[home].is_aliased = exchange_.own_name.find('.') != std::string::npos;
  return exchange_.send_out(home, exchange_.own_name, has_error(DiagnosticKind::Unsupported));
}

void Loader::start_from(const std::string& path) {
  if (!options.neighbours) look_from(folder_of(path), path);
}

void Loader::look_from(const std::optional<std::string>& folder, const std::string& path) {
  std::unique_ptr<Project>& project = projects_[folder.value_or("")];
  if (!project) {
    project = std::make_unique<Project>(folder, options, Project::Extent::Beside);
    if (folder) diagnostics.insert(diagnostics.end(), project->warnings().begin(), project->warnings().end());
  }
  neighbours_ = project->options_for(path).neighbours;
  exchange_.own_name = neighbours_->own_name();
}

void Loader::use_file(const std::string& name, const lang::Source& user, lang::Span span,
                      const CheckSource& check) {
  if (!neighbours_) look_from(std::nullopt, "");
  const lang::SourcePtr source = neighbours_->used_file(name, user, span);
  users_.push_back(&user);
  const AtExit leave([&] { users_.pop_back(); });
  const std::string identity = neighbours_->identity(*source);
  std::string cycle;
  for (const lang::Source* file : users_) {
    if (!cycle.empty() || neighbours_->identity(*file) == identity) cycle += file->name() + " needs ";
  }
  if (!cycle.empty())
    throw lang::Refusal(DiagnosticKind::Scope, span, "the files form a cycle: " + cycle + source->name());
  if (++files_used_ > max_used_files) {
    throw lang::Refusal(DiagnosticKind::Limit, span,
                        fmt::format("the limit on files that one file may lead to is {}", max_used_files));
  }
  const bool is_interface = name.ends_with(".mli");
  check(source, name.ends_with(".ml") || is_interface ? lang::Dialect::OCaml : options.dialect,
        is_interface ? lang::Entry::Interface : lang::Entry::Implementation);
}

std::vector<std::string> Loader::standard_modules_since(Mark mark) const {
  std::vector<std::string> modules;
  for (const Name name : std::span(searches_).subspan(mark.searches)) {
    const std::string_view text = world.names.text(name);
    if (!hid_standard_module && prelude_file(text)) modules.emplace_back(text);
  }
  return modules;
}

void Loader::forget_since(Mark mark) {
  for (; searches_.size() > mark.searches; searches_.pop_back()) found_.erase(searches_.back());
  exchange_.forget_since(mark.exchange);
}

}  // namespace mgu::infer
