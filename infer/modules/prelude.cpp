#include "infer/modules/prelude.hpp"

namespace mgu::infer {
namespace {

struct File {
  std::string_view name;
  std::string_view text;
};

// Only the build knows how many there are.
constexpr File files[] = {
#include "prelude_files.inc"
};

}  // namespace

std::optional<std::string_view> prelude_file(std::string_view name) {
  for (const File& file : files) {
    if (file.name == name) return file.text;
  }
  return std::nullopt;
}

std::vector<std::string_view> lacking_members(std::string_view module) {
  std::vector<std::string_view> members;
  for (std::string_view rest = prelude_file("lacking.txt").value_or(""); !rest.empty();) {
    const std::string_view path = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(rest.size(), path.size() + 1));
    const std::size_t dot = path.rfind('.');
    if (path.substr(0, dot == std::string_view::npos ? 0 : dot) == module)
      members.push_back(path.substr(dot + 1));
  }
  return members;
}

std::vector<std::string> prelude_modules() {
  std::vector<std::string> modules;
  for (const File& file : files) {
    if (!file.name.ends_with(".mli")) continue;
    std::string& name = modules.emplace_back(file.name.substr(0, file.name.find('.')));
    name[0] = static_cast<char>(name[0] - 'a' + 'A');
  }
  return modules;
}

}  // namespace mgu::infer
