// `mgu lsp`: the language server, on standard input and output.
#include <fmt/format.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "app/commands/commands.hpp"
#include "app/commands/program_options.hpp"
#include "service/lsp/server.hpp"

namespace mgu::app {
namespace {

// Most editors can open only files. So explanations go in a private folder, which lasts as long as the
// server.
class Pages {
 public:
  Pages() = default;
  Pages(const Pages&) = delete;
  Pages& operator=(const Pages&) = delete;
  ~Pages() {
    for (; count_ > 0; --count_) unlink(newest().c_str());
    if (!folder_.empty()) rmdir(folder_.c_str());
  }

  std::string save(std::string_view text) {
    if (folder_.empty()) {
      std::string folder = (std::filesystem::temp_directory_path() / "mgu-XXXXXX").string();
      if (mkdtemp(folder.data()) == nullptr) refuse(folder);
      folder_ = folder;
    }
    ++count_;
    std::FILE* const file = std::fopen(newest().c_str(), "wb");
    if (file == nullptr) refuse(newest());
    const bool is_whole = std::fwrite(text.data(), 1, text.size(), file) == text.size();
    if (std::fclose(file) != 0 || !is_whole) refuse(newest());
    return newest();
  }

 private:
  [[nodiscard]] std::string newest() const { return fmt::format("{}/steps-{}.txt", folder_, count_); }
  [[noreturn]] static void refuse(const std::string& path) {
    throw std::runtime_error(fmt::format("cannot write {}: {}", path, std::strerror(errno)));
  }

  std::string folder_;
  std::size_t count_ = 0;
};

struct ServeRequest {
  ProgramOptions program;
  bool stdio = false;
};

Status serve(const ProgramOptions& program, const Common& common) {
  Pages pages;
  service::lsp::Host host{.write =
                              [](std::string_view bytes) {
                                print(bytes);
                                flush_output();
                              },
                          .save_page = [&](std::string_view text) { return pages.save(text); },
                          .version = MGU_VERSION,
                          .options = program.settled(common, std::nullopt)};
  if (program.dialect) host.dialect = host.options.dialect;
  service::lsp::Server server(std::move(host));

  std::array<char, 65536> block{};
  while (!server.has_exited()) {
    const ssize_t count = read(STDIN_FILENO, block.data(), block.size());
    if (count < 0) throw UsageError(fmt::format("cannot read standard input: {}", std::strerror(errno)));
    if (count == 0) break;
    server.receive({block.data(), static_cast<std::size_t>(count)});
  }
  return server.was_shut_down() ? Status::Yes : Status::No;
}

}  // namespace

Command lsp_command() {
  auto request = std::make_shared<ServeRequest>();
  std::vector<Option> options = request->program.describe();
  options.push_back({"--stdio", "", "Talk on standard input and output, as it always does", &request->stdio});
  return {"lsp", "Serve an editor with types, errors and fixes", "mgu lsp --stdio", std::move(options),
          [request](const Common& common) { return serve(request->program, common); }};
}

}  // namespace mgu::app
