// Interned names. Equal text gives the same small number, so a scope can be an array.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lang/text/text_key.hpp"

namespace mgu::lang {

enum class Name : std::uint32_t {};
inline constexpr Name no_name{0};  // its text is empty

class Names {
 public:
  struct Entry {
    std::string_view text;
    Name qualifier;
    Name base;
    Name functor = no_name;
    Name argument = no_name;
  };

  Names();

  // Keeps a copy of the text, which stays where it is for as long as the table lives.
  Name intern(std::string_view text);
  // The path `qualifier.base`, such as List.map or Random.State.t, as one name.
  Name qualify(Name qualifier, Name base);
  // The path `functor(argument)`, such as the Set.Make(Int) that qualifies Set.Make(Int).t.
  Name apply(Name functor, Name argument);
  // Takes the next entries of another table. `translations` has our name for each of its earlier ones, and
  // gains these.
  void adopt(std::span<const Entry> entries, std::vector<Name>& translations);

  [[nodiscard]] std::string_view text(Name name) const { return at(name).text; }
  // `no_name` for a name that is not a path.
  [[nodiscard]] Name qualifier(Name name) const { return at(name).qualifier; }
  // The last part of a path, or the name itself.
  [[nodiscard]] Name base(Name name) const { return at(name).base; }
  // The two sides of a name made by `apply`, which has no qualifier. `no_name` for any other.
  [[nodiscard]] Name functor(Name name) const { return at(name).functor; }
  [[nodiscard]] Name argument(Name name) const { return at(name).argument; }
  [[nodiscard]] std::size_t size() const { return entries_.size(); }
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }

 private:
  [[nodiscard]] const Entry& at(Name name) const { return entries_[static_cast<std::size_t>(name)]; }

  Name add(std::string_view text, std::size_t free_slot);
  std::string_view keep(std::string_view text);
  void grow();

  // An open-addressed hash table. `no_name` marks a free slot.
  struct Slot {
    TextKey key;
    Name name = no_name;
  };

  std::vector<Entry> entries_;
  std::vector<Slot> slots_;
  std::vector<std::shared_ptr<std::string>> blocks_;  // shared with copies of the table
};

}  // namespace mgu::lang
