// A file system that lives in a map, and counts how often each file is read.
#pragma once

#include <map>
#include <mutex>

#include "infer/project/files.hpp"

namespace mgu::infer {

class MemoryFiles : public Files {
 public:
  explicit MemoryFiles(std::map<std::string, std::string> initial) : texts(std::move(initial)) {}

  std::map<std::string, std::string> texts;
  mutable std::map<std::string, int> reads;

  lang::SourcePtr read(const std::string& path) const override {
    const std::lock_guard lock(mutex_);
    ++reads[path];
    return std::make_shared<const lang::Source>(path, texts.at(path));
  }
  std::optional<std::vector<Entry>> list(const std::string& folder) const override {
    std::vector<Entry> entries;
    for (const auto& [path, text] : texts) {
      if (!is_inside(path, folder)) continue;
      const std::size_t end = path.find('/', folder.size() + 1);
      const std::string name = path.substr(0, end).substr(folder.size() + 1);
      if (entries.empty() || entries.back().name != name)
        entries.push_back({name, end == std::string::npos ? Entry::Kind::File : Entry::Kind::Folder});
    }
    return entries;
  }
  bool is_file(const std::string& path) const override { return texts.contains(path); }
  std::string real_path(const std::string& path) const override { return path; }

 private:
  mutable std::mutex mutex_;
};

}  // namespace mgu::infer
