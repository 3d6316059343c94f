// How the protocol's messages travel in a stream of bytes: a header that gives the length, and then the body.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace mgu::service::lsp {

inline constexpr std::size_t max_header_size = std::size_t{8} << 10U;
inline constexpr std::size_t max_body_size = std::size_t{64} << 20U;

struct Frame {
  std::string body{};
  std::string fault{};  // why there is no body, or empty

  friend bool operator==(const Frame&, const Frame&) = default;
};

// Gives the same frames however the stream is cut into pieces. After a fault it looks for the next header.
class MessageReader {
 public:
  void feed(std::string_view bytes);
  // Nothing, until more bytes complete a frame.
  std::optional<Frame> next();

 private:
  [[nodiscard]] std::string_view unread() const { return std::string_view(bytes_).substr(read_); }
  bool find_header();
  Frame give_up(std::size_t skipped, std::string fault);

  std::string bytes_;
  std::size_t read_ = 0;
  bool is_lost_ = false;
};

// The body with its header.
std::string framed(std::string_view body);

}  // namespace mgu::service::lsp
