#include "service/lsp/framing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace mgu::service::lsp {
namespace {

constexpr std::string_view length_field = "content-length:";

// Where the length's field starts, in either case of letters, or else the size of the text.
std::size_t find_length_field(std::string_view text) {
  const auto same = [](char got, char lower) {
    return (got >= 'A' && got <= 'Z' ? got - 'A' + 'a' : got) == lower;
  };
  return static_cast<std::size_t>(
      std::search(text.begin(), text.end(), length_field.begin(), length_field.end(), same) - text.begin());
}

// The size of the header with the empty line that ends it. A bare \n is taken for \r\n.
std::optional<std::size_t> header_size(std::string_view text) {
  for (std::size_t end = 0; (end = text.find('\n', end)) != std::string_view::npos;) {
    const std::string_view next_line = text.substr(++end);
    if (next_line.starts_with('\n')) return end + 1;
    if (next_line.starts_with("\r\n")) return end + 2;
  }
  return std::nullopt;
}

// `field` starts with the field's name, and has a line end.
std::optional<std::size_t> length_in(std::string_view field) {
  field.remove_prefix(field.find_first_not_of(" \t", length_field.size()));
  std::size_t length = 0;
  const auto [end, error] = std::from_chars(field.data(), field.data() + field.size(), length);
  field.remove_prefix(static_cast<std::size_t>(end - field.data()));
  const bool ends_line = field[field.find_first_not_of(" \t\r")] == '\n';
  return error == std::errc() && ends_line ? std::optional(length) : std::nullopt;
}

}  // namespace

void MessageReader::feed(std::string_view bytes) {
  bytes_.erase(0, read_);
  read_ = 0;
  bytes_ += bytes;
}

std::optional<Frame> MessageReader::next() {
  if (!find_header()) return std::nullopt;
  const std::optional<std::size_t> size = header_size(unread().substr(0, max_header_size));
  if (!size && unread().size() < max_header_size) return std::nullopt;
  if (!size) return give_up(1, fmt::format("a header is longer than the limit of {} bytes", max_header_size));

  // Whatever stands before the field is another field, or the rest of a body whose length was wrong.
  const std::string_view header = unread().substr(0, *size);
  const std::size_t field = find_length_field(header);
  if (field == header.size()) return give_up(*size, "a header has no Content-Length");
  const std::optional<std::size_t> length = length_in(header.substr(field));
  if (!length) return give_up(field + 1, "a header's Content-Length is not a number of bytes");
  if (*length > max_body_size) {
    return give_up(*size, fmt::format("a message is longer than the limit of {} MB", max_body_size >> 20U));
  }

  if (unread().size() < *size + *length) return std::nullopt;
  Frame frame{std::string(unread().substr(*size, *length))};
  read_ += *size + *length;
  return frame;
}

// Passes over what is left of a faulty message. False if that is all that has come so far.
bool MessageReader::find_header() {
  if (!is_lost_) return true;
  const std::size_t field = find_length_field(unread());
  is_lost_ = field == unread().size();
  // The last few bytes may be the start of the field's name.
  read_ += is_lost_ ? field - std::min(field, length_field.size() - 1) : field;
  return !is_lost_;
}

Frame MessageReader::give_up(std::size_t skipped, std::string fault) {
  read_ += skipped;
  is_lost_ = true;
  return {.fault = std::move(fault)};
}

std::string framed(std::string_view body) {
  return fmt::format("Content-Length: {}\r\n\r\n{}", body.size(), body);
}

}  // namespace mgu::service::lsp
