#include "teach/sheet/random.hpp"
#include "tests/catch.hpp"
#include "tests/fuzz/roster.hpp"

namespace mgu::teach {

TEST_CASE("a garbled roster is read or refused") {
  Random random(1, "");
  for (int attempt = 0; attempt < 1'000; ++attempt) {
    std::string text = "Name,ID,Email\n\"Roe, Pat\",11,p@example.org\n王 Zoé,12,z@example.org\n";
    for (int edits = random.between(1, 4); edits > 0; --edits) {
      const std::size_t place = random.index(text.size() + 1);
      const std::size_t length = random.index(8);
      text.replace(place, length,
                   random.pick({"", "\"", ",", ";", "\t", "\n", "#", "../", "=\"", " ", "علي", "\\u-9", "\\'",
                                "{", "}", "\xFF"}));
    }
    CAPTURE(text);
    REQUIRE_NOTHROW(fuzz::roster(text));
  }
}

}  // namespace mgu::teach
