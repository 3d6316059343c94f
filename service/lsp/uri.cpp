#include "service/lsp/uri.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

namespace mgu::service::lsp {
namespace {

constexpr std::string_view network_root = "/unc:/";

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
char lowered(char c) { return is_letter(c) ? static_cast<char>(c | ' ') : c; }

bool starts_with_drive(std::string_view path) {
  return path.size() >= 2 && is_letter(path[0]) && path[1] == ':' &&
         (path.size() == 2 || path[2] == '/' || path[2] == '\\');
}

// A % that starts no escape stands for itself.
std::string unescaped(std::string_view text) {
  std::string bytes;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char* const digits = text.data() + at + 1;
    unsigned char byte = 0;
    const bool is_escape = text[at] == '%' && at + 2 < text.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    bytes += is_escape ? static_cast<char>(byte) : text[at];
    if (is_escape) at += 2;
  }
  return bytes;
}

}  // namespace

std::optional<std::string> path_of_uri(std::string_view uri) {
  std::string scheme(uri.substr(0, 5));
  std::transform(scheme.begin(), scheme.end(), scheme.begin(), lowered);
  if (scheme != "file:") return std::nullopt;
  std::string path = unescaped(uri.substr(scheme.size()));
  if (path.find('\0') != std::string::npos) return std::nullopt;

  const bool has_host = path.starts_with("//");
  if (has_host) path.erase(0, 2);
  if (has_host && path.starts_with("localhost/")) path.erase(0, path.find('/'));
  if (starts_with_drive(path)) path.insert(0, 1, '/');
  if (has_host && !path.starts_with('/')) path.insert(0, network_root);
  if (!path.starts_with('/')) return std::nullopt;
  if (starts_with_drive(std::string_view(path).substr(1))) {
    path[1] = lowered(path[1]);
    std::replace(path.begin(), path.end(), '\\', '/');
  }
  path = std::filesystem::path(path).lexically_normal().string();
  if (path.size() > 1 && path.ends_with('/')) path.pop_back();
  return path;
}

std::string uri_of_path(std::string_view path) {
  if (path.starts_with(network_root)) path.remove_prefix(network_root.size());
  std::string uri = "file://";
  for (const char c : path) {
    if (is_letter(c) || (c >= '0' && c <= '9') ||
        std::string_view("/-._~:").find(c) != std::string_view::npos) {
      uri += c;
    } else {
      uri += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  return uri;
}

}  // namespace mgu::service::lsp
