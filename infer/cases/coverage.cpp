#include "infer/cases/coverage.hpp"

#include <algorithm>
#include <cstring>
#include <tuple>

namespace mgu::infer::cases {
namespace {

// Coverage is NP-hard, so each match gets an allowance, in rows and cells made.
constexpr std::int64_t base_work = 1'000'000;
constexpr std::int64_t work_for_each_arm = 100;
constexpr std::size_t max_depth = 1'000;

std::uint64_t bits_of(double value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

}  // namespace

bool Coverage::explore(std::span<Arm> arms) {
  arms_ = arms;
  cells_.assign(1, {Patterns::any, 0, true});
  rows_.clear();
  path_.clear();
  missing_.reset();
  work_left_ = base_work + work_for_each_arm * static_cast<std::int64_t>(arms.size());
  for (std::uint32_t arm = 0; arm < arms.size(); ++arm) rows_.push_back({prepend(arms[arm].pattern, 0), arm});
  descend(0);
  return work_left_ >= 0;
}

// The matrix is the rows from `first_row` on, and is gone afterwards.
void Coverage::descend(std::size_t first_row) {
  if (path_.size() > max_depth) work_left_ = -1;
  if (work_left_ < 0 || settle(first_row)) return rows_.resize(first_row);

  const std::size_t first_cell = cells_.size();
  const std::size_t begin = rows_.size();
  for (std::size_t index = first_row; index < begin; ++index) {
    const Cell cell = cells_[rows_[index].cell];
    add_alternatives(cell.pattern, cell.next, rows_[index].arm);
  }
  const std::size_t end = rows_.size();
  work_left_ -= static_cast<std::int64_t>(end - begin);

  // Rows with one constructor come together, and those with none go last. Each group keeps the arms' order.
  const auto order = [&](Row row) {
    return std::tuple(head_of(row).form == Form::Any, head_of(row).key(), row.arm);
  };
  std::sort(rows_.begin() + static_cast<std::ptrdiff_t>(begin), rows_.end(),
            [&](Row left, Row right) { return order(left) < order(right); });
  std::size_t others = end;
  while (others > begin && head_of(rows_[others - 1]).form == Form::Any) --others;

  std::size_t count = 0;
  for (std::size_t group = begin, next = begin; group < others && work_left_ >= 0; group = next, ++count) {
    const Head head = head_of(rows_[group]);
    while (next < others && head_of(rows_[next]).key() == head.key()) ++next;
    const std::size_t cells = cells_.size();
    specialise(head, {group, next}, {others, end});
    path_.push_back({head});
    descend(end);
    path_.pop_back();
    cells_.resize(cells);
  }
  if (const auto head = unnamed_head({begin, others}, count)) {
    specialise({}, {}, {others, end});
    path_.push_back({*head, false});
    descend(end);
    path_.pop_back();
  }
  rows_.resize(first_row);
  cells_.resize(first_cell);
}

// True when the columns no longer matter. Also drops the rows below one that takes every value.
bool Coverage::settle(std::size_t first_row) {
  bool all_take_any = true;
  for (std::size_t index = first_row; index < rows_.size(); ++index) {
    Arm& arm = arms_[rows_[index].arm];
    if (!cells_[rows_[index].cell].is_all_any) {
      all_take_any = false;
      continue;
    }
    if (all_take_any) arm.is_reached = true;
    if (arm.is_guarded) continue;
    rows_.resize(index + 1);
    return all_take_any;
  }
  if (all_take_any && !missing_) missing_ = path_;
  return all_take_any;
}

void Coverage::add_alternatives(PatternId pattern, std::uint32_t rest, std::uint32_t arm) {
  // A long chain of alternatives leans to the left, so that side is the loop.
  for (; patterns_.head(pattern).form == Form::Or; pattern = patterns_.parts(pattern).front()) {
    if (patterns_.parts(pattern).empty()) return;
    for (const PatternId part : patterns_.parts(pattern).subspan(1)) add_alternatives(part, rest, arm);
  }
  rows_.push_back({prepend(pattern, rest), arm});
}

// Pushes S(head): the first pattern of each row gives way to its parts, or to as many wildcards.
void Coverage::specialise(const Head& head, Rows named, Rows others) {
  while (named.begin < named.end || others.begin < others.end) {
    const bool is_named = others.begin == others.end ||
                          (named.begin < named.end && rows_[named.begin].arm <= rows_[others.begin].arm);
    const Row row = rows_[is_named ? named.begin++ : others.begin++];
    const PatternId pattern = cells_[row.cell].pattern;
    std::uint32_t rest = cells_[row.cell].next;
    for (std::size_t index = head.arity; index-- > 0;)
      rest = prepend(is_named ? patterns_.parts(pattern)[index] : Patterns::any, rest);
    rows_.push_back({rest, row.arm});
    work_left_ -= 1 + head.arity;
  }
}

// A constructor that is not among the `count` that the sorted rows start with, if their type has one.
std::optional<Head> Coverage::unnamed_head(Rows named, std::size_t count) const {
  if (count == 0) return Head{};
  const std::span rows = std::span(rows_).subspan(named.begin, named.end - named.begin);
  const auto is_named = [&](const Head& head) {
    const auto found = std::partition_point(rows.begin(), rows.end(),
                                            [&](Row row) { return head_of(row).key() < head.key(); });
    return found != rows.end() && head_of(*found).key() == head.key();
  };
  const Head first = head_of(rows.front());
  const auto search = [&](std::size_t size, auto nth) -> std::optional<Head> {
    for (std::uint32_t index = 0; count < size && index < size; ++index) {
      if (const Head head = nth(index); !is_named(head)) return head;
    }
    return std::nullopt;
  };
  const std::size_t endless = count + 1;
  switch (first.form) {
    case Form::Unit:
    case Form::Tuple:
    case Form::Record:
    case Form::Lazy: return std::nullopt;
    case Form::Bool: return search(2, [](std::uint32_t n) { return Head{Form::Bool, 0, n}; });
    case Form::List: return search(2, [](std::uint32_t n) { return Head{Form::List, 2 * n}; });
    case Form::Char: return search(256, [](std::uint32_t n) { return Head{Form::Char, 0, ('a' + n) % 256}; });
    case Form::Array: return search(endless, [](std::uint32_t n) { return Head{Form::Array, n}; });
    case Form::Int: return search(endless, [](std::uint32_t n) { return Head{Form::Int, 0, n}; });
    case Form::Float:
      return search(endless, [](std::uint32_t n) { return Head{Form::Float, 0, bits_of(n)}; });
    case Form::Variant:
      return search(types_[first.type].constructors.size(), [&](std::uint32_t n) {
        const Constructor& constructor = types_[types_[first.type].constructors[n]];
        return Head{Form::Variant, std::min(constructor.arity, 1U),
                    static_cast<std::uint64_t>(constructor.name)};
      });
    case Form::String: return Head{Form::String};
    case Form::Exception:
    case Form::Any:
    case Form::Or: break;
  }
  return Head{};
}

std::uint32_t Coverage::prepend(PatternId pattern, std::uint32_t rest) {
  cells_.push_back({pattern, rest, pattern == Patterns::any && cells_[rest].is_all_any});
  return static_cast<std::uint32_t>(cells_.size() - 1);
}

}  // namespace mgu::infer::cases
