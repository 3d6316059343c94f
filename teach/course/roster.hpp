// The list of a class: one name a line, or a table as a course's site exports it.
#pragma once

#include "teach/sheet.hpp"

namespace mgu::teach {

// Each is a heading, or a number from 1. Left empty, it is found by the usual headings.
struct RosterColumns {
  std::string name{};  // several may be joined with +
  std::string id{};
  std::string email{};
};

struct Roster {
  struct Entry {
    Student student;
    std::string file_stem;  // fit for any file system, and no other entry's in any case
  };
  std::vector<Entry> entries;
  std::string reading;  // which columns were taken; empty for a plain list
};

// Throws a `Refusal` that names the line at fault.
Roster read_roster(const lang::Source& source, const RosterColumns& columns = {});

}  // namespace mgu::teach
