#include "teach/course/roster.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <set>

#include "teach/course/table.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using Headings = std::initializer_list<std::string_view>;
using Cells = std::vector<std::string>;

constexpr std::size_t max_students = 10'000;
constexpr std::size_t max_name_bytes = 200;
constexpr std::string_view unfit_for_files = "/\\:*?\"<>|\t";

// Where the facts about a student stand.
struct Layout {
  std::vector<std::size_t> name;
  std::optional<std::size_t> id;
  std::optional<std::size_t> email;

  [[nodiscard]] bool is_empty() const { return name.empty() && !id && !email; }
};

// "E-mail address" and "email_address" are one heading.
std::string heading_key(std::string_view heading) {
  std::string key = lowered(heading);
  std::erase_if(key,
                [](char byte) { return std::string_view(" _-.()#").find(byte) != std::string_view::npos; });
  return key;
}

// The first of the headings that is there.
std::optional<std::size_t> column_headed(const Cells& header, Headings headings) {
  for (const std::string_view heading : headings) {
    for (std::size_t index = 0; index < header.size(); ++index) {
      if (heading_key(header[index]) == heading) return index;
    }
  }
  return std::nullopt;
}

Layout usual_layout(const Cells& header) {
  Layout layout;
  const auto given = column_headed(
      header, {"firstname", "givenname", "givennames", "first", "forename", "vorname", "prénom"});
  const auto family =
      column_headed(header, {"lastname", "surname", "familyname", "last", "nachname", "nom", "name"});
  const auto whole =
      column_headed(header, {"fullname", "studentname", "student", "name", "names", "displayname"});
  if (given && family && (!whole || whole == family)) {
    layout.name = {*given, *family};
  } else if (const auto only = whole ? whole : family ? family : given) {
    layout.name = {*only};
  }
  layout.id = column_headed(
      header, {"id", "studentid", "sid", "idnumber", "studentnumber", "studentno", "sisuserid", "uin",
               "orgdefinedid", "matrikelnummer", "userid", "netid", "username", "login", "uid"});
  layout.email = column_headed(header, {"email", "emailaddress", "studentemail", "mail"});
  if (!layout.email) layout.email = column_headed(header, {"sisloginid", "uid", "username"});
  return layout;
}

bool is_number_or_address(std::string_view cell) {
  return cell.find('@') != std::string_view::npos ||
         (!cell.empty() && cell.find_first_not_of("0123456789") == std::string_view::npos);
}

// "Roe, Pat" is a name, but "Roe,11" is a row.
bool is_row(std::string_view line) {
  if (line.find_first_of("\t;") != std::string_view::npos) return true;
  const std::vector<TableRow> rows = read_table(line, ',');
  if (rows.empty() || rows[0].cells.size() < 2) return false;
  return line.find(", ") == std::string_view::npos ||
         std::any_of(rows[0].cells.begin(), rows[0].cells.end(), is_number_or_address);
}

std::string file_stem_of(const Student& student) {
  const std::string tag = !student.id.empty() ? student.id : student.email.substr(0, student.email.find('@'));
  const bool is_named_apart = !tag.empty() && student.name != student.id && student.name != student.email;
  std::string stem;
  for (const char byte : is_named_apart ? fmt::format("{} {}", student.name, tag) : student.name) {
    if (byte != ' ' && byte != ',' && unfit_for_files.find(byte) == std::string_view::npos) {
      if (!stem.empty() || byte != '.') stem += byte;
    } else if (!stem.empty() && stem.back() != '_') {
      stem += '_';
    }
  }
  return stem;
}

// A spreadsheet may save the ID 1101 as 1101.0, which must not change the student's sheet.
std::string whole_id(std::string id) {
  if (id.ends_with(".0") && id.size() > 2 && id.find_first_not_of("0123456789") == id.size() - 2)
    id.resize(id.size() - 2);
  return id;
}

class RosterReader {
 public:
  RosterReader(const lang::Source& source, const RosterColumns& columns)
      : source_(source), columns_(columns) {}

  Roster read() {
    // The separator is the one that gives the header the most cells.
    std::vector<TableRow> table;
    for (const char separator : {',', ';', '\t'}) {
      std::vector<TableRow> rows = read_table(source_.text(), separator);
      rows.erase(rows.begin(), find_header(rows));
      if (!rows.empty() && (table.empty() || rows[0].cells.size() > table[0].cells.size()))
        table = std::move(rows);
    }
    if (!table.empty()) {
      read_rows(table);
    } else if (has_choices()) {
      refuse(1, "no line has the headings that were asked for");
    } else {
      read_list();
    }
    if (roster_.entries.empty())
      throw lang::Refusal(lang::DiagnosticKind::Syntax, {},
                          fmt::format("{} lists no student", source_.name()));
    return std::move(roster_);
  }

 private:
  [[nodiscard]] bool has_choices() const { return !(columns_.name + columns_.id + columns_.email).empty(); }

  // A title may stand above it.
  std::vector<TableRow>::iterator find_header(std::vector<TableRow>& rows) const {
    constexpr std::ptrdiff_t reach = 10;
    for (auto row = rows.begin(); row != rows.end() && row - rows.begin() < reach; ++row) {
      const bool is_title =
          row->cells.size() == 1 && (row != rows.begin() || (rows.size() > 1 && rows[1].cells.size() > 2));
      const std::optional<Layout> layout = layout_under(row->cells);
      if (!is_title && layout && !layout->is_empty()) return row;
    }
    return rows.end();
  }

