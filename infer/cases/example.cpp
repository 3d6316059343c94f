#include "infer/cases/example.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstring>
#include <vector>

namespace mgu::infer::cases {
namespace {

// How tightly a pattern holds together, loosest first.
enum class Tightness : std::uint8_t { Cons, Application, Atom };

struct Written {
  std::string text = "_";
  Tightness tightness = Tightness::Atom;

  [[nodiscard]] std::string at_least(Tightness wanted) const {
    return tightness >= wanted ? text : fmt::format("({})", text);
  }
};

std::string character(std::uint64_t code) {
  const bool is_plain = code >= ' ' && code <= '~' && code != '\'' && code != '\\';
  return is_plain ? fmt::format("'{}'", static_cast<char>(code)) : fmt::format("'\\{:03}'", code);
}

std::string floating(std::uint64_t bits) {
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  const std::string text = fmt::format("{}", value);
  return text.find_first_of(".e") == std::string::npos ? text + '.' : text;
}

struct ExampleWriter {
  World& world;
  const Patterns& patterns;
  std::span<const Choice> rest;

  Written next() {
    if (rest.empty()) return {};
    const auto [head, has_parts] = rest.front();
    rest = rest.subspan(1);
    std::vector<Written> parts(head.arity);
    if (has_parts) std::generate(parts.begin(), parts.end(), [&] { return next(); });
    switch (head.form) {
      case Form::Unit: return {"()"};
      case Form::Bool: return {head.tag != 0 ? "true" : "false"};
      case Form::Int: return number(fmt::to_string(static_cast<std::int64_t>(head.tag)));
      case Form::Float: return number(floating(head.tag));
      case Form::Char: return {character(head.tag)};
      case Form::String: return {quoted(has_parts ? patterns.string(head.tag) : unnamed_string())};
      case Form::Tuple: return {fmt::format("({})", joined(parts, ", "))};
      case Form::Array: return {fmt::format("[|{}|]", joined(parts, "; "))};
      case Form::Record: return record(head.type, parts);
      case Form::List: return parts.empty() ? Written{"[]"} : cons(parts[0], parts[1]);
      case Form::Lazy: return applied("lazy", parts);
      case Form::Variant: return applied(world.names.text(Name{static_cast<std::uint32_t>(head.tag)}), parts);
      case Form::Exception:
        return applied(
            world.names.text(world.types[ConstructorId{static_cast<std::uint32_t>(head.tag)}].name), parts);
      case Form::Any:
      case Form::Or: break;
    }
    return {};
  }

  static Written number(const std::string& text) {
    return {text, text.starts_with('-') ? Tightness::Application : Tightness::Atom};
  }

  static std::string quoted(std::string_view bytes) {
    std::string text = "\"";
    for (const char c : bytes) {
      const auto code = static_cast<unsigned char>(c);
      const bool is_plain = code >= ' ' && code <= '~' && c != '"' && c != '\\';
      text += is_plain ? std::string(1, c) : fmt::format("\\{:03}", code);
    }
    return text + '"';
  }

  [[nodiscard]] std::string unnamed_string() const {
    std::string value;
    while (patterns.has_string(value)) value += '*';
    return value;
  }

  static std::string joined(const std::vector<Written>& parts, std::string_view separator) {
    std::vector<std::string_view> texts;
    texts.reserve(parts.size());
    for (const Written& part : parts) texts.emplace_back(part.text);
    return fmt::to_string(fmt::join(texts, separator));
  }

  static Written applied(std::string_view name, const std::vector<Written>& parts) {
    if (parts.empty()) return {std::string(name)};
    return {fmt::format("{} {}", name, parts[0].at_least(Tightness::Atom)), Tightness::Application};
  }

  static Written cons(const Written& head, const Written& tail) {
    if (tail.text == "[]") return {fmt::format("[{}]", head.text)};
    if (tail.tightness == Tightness::Atom && tail.text.starts_with('['))
      return {fmt::format("[{}; {}", head.text, tail.text.substr(1))};
    return {fmt::format("{} :: {}", head.at_least(Tightness::Application), tail.text), Tightness::Cons};
  }

  [[nodiscard]] Written record(TypeId type, const std::vector<Written>& parts) const {
    std::vector<std::string> fields;
    for (std::size_t index = 0; index < parts.size(); ++index) {
      const Name name = world.types[world.types[type].fields[index]].name;
      if (parts[index].text != "_")
        fields.push_back(fmt::format("{} = {}", world.names.text(name), parts[index].text));
    }
    if (fields.empty()) return {};
    return {fmt::format("{{{}{}}}", fmt::join(fields, "; "), fields.size() < parts.size() ? "; _" : "")};
  }
};

}  // namespace

std::string write_example(World& world, const Patterns& patterns, const Example& example) {
  return ExampleWriter{world, patterns, example}.next().text;
}

}  // namespace mgu::infer::cases
