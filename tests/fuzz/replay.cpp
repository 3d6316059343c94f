// Runs each input that once broke a target: findings/TARGET/NAME.
#include <filesystem>

#include "lang/text/source.hpp"
#include "tests/catch.hpp"
#include "tests/fuzz/targets.hpp"

TEST_CASE("what random inputs found stays mended") {
  int replayed = 0;
  for (const auto& file :
       std::filesystem::recursive_directory_iterator(MGU_SOURCE_DIR "/tests/fuzz/findings")) {
    if (!file.is_regular_file()) continue;
    CAPTURE(file.path().string());
    const std::string target = file.path().parent_path().filename().string();
    CHECK_NOTHROW(mgu::fuzz::run_target(target, mgu::lang::read_file(file.path().string())));
    ++replayed;
  }
  CHECK(replayed > 0);
}
