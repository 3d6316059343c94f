#include "service/course/zip.hpp"

#include <array>
#include <cstdint>

namespace mgu::service {
namespace {

std::uint32_t crc32(std::string_view bytes) {
  std::array<std::uint32_t, 256> table{};
  for (std::uint32_t index = 0; index < table.size(); ++index) {
    table[index] = index;
    for (int bit = 0; bit < 8; ++bit)
      table[index] = (table[index] >> 1U) ^ ((table[index] & 1U) * 0xEDB88320U);
  }
  std::uint32_t sum = ~0U;
  for (const char byte : bytes) sum = table[(sum ^ static_cast<unsigned char>(byte)) & 0xFFU] ^ (sum >> 8U);
  return ~sum;
}

// The lowest byte first.
std::string field(std::size_t value, int width) {
  std::string bytes;
  for (; width > 0; --width, value >>= 8U) bytes += static_cast<char>(value & 0xFFU);
  return bytes;
}

}  // namespace

std::string zip_archive(std::span<const OutputFile> files) {
  constexpr std::size_t version = 20;
  constexpr std::size_t made_on_unix = 0x300;
  constexpr std::size_t names_in_utf8 = 0x800;
  constexpr std::size_t first_of_1980 = 0x21;
  std::string archive;
  std::string directory;
  for (const OutputFile& file : files) {
    const std::string name = file.path.generic_string();
    const std::string sizes = field(file.bytes.size(), 4) + field(file.bytes.size(), 4);
    const std::string facts = field(version, 2) + field(names_in_utf8, 2) + field(0, 4) +
                              field(first_of_1980, 2) + field(crc32(file.bytes), 4) + sizes +
                              field(name.size(), 2) + field(0, 2);
    const std::size_t mode = file.is_program ? 0100755 : 0100644;
    directory.append("PK\1\2").append(field(made_on_unix + version, 2)).append(facts).append(field(0, 8));
    directory.append(field(mode, 2)).append(field(archive.size(), 4)).append(name);
    archive.append("PK\3\4").append(facts).append(name).append(file.bytes);
  }
  const std::string counts = field(files.size(), 2) + field(files.size(), 2);
  const std::string end =
      "PK\5\6" + field(0, 4) + counts + field(directory.size(), 4) + field(archive.size(), 4) + field(0, 2);
  return archive.append(directory).append(end);
}

}  // namespace mgu::service
