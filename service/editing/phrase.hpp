// Gathers lines into a phrase. `;;` always ends one, but few should have to type it.
#pragma once

#include <string>
#include <string_view>

#include "lang/parse/parse.hpp"

namespace mgu::service {

class Phrase {
 public:
  explicit Phrase(lang::Dialect dialect) : dialect_(dialect) {}

  [[nodiscard]] bool empty() const { return lines_ == 0; }
  [[nodiscard]] std::size_t lines() const { return lines_; }
  void add(std::string_view line);
  // The text so far, which leaves the phrase empty.
  std::string take();

  // Whether to check it now. If `next_is_at_hand`, it costs nothing to see whether that line belongs to it.
  [[nodiscard]] bool is_finished(bool next_is_at_hand) const;
  // Whether the line starts something new, so that the phrase is to be checked without it.
  [[nodiscard]] bool ends_before(std::string_view line) const;

 private:
  [[nodiscard]] bool can_stand_alone() const;
  [[nodiscard]] bool invites_more() const;

  lang::Dialect dialect_;
  std::string text_;
  std::size_t lines_ = 0;
  bool has_terminator_ = false;
};

}  // namespace mgu::service
