// Checks the files of a folder that use each other. Each is checked once, when it is first needed, in a
// `Session` of its own, and leaves an `Interface` for its users.
#pragma once

#include <condition_variable>
#include <mutex>

#include "infer/project/catalogue.hpp"
#include "infer/session.hpp"

namespace mgu::infer {

class Project {
 public:
  enum class Extent : std::uint8_t {
    Tree,    // the root and all that is below it
    Folder,  // the root alone
    Beside,  // the same, for the sake of one program: its neighbours' errors are reported with its own, and
             // a neighbour is read again once no session holds it
  };

  // Reads the dune files. Without a root, only the folders of `options` are read.
  Project(std::optional<std::string> root, Options options, Extent extent = Extent::Tree);
  Project(const Project&) = delete;
  Project& operator=(const Project&) = delete;

  std::optional<lang::Dialect> dialect;  // for every file, whatever its name

  [[nodiscard]] const std::vector<std::string>& files() const { return catalogue_->files(); }
  // About dune files and folders.
  [[nodiscard]] const Diagnostics& warnings() const { return catalogue_->warnings(); }

  struct Result {
    lang::SourcePtr source;
    Report report;
  };
  // For one of `files`, which is held to its .mli. Several threads may call this at once.
  const Result& check(const std::string& path);
  // Then the results depend on which file came first, and only one thread gives the same ones each time.
  [[nodiscard]] bool depends_on_order() const { return depends_on_order_; }

  // For a caller with a session of its own. They last until the next `forget`.
  Options options_for(const std::string& path);
  // The .mli of a .ml, or null. Throws a `Refusal` if it cannot be read.
  lang::SourcePtr interface_of(const std::string& path);

  // To be called when a file has changed, come or gone.
  void forget(const std::string& path);
  void forget_results();

 private:
  class View;

  struct Task {
    enum class State : std::uint8_t { Waiting, Running, Done };
    std::string path{};
    State state = State::Waiting;
    Task* awaited = nullptr;  // what it cannot go on without
    std::string cycle{};      // set by the file that finds `awaited` to lead back here
    std::size_t depth = 0;
    std::set<Task*> users{};
    std::vector<Task*> used{};
    Result result{};
    bool is_reported = false;
    std::weak_ptr<const Interface> interface {};
    std::shared_ptr<const Interface> kept{};
  };

  void rescan();
  Task& task_at(const std::string& path);
  bool needs(const Unit& unit, const Task& task);
  bool waits_for(const Task& first, const Task& last);
  Neighbour provide(const Unit& unit, Task& user, lang::Span span, Diagnostics& problems);
  std::shared_ptr<const Interface> finish(Task& task, std::unique_lock<std::mutex>& lock);
  std::shared_ptr<const Interface> run(Task& task);
  static void report_once(Task& task, Diagnostics& problems);
  static void reset(Task& task);

  std::optional<std::string> root_;
  Options options_;
  Extent extent_;
  Sandbox sandbox_;
  std::optional<Catalogue> catalogue_;

  std::mutex mutex_;  // guards the tasks, but for the result of one that is running
  std::condition_variable finished_;
  std::map<std::string, Task> tasks_;
  bool depends_on_order_ = false;
};

}  // namespace mgu::infer
