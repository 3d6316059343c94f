// The language server without its input and output: bytes come in, and bytes go out.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "infer/options.hpp"

namespace mgu::service::lsp {

// What the server needs from the program around it.
struct Host {
  std::function<void(std::string_view bytes)> write;
  // Puts a text where the editor can open it, and gives its path.
  std::function<std::string(std::string_view text)> save_page{};
  std::string version{};
  infer::Options options{};                // its dialect is not used
  std::optional<lang::Dialect> dialect{};  // none, to go by each document's name
};

class Server {
 public:
  explicit Server(Host host);
  ~Server();

  // Serves each message that these bytes complete. A run of edits is checked once, after the last of them.
  void receive(std::string_view bytes);

  [[nodiscard]] bool has_exited() const;
  // Whether the editor asked it to shut down, as it should before it ends the server.
  [[nodiscard]] bool was_shut_down() const;

 private:
  class Connection;
  std::unique_ptr<Connection> connection_;
};

}  // namespace mgu::service::lsp
