#include "infer/types/member_table.hpp"

#include <random>

#include "infer/types/types.hpp"
#include "tests/catch.hpp"

TEST_CASE("a table of members finds what a search from its end does, as it grows and shrinks") {
  using namespace mgu::infer;
  std::mt19937 random(1);
  const auto below = [&](std::uint32_t limit) { return static_cast<std::uint32_t>(random() % limit); };
  const auto any_field = [&] { return Field{Name{below(40)}, TypeId{below(40)}, false, no_type}; };
  MemberTable<FieldId, Field> table;
  for (int step = 0; step < 4000; ++step) {
    if (table.size() > 0 && below(3) == 0) {
      table.pop_back();
    } else {
      table.push_back(any_field());
    }
    const Field wanted = any_field();
    std::optional<FieldId> newest;
    for (std::uint32_t index = 0; index < table.size(); ++index) {
      const Field& field = table[FieldId{index}];
      if (field.name == wanted.name && field.owner == wanted.owner) newest = FieldId{index};
    }
    REQUIRE(table.find(wanted.owner, wanted.name) == newest);
  }
}
