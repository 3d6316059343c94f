// The target for a class's files: the input is a roster, and also a returned file in RTF.
#pragma once

#include <set>
#include <stdexcept>

#include "teach/course/matching.hpp"
#include "teach/course/rich_text.hpp"
#include "teach/course/roster.hpp"
#include "teach/sheet/names_in_latex.hpp"
#include "teach/text.hpp"

namespace mgu::fuzz {

inline void roster(std::string_view input) {
  const auto promise = [](bool holds, const char* what) {
    if (!holds) throw std::logic_error(what);
  };
  const auto read_back = [](std::string text) {
    return teach::read_sheet(std::make_shared<const lang::Source>("input", std::move(text)));
  };
  const teach::RosterColumns chosen{.name = "2+1", .id = "3"};
  try {
    const teach::Sheet returned = read_back(teach::plain_text_of(input));
    const teach::Roster read = teach::read_roster(lang::Source("input", std::string(input)),
                                                  input.size() % 4 == 0 ? chosen : teach::RosterColumns());
    std::set<std::string> stems;
    std::vector<teach::Original> originals;
    for (const auto& [student, stem] : read.entries) {
      promise(stems.insert(teach::lowered(stem)).second, "each student has a file of their own");
      promise(!stem.starts_with('.') && stem.find_first_of("/\\\n") == std::string::npos,
              "it lies in the folder");
      promise(teach::latex_name(student.name).find('\n') == std::string::npos, "a name is one line of LaTeX");
      originals.push_back(
          {stem + ".txt", read_back(teach::render({.student = student}, teach::Answers::Blank, {}))});
      promise(originals.back().sheet.problems.empty(), "no name adds a problem to a sheet");
    }
    const teach::OwnerFinder finder(originals);
    const teach::Owner owner = finder.owner_of(input.substr(0, 40), returned);
    promise(owner.original != nullptr || !owner.doubt.empty(), "a file without an owner is told why");
  } catch (const lang::Refusal& refusal) {
    promise(!refusal.diagnostic.message.empty(), "a refusal names its cause");
  }
}

}  // namespace mgu::fuzz
