// The documents that are open, and the projects that they lie in. An open document wins over the disk.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "infer/project/files.hpp"
#include "infer/project/project.hpp"
#include "service/editing/buffer.hpp"
#include "service/lsp/document.hpp"

namespace mgu::service::lsp {

// A document's marks are doubtful when something else that it may use has changed.
enum class Marks : std::uint8_t { Current, Doubtful, Outdated };

struct OpenDocument {
  std::string uri;                  // as the editor spells it
  std::optional<std::string> path;  // none for a text that was never saved
  lang::Dialect dialect;
  Document text;
  std::optional<std::int64_t> version{};

  Marks marks = Marks::Outdated;
  infer::Diagnostics diagnostics{};
  std::string published{};  // those, as they were last sent
};

class Workspace : private infer::Files {
 public:
  // Files that are not open come from `options.files`. Without a dialect, each document's name tells its own.
  Workspace(infer::Options options, std::optional<lang::Dialect> dialect);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace() override = default;

  Encoding encoding = Encoding::Utf16;

  void add_root(const std::string& uri);
  void remove_root(const std::string& uri);

  OpenDocument& open(const std::string& uri, std::string_view language, std::string text);
  void close(const std::string& uri);
  // To be called after each change to the document's text.
  void note_edit(OpenDocument& document);
  // Forgets all that was read from the disk.
  void note_disk_change();

  // By the name of its source, which is its path or else its URI.
  std::map<std::string, OpenDocument>& documents() { return documents_; }
  // Null if it is not open.
  OpenDocument* named(const std::string& name);
  OpenDocument* find(const std::string& uri);

  // The document within its project. It lasts until the next change.
  Buffer buffer_of(OpenDocument& document);
  infer::Diagnostics check(OpenDocument& document);

 private:
  [[nodiscard]] lang::SourcePtr read(const std::string& path) const override;
  [[nodiscard]] std::optional<std::vector<Entry>> list(const std::string& folder) const override;
  [[nodiscard]] bool is_file(const std::string& path) const override;
  [[nodiscard]] std::string real_path(const std::string& path) const override;

  [[nodiscard]] std::string root_of(const std::string& path) const;
  infer::Project& project_of(const std::string& path);

  const infer::Files& disk_;
  infer::Options options_;
  std::optional<lang::Dialect> dialect_;
  std::map<std::string, OpenDocument> documents_;
  std::vector<std::string> roots_;
  std::map<std::string, infer::Project> projects_;  // by root, made on first use
};

}  // namespace mgu::service::lsp