  // Nothing if a column that was chosen is not there.
  [[nodiscard]] std::optional<Layout> layout_under(const Cells& header) const {
    bool has_all = true;
    const auto column = [&](std::string_view choice) -> std::size_t {
      std::size_t number = 0;
      const auto [end, error] = std::from_chars(choice.data(), choice.data() + choice.size(), number);
      if (end == choice.data() + choice.size() && number >= 1 && number <= header.size()) return number - 1;
      const std::optional<std::size_t> found = column_headed(header, {heading_key(choice)});
      has_all = has_all && found;
      return found.value_or(0);
    };
    Layout layout = usual_layout(header);
    if (!columns_.name.empty()) layout.name.clear();
    std::string parts = columns_.name;
    std::replace(parts.begin(), parts.end(), '+', '\n');
    for (const std::string_view part : lines_of(parts)) layout.name.push_back(column(trimmed(part)));
    if (!columns_.id.empty()) layout.id = column(columns_.id);
    if (!columns_.email.empty()) layout.email = column(columns_.email);
    return has_all ? std::optional(layout) : std::nullopt;
  }

  void read_rows(std::span<const TableRow> rows) {
    const TableRow& first = rows.front();
    const Layout layout = *layout_under(first.cells);
    const bool has_header = !usual_layout(first.cells).is_empty() ||
                            std::none_of(first.cells.begin(), first.cells.end(), is_number_or_address);
    if (has_header) describe(layout, first);
    for (const TableRow& row : rows.subspan(has_header ? 1 : 0)) {
      if (!row.is_closed) refuse(row.line, "a quote is never closed");
      if (has_header && row.cells.size() > first.cells.size())
        refuse(row.line, "there are more cells than headings; a name with a comma needs quotes");
      const auto cell = [&](std::optional<std::size_t> index) {
        return index && *index < row.cells.size() ? row.cells[*index] : "";
      };
      Student student{"", whole_id(cell(layout.id)), cell(layout.email)};
      if (student.email.find('@') == std::string::npos) student.email.clear();
      for (const std::size_t part : layout.name)
        student.name = trimmed(fmt::format("{} {}", student.name, cell(part)));
      // Canvas has rows under its header that are nobody's.
      const bool is_nobody =
          student.id.empty() && student.email.empty() && is_among(student.name, {"", "Points Possible"});
      const bool is_fence = row.cells[0].starts_with("```");
      if (is_nobody || is_fence || (has_header && row.cells == first.cells)) continue;
      if (student.name.empty()) student.name = student.key();
      add(row.line, student, file_stem_of(student));
    }
  }

  void describe(const Layout& layout, const TableRow& header) {
    std::vector<std::string> names;
    names.reserve(layout.name.size());
    for (const std::size_t part : layout.name) names.push_back(excerpt(header.cells[part]));
    std::vector<std::string> parts;
    if (!names.empty()) parts.push_back(fmt::format("names from `{}`", fmt::join(names, "` and `")));
    if (layout.id) parts.push_back(fmt::format("IDs from `{}`", excerpt(header.cells[*layout.id])));
    if (layout.email) parts.push_back(fmt::format("emails from `{}`", excerpt(header.cells[*layout.email])));
    roster_.reading = fmt::format("took {}", fmt::join(parts, ", "));
  }

  // Each name is also its file's.
  void read_list() {
    std::size_t number = 0;
    for (const std::string_view line : lines_of(source_.text())) {
      ++number;
      const std::string name(trimmed(line));
      if (name.empty() || name.starts_with('#')) continue;
      if (is_row(name))
        refuse(
            number,
            "this is a table, but no heading names the students; choose with --name-column and --id-column");
      if (name.starts_with('.') || name.find_first_of(unfit_for_files) != std::string::npos)
        refuse(number, fmt::format("`{}` cannot be the name of a file", excerpt(name)));
      add(number, {name}, name);
    }
  }

  void add(std::size_t line, const Student& student, const std::string& stem) {
    const std::string all = student.name + student.id + student.email;
    if (stem.empty() || stem.size() > max_name_bytes || lang::printable(all) != all ||
        all.find('\n') != std::string::npos)
      refuse(line, fmt::format("`{}` cannot be the name of a file", excerpt(student.name)));
    if (!keys_.insert(lowered(student.key())).second || !stems_.insert(lowered(stem)).second)
      refuse(line,
             fmt::format("`{}` is listed twice; namesakes need a column of IDs", excerpt(student.key())));
    if (roster_.entries.size() == max_students)
      refuse(line, fmt::format("the limit on a class is {} students", max_students));
    roster_.entries.push_back({student, stem});
  }

  [[noreturn]] void refuse(std::size_t line, std::string_view why) const {
    throw lang::Refusal(lang::DiagnosticKind::Syntax, {},
                        fmt::format("{}, line {}: {}", source_.name(), line, why));
  }

  const lang::Source& source_;
  const RosterColumns& columns_;
  Roster roster_;
  std::set<std::string> keys_;
  std::set<std::string> stems_;
};

}  // namespace

Roster read_roster(const lang::Source& source, const RosterColumns& columns) {
  return RosterReader(source, columns).read();
}

}  // namespace mgu::teach
