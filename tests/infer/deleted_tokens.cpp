// One token is deleted from a well-typed program. The definitions that do not depend on the broken one must
// keep their types. `infer_tests '[share]' -s` prints the share for a larger sample.
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "infer/session.hpp"
#include "lang/lex/lexer.hpp"
#include "lang/parse/recovery/defined_names.hpp"
#include "tests/catch.hpp"

namespace mgu::infer {
namespace {

struct WrittenItem {
  std::vector<lang::Token> tokens;
  lang::DefinedNames defined;
};

struct CourseProgram {
  lang::SourcePtr source;
  std::vector<WrittenItem> items;
  std::map<std::string, std::string> types;
};

Report checked(std::string text) {
  return Session({.dialect = lang::Dialect::OCaml})
      .check(std::make_shared<const lang::Source>("a.ml", std::move(text)));
}

// Each `val` of a signature, by its name. Weak variables lose their numbers, which run through the whole
// file.
std::map<std::string, std::string> values_in(std::string signature) {
  constexpr std::string_view weak = "'_weak";
  for (std::size_t at = signature.find(weak); at != std::string::npos; at = signature.find(weak, at)) {
    at += weak.size();
    signature.erase(at, signature.find_first_not_of("0123456789", at) - at);
  }
  std::map<std::string, std::string> values;
  std::string* entry = nullptr;
  for (std::size_t begin = 0; begin < signature.size();) {
    const std::string line = signature.substr(begin, signature.find('\n', begin) - begin);
    if (!line.starts_with(' '))
      entry = line.starts_with("val ") ? &values[line.substr(4, line.find(" :") - 4)] : nullptr;
    if (entry != nullptr) *entry += line;
    begin += line.size() + 1;
  }
  return values;
}

std::vector<CourseProgram> course_programs() {
  std::set<std::string> paths;
  for (const auto& file : std::filesystem::directory_iterator(MGU_SOURCE_DIR "/tests/oracle/programs"))
    paths.insert(file.path().string());
  std::vector<CourseProgram> programs;
  for (const std::string& path : paths) {
    CourseProgram& each = programs.emplace_back();
    each.source = std::make_shared<const lang::Source>(path, lang::read_file(path));
    const Report report = checked(std::string(each.source->text()));
    REQUIRE(report.ok());
    each.types = values_in(report.signature);
    lang::Names names;
    const lang::Tree tree =
        lang::parse(each.source, names, lang::Dialect::OCaml, lang::Entry::Implementation).tree;
    for (const lang::NodeId item : tree.children(tree.root)) {
      const std::vector<lang::Token> tokens = tokens_in(*each.source, lang::Dialect::OCaml, tree[item].span);
      each.items.push_back({tokens, names_defined_by(*each.source, tokens)});
    }
  }
  return programs;
}

// The values whose definitions mention nothing that comes from the broken item, even indirectly. Each has
// `true` if its type may still rest on that item: it has no parameter, so the type may be weak, and a spoiled
// item uses it.
std::map<std::string, bool> independent_values(const CourseProgram& whole, std::size_t broken) {
  std::set<std::string> spoiled;
  std::set<std::string> without_parameters;
  std::map<std::string, bool> independent;
  bool all_spoiled = false;
  for (std::size_t index = 0; index < whole.items.size(); ++index) {
    const WrittenItem& item = whole.items[index];
    const auto is_spoiled = [&](lang::Token token) {
      return spoiled.contains(std::string(whole.source->text(token.span)));
    };
    const bool depends =
        index == broken || all_spoiled || std::any_of(item.tokens.begin(), item.tokens.end(), is_spoiled);
    all_spoiled = all_spoiled || (depends && item.defined.anything);
    for (const lang::Token token : item.tokens) {
      const auto used = independent.find(std::string(whole.source->text(token.span)));
      if (depends && used != independent.end() && without_parameters.contains(used->first))
        used->second = true;
    }
    for (const lang::DefinedName& name : item.defined.names) {
      if (whole.source->text().substr(name.span.end).starts_with(" =")) without_parameters.insert(name.text);
      if (depends) spoiled.insert(name.text);
      if (name.sort != lang::NameSort::Value) continue;
      independent.erase(name.text);
      if (!depends && whole.types.contains(name.text)) independent[name.text] = false;
    }
  }
  return independent;
}

struct Tally {
  int definitions = 0;
  int kept = 0;
  std::string losses;  // other than of a weak type, or by deleting the keyword that starts an item
};

Tally delete_tokens(int samples) {
  const std::vector<CourseProgram> programs = course_programs();
  std::mt19937 random(11);  // NOLINT(cert-msc51-cpp): the sample is the same on each run
  Tally tally;
  for (int sample = 0; sample < samples; ++sample) {
    const CourseProgram& whole = programs[random() % programs.size()];
    std::vector<std::pair<std::size_t, lang::Span>> places;
    for (std::size_t item = 0; item < whole.items.size(); ++item) {
      for (const lang::Token token : whole.items[item].tokens) places.emplace_back(item, token.span);
    }
    const auto [broken, span] = places[random() % places.size()];
    std::string text(whole.source->text());
    text.replace(span.begin, span.end - span.begin, " ");

    std::map<std::string, std::string> types = values_in(checked(text).signature);
    for (const auto& [name, may_be_weak] : independent_values(whole, broken)) {
      ++tally.definitions;
      if (types[name] == whole.types.at(name)) {
        ++tally.kept;
      } else if (!may_be_weak && span != whole.items[broken].tokens.front().span) {
        tally.losses += fmt::format("{} without the `{}` of {}:{}\n", name, whole.source->text(span),
                                    whole.source->name(), whole.source->position(span.begin).line);
      }
    }
  }
  return tally;
}

// Without its `let`, a definition may parse as a part of the one before, and so spoil that one too.
void check_share(int samples) {
  const Tally tally = delete_tokens(samples);
  INFO(tally.kept << " of " << tally.definitions << " keep their types\n" << tally.losses);
  CHECK(tally.definitions > samples);
  CHECK(tally.losses.empty());
}

TEST_CASE("a deleted token costs no independent definition its type") { check_share(80); }
TEST_CASE("the share of types that outlive a deleted token", "[.][share]") { check_share(400); }

}  // namespace
}  // namespace mgu::infer
