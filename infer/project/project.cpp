#include "infer/project/project.hpp"

#include <fmt/format.h>

#include "infer/modules/prelude.hpp"
#include "infer/modules/shared_prelude.hpp"
#include "infer/verdict.hpp"
#include "lang/text/stack.hpp"

namespace mgu::infer {

using lang::DiagnosticKind;

namespace {

// Each file in a chain waits for the next with its whole session.
constexpr std::size_t max_chain = 1'000;

std::vector<std::string> readable_folders(const std::optional<std::string>& root, const Options& options) {
  std::vector<std::string> folders = options.folders;
  if (root) folders.insert(folders.begin(), *root);
  return folders;
}

}  // namespace

// The project as one of its files sees it.
class Project::View : public Neighbours {
 public:
  View(Project& project, const Unit& unit, Task& task) : project_(project), unit_(unit), task_(task) {}

  std::optional<Neighbour> find(const std::string& module, lang::Span span, Diagnostics& problems) override {
    bool means_itself = false;
    for (const Unit* meaning : catalogue().meanings(unit_, module)) {
      means_itself = means_itself || meaning == &unit_;
      // A file cannot mean itself, or one that needs it. So in list.ml, `List` is the library's.
      if (meaning == &unit_ || (is_standard_module(module) && project_.needs(*meaning, task_))) continue;
      return project_.provide(*meaning, task_, span, problems);
    }
    if (!means_itself || is_standard_module(module) || unit_.component->stanza.sees_unknown_modules)
      return std::nullopt;
    problems.push_back({DiagnosticKind::Scope, span,
                        fmt::format("`{}` is this file itself, and using it here would be a cycle", module)});
    return Neighbour{Neighbour::Kind::Faulty, module};
  }

  bool is_described() override { return unit_.component->stanza.is_written; }
  bool might_exist(const std::string& module) override { return catalogue().might_exist(unit_, module); }

  std::vector<std::string> names() override {
    const std::set<std::string> visible = catalogue().visible_names(unit_);
    return {visible.begin(), visible.end()};
  }

  std::vector<std::string> opened() override { return unit_.component->stanza.opened; }
  std::string own_name() override { return unit_.full_name(); }
  std::string obstacle() override { return unit_.component->stanza.obstacle(unit_.name); }

  lang::SourcePtr used_file(const std::string& name, const lang::Source& user, lang::Span span) override {
    std::vector<std::string> folders = project_.options_.folders;
    if (!task_.path.empty()) folders.insert(folders.begin(), folder_of(task_.path));
    if (used_files_.contains(user.name())) folders.insert(folders.begin(), folder_of(user.name()));
    const Sandbox& sandbox = project_.sandbox_;
    std::optional<lang::Diagnostic> outside;
    for (const std::string& folder : folders) {
      const std::string path = path_in(folder, name);
      try {
        sandbox.admit(path, span);
      } catch (const lang::Refusal& refusal) {
        outside = outside.value_or(refusal.diagnostic);
        continue;
      }
      if (sandbox.files.is_file(path)) return sandbox.files.read(*used_files_.insert(path).first);
    }
    // Scripts start with this one, which only teaches the toplevel `#require`.
    if (name == "topfind") return std::make_shared<const lang::Source>(name, "");
    throw lang::Refusal(outside.value_or(lang::Diagnostic{
        DiagnosticKind::Io, span, fmt::format("cannot find the file `{}`; name its folder with -I", name)}));
  }

  std::string identity(const lang::Source& file) override {
    return project_.sandbox_.files.real_path(file.name());
  }

 private:
  Catalogue& catalogue() { return *project_.catalogue_; }

