#include "lang/text/source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include "lang/text/diagnostic.hpp"
#include "lang/text/encoding.hpp"

namespace mgu::lang {
namespace {

constexpr std::size_t milestone_gap = 256;

Position position_after(Position position, std::string_view text) {
  for (const char byte : text) position.line += byte == '\n' ? 1 : 0;
  if (const std::size_t end = text.rfind('\n'); end != std::string_view::npos) {
    position.column = 1;
    text.remove_prefix(end + 1);
  }
  for (const char byte : text) position.column += is_continuation(byte) ? 0 : 1;
  return position;
}

[[noreturn]] void refuse_file(const std::string& path, DiagnosticKind kind, std::string_view cause) {
  throw Refusal(Diagnostic{.kind = kind,
                           .message = fmt::format("cannot read this file: {}", cause),
                           .source = std::make_shared<const Source>(path, "")});
}

[[noreturn]] void refuse_unreadable(const std::string& path) {
  refuse_file(path, DiagnosticKind::Io, std::generic_category().message(errno));
}

std::string read_stream(std::FILE* stream, const std::string& path, std::size_t likely_size) {
  std::string bytes;
  // One byte more than the likely size shows the end of the file in a single read.
  for (std::size_t wanted = likely_size + 1;; wanted = std::max<std::size_t>(2 * wanted, 4096)) {
    const std::size_t had = bytes.size();
    bytes.resize(std::min(wanted, max_file_size + 1));
    const std::size_t size = had + std::fread(&bytes[had], 1, bytes.size() - had, stream);
    if (std::ferror(stream) != 0) refuse_unreadable(path);
    if (size > max_file_size) {
      refuse_file(path, DiagnosticKind::Limit,
                  fmt::format("it is larger than the limit of {} MB", max_file_size >> 20U));
    }
    if (size < bytes.size()) {
      bytes.resize(size);
      return bytes;
    }
  }
}

struct CloseFile {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};

}  // namespace

Source::Source(std::string name, std::string bytes) : name_(std::move(name)) {
  Decoded decoded = decode(std::move(bytes));
  text_ = std::move(decoded.text);
  single_byte_ = decoded.single_byte;
}

Position Source::position(std::uint32_t offset) const {
  std::call_once(surveyed_, [this] {
    Position position;
    for (std::size_t start = 0; start <= text_.size(); start += milestone_gap) {
      milestones_.push_back(position);
      position = position_after(position, text().substr(start, milestone_gap));
    }
  });
  const std::size_t end = std::min<std::size_t>(offset, text_.size());
  const std::size_t rest = end % milestone_gap;
  return position_after(milestones_[end / milestone_gap], text().substr(end - rest, rest));
}

std::string read_file(const std::string& path) {
  if (path == "-") return read_stream(stdin, path, 0);
  const std::unique_ptr<std::FILE, CloseFile> file(std::fopen(path.c_str(), "rb"));
  if (!file) refuse_unreadable(path);
  std::error_code no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, no_size);
  return read_stream(file.get(), path, no_size ? 0 : std::min<std::uintmax_t>(size, max_file_size));
}

}  // namespace mgu::lang