  Project& project_;
  const Unit& unit_;
  Task& task_;
  std::set<std::string> used_files_;
};

Project::Project(std::optional<std::string> root, Options options, Extent extent)
    : root_(std::move(root)),
      options_(std::move(options)),
      extent_(extent),
      sandbox_(options_.files != nullptr ? *options_.files : disk(), readable_folders(root_, options_)) {
  if (!options_.prelude && extent != Extent::Beside) options_.prelude = std::make_shared<SharedPrelude>();
  rescan();
}

Project::Task& Project::task_at(const std::string& path) {
  const auto [place, is_new] = tasks_.try_emplace(path);
  if (is_new) place->second.path = path;
  return place->second;
}

Options Project::options_for(const std::string& path) {
  const Unit& unit = catalogue_->unit_of(path);
  const bool is_ocaml = path.ends_with(".ml") || path.ends_with(".mli");
  Options options = options_;
  options.dialect = dialect.value_or(is_ocaml ? lang::Dialect::OCaml : lang::Dialect::Textbook);
  options.owns_interface = true;
  // The catalogue may spell the path in another way.
  const std::string& own = !is_ocaml ? path : path.ends_with(".ml") ? unit.implementation : unit.interface;
  const std::lock_guard lock(mutex_);
  options.neighbours = std::make_shared<View>(*this, unit, task_at(own));
  return options;
}

lang::SourcePtr Project::interface_of(const std::string& path) {
  const Unit& unit = catalogue_->unit_of(path);
  if (!path.ends_with(".ml")) return nullptr;
  if (extent_ != Extent::Tree && sandbox_.files.is_file(path + 'i')) return sandbox_.read(path + 'i');
  return unit.interface.empty() ? nullptr : catalogue_->read(unit.interface);
}

const Project::Result& Project::check(const std::string& path) {
  std::unique_lock lock(mutex_);
  Task& task = task_at(path);
  finish(task, lock);
  return task.result;
}

bool Project::needs(const Unit& unit, const Task& task) {
  const std::lock_guard lock(mutex_);
  return waits_for(task_at(unit.face()), task);
}

bool Project::waits_for(const Task& first, const Task& last) {
  const Task* next = &first;
  while (next != nullptr && next != &last) next = next->awaited;
  depends_on_order_ = depends_on_order_ || next != nullptr;
  return next != nullptr;
}

Neighbour Project::provide(const Unit& unit, Task& user, lang::Span span, Diagnostics& problems) {
  Neighbour neighbour{unit.is_group ? Neighbour::Kind::Group : Neighbour::Kind::Unknown, unit.name};
  for (const auto& [name, member] : unit.members) {
    if (!name.empty() && module_name(name) == name)
      neighbour.members.push_back(provide(member->outside(), user, span, problems));
  }
  if (unit.face().empty()) return neighbour;

  std::unique_lock lock(mutex_);
  Task& task = task_at(unit.face());
  if (task.users.insert(&user).second) user.used.push_back(&task);
  neighbour.kind = Neighbour::Kind::Faulty;
  if (waits_for(task, user)) {
    // The file that the cycle starts from reports it.
    task.cycle.clear();
    for (const Task* next = &task; next != nullptr; next = next->awaited)
      task.cycle += next->path + " needs ";
    task.cycle += task.path;
    return neighbour;
  }
  if (task.state == Task::State::Waiting && user.depth == max_chain) {
    depends_on_order_ = true;
    problems.push_back({DiagnosticKind::Limit, span,
                        fmt::format("the limit on a chain of files that need each other is {}", max_chain)});
    return neighbour;
  }

  if (task.state != Task::State::Running) task.depth = user.depth + 1;
  user.awaited = &task;
  neighbour.interface = finish(task, lock);
  user.awaited = nullptr;
  neighbour.kind = neighbour.interface ? Neighbour::Kind::Checked : Neighbour::Kind::Unknown;
  if (!user.cycle.empty()) {
    problems.push_back(
        {DiagnosticKind::Scope, span, "the files form a cycle: " + std::exchange(user.cycle, {})});
  }
  if (extent_ == Extent::Beside && user.depth == 0) report_once(task, problems);
  return neighbour;
}

std::shared_ptr<const Interface> Project::finish(Task& task, std::unique_lock<std::mutex>& lock) {
  finished_.wait(lock, [&] { return task.state != Task::State::Running; });
  std::shared_ptr<const Interface> interface = task.interface.lock();
  if (task.state == Task::State::Done && (interface || extent_ != Extent::Beside)) return interface;

  task.state = Task::State::Running;
  task.is_reported = false;
  lock.unlock();
  interface = run(task);
  lock.lock();
  task.interface = interface;
  if (extent_ != Extent::Beside) task.kept = interface;
  task.state = Task::State::Done;
  task.depth = 0;
  finished_.notify_all();
  return interface;
}

// Whatever happens to a file ends up in its own report.
std::shared_ptr<const Interface> Project::run(Task& task) {
  lang::Diagnostic failure;
  try {
    const Unit& unit = catalogue_->unit_of(task.path);
    Options options = options_for(task.path);
    options.warns_of_cases = options.warns_of_cases && extent_ == Extent::Tree;
    options.prints_types = options.prints_types && extent_ == Extent::Tree;
    const lang::SourcePtr source = catalogue_->read(task.path);
    const lang::SourcePtr against = interface_of(task.path);
    Verdict verdict =
        judge(options, std::nullopt, [&](Session& session) { return session.check(source, against); });
    task.result = {source, std::move(verdict.report)};
    std::shared_ptr<const Interface> interface;
    if (task.path == unit.face() && !verdict.is_excused) {
      lang::on_large_stack([&] {
        interface = verdict.session->loader().send_out(verdict.session->environment().current_module,
                                                       task.result.report.diagnostics);
      });
    }
    return interface;
  } catch (const lang::Refusal& refusal) {
    failure = refusal.diagnostic;
  } catch (const unify::LimitExceeded& limit) {
    failure = {DiagnosticKind::Limit, {}, fmt::format("this is too large to check: {}", limit.what())};
  } catch (const std::bad_alloc&) {
    failure = {DiagnosticKind::Limit, {}, "the limit on memory was reached"};
  }
  failure.span = {};
  failure.source = std::make_shared<const lang::Source>(task.path, "");
  task.result = {failure.source, {"", {failure}}};
  return nullptr;
}

// What a neighbour merely leaves unjudged is not its user's concern, until the user meets it.
void Project::report_once(Task& task, Diagnostics& problems) {
  if (task.state != Task::State::Done || std::exchange(task.is_reported, true)) return;
  for (Task* used : task.used) report_once(*used, problems);
  for (const lang::Diagnostic& diagnostic : task.result.report.diagnostics) {
    if (diagnostic.severity == lang::Severity::Error && diagnostic.kind != DiagnosticKind::Unsupported)
      problems.push_back(diagnostic);
  }
}

void Project::forget(const std::string& path) {
  if (!catalogue_->has(path) || !sandbox_.files.is_file(path)) return rescan();
  reset(task_at(path));
}

void Project::reset(Task& task) {
  const std::set<Task*> users = std::move(task.users);
  for (Task* used : task.used) used->users.erase(&task);
  task = {.path = task.path};
  for (Task* user : users) reset(*user);
}

void Project::forget_results() {
  tasks_.clear();
  depends_on_order_ = false;
}

void Project::rescan() {
  forget_results();
  catalogue_.emplace(sandbox_, root_, options_.folders, extent_ == Extent::Tree);
}

}  // namespace mgu::infer
