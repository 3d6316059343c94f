#include "teach/course/matching.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "teach/text.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {
namespace {

// Sites drop accents, and macOS writes them as characters of their own.
std::vector<std::string> folded_words(std::string_view text) {
  constexpr std::string_view from_a_grave =
      "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty";
  std::vector<std::string> words(1);
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t character = unify::take_character(text);
    const bool is_accent = character >= 0x300 && character < 0x370;
    if (character >= U'À' && character <= U'ÿ') {
      words.back() += from_a_grave[character - U'À'];
    } else if (character > U'ÿ' || is_ascii_letter(before.front()) ||
               (character >= '0' && character <= '9')) {
      if (!is_accent) words.back() += lowered(before.substr(0, before.size() - text.size()));
    } else if (character != '\'' && !words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

std::string_view stem_of(std::string_view path) {
  path.remove_prefix(path.rfind('/') + 1);
  return path.substr(0, path.rfind('.'));
}

std::string whose(const Original& original) {
  const Student& student = original.sheet.student;
  if (student.name.empty()) return std::string(stem_of(original.path));
  return student.id.empty() ? student.name : fmt::format("{} ({})", student.name, student.id);
}

// Canvas runs the words of a name together, the last one first.
bool has_name(const std::vector<std::string>& words, std::vector<std::string> name) {
  const auto has = [&](const std::string& word) {
    return std::find(words.begin(), words.end(), word) != words.end();
  };
  if (!name.empty() && std::all_of(name.begin(), name.end(), has)) return true;
  for (std::size_t turn = 0; turn < name.size(); ++turn) {
    if (has(fmt::format("{}", fmt::join(name, "")))) return true;
    std::rotate(name.begin(), name.begin() + 1, name.end());
  }
  return false;
}

}  // namespace

OwnerFinder::OwnerFinder(std::span<const Original> originals) : originals_(originals) {
  for (const Original& original : originals) {
    const std::string& name = original.sheet.student.name;
    names_.push_back(folded_words(name.empty() ? stem_of(original.path) : name));
    for (const Problem& problem : original.sheet.problems) by_question_[gist_of(problem)].insert(&original);
  }
}

// Those that share the most problems with it, if that is half of them.
OwnerFinder::Candidates OwnerFinder::by_problems(const Sheet& returned) const {
  std::map<const Original*, std::size_t> shared;
  std::set<std::string> questions;
  for (const Problem& problem : returned.problems) {
    if (problem.fault.empty()) questions.insert(gist_of(problem));
  }
  std::size_t most = 0;
  for (const std::string& question : questions) {
    const auto found = by_question_.find(question);
    if (found == by_question_.end()) continue;
    for (const Original* original : found->second) most = std::max(most, ++shared[original]);
  }
  Candidates best;
  for (const auto& [original, count] : shared) {
    if (count == most && 2 * count >= questions.size()) best.insert(original);
  }
  return best;
}

OwnerFinder::Candidates OwnerFinder::by_header(const Student& student) const {
  Candidates by_id;
  Candidates by_name;
  const std::vector<std::string> words = folded_words(student.name);
  for (std::size_t index = 0; index < originals_.size(); ++index) {
    const Student& set_for = originals_[index].sheet.student;
    if (!student.id.empty() && student.id == set_for.id) by_id.insert(&originals_[index]);
    if (!words.empty() &&
        std::is_permutation(words.begin(), words.end(), names_[index].begin(), names_[index].end()))
      by_name.insert(&originals_[index]);
  }
  return by_id.empty() ? by_name : by_id;
}

OwnerFinder::Candidates OwnerFinder::by_file_name(std::string_view path) const {
  Candidates found;
  for (const Original& original : originals_) {
    if (stem_of(original.path) == stem_of(path)) found.insert(&original);
  }
  return found;
}

OwnerFinder::Candidates OwnerFinder::by_words_in(std::string_view path) const {
  constexpr std::size_t shortest_telling_id = 4;  // sites put numbers of their own in a name
  const std::vector<std::string> words = folded_words(path);
  Candidates by_name;
  Candidates by_both;
  for (std::size_t index = 0; index < originals_.size(); ++index) {
    const std::string& id = originals_[index].sheet.student.id;
    const bool has_id = !id.empty() && has_name(words, folded_words(id));
    const bool is_named = has_name(words, names_[index]);
    if (is_named || (has_id && id.size() >= shortest_telling_id)) by_name.insert(&originals_[index]);
    if (is_named && has_id) by_both.insert(&originals_[index]);
  }
  return by_both.empty() ? by_name : by_both;
}

Owner OwnerFinder::owner_of(std::string_view path, const Sheet& returned) const {
  struct Evidence {
    Candidates candidates;
    int weight;
    std::string_view what;
  };
  const Candidates same_name = by_file_name(path);
  const std::array<Evidence, 3> all{
      {{by_problems(returned), 4, "its problems are those of"},
       {by_header(returned.student), 3, "its header names"},
       {same_name.empty() ? by_words_in(path) : same_name, 2, "its path names"}}};
  std::map<const Original*, int> votes;
  int most = 0;
  for (const Evidence& evidence : all) {
    for (const Original* candidate : evidence.candidates)
      most = std::max(most, votes[candidate] += evidence.weight);
  }
  std::erase_if(votes, [&](const auto& entry) { return entry.second < most; });
  if (votes.empty()) return {nullptr, "no original has the problems, the student or the name of this sheet"};
  if (votes.size() > 1) {
    return {nullptr, fmt::format("no original can be chosen: this sheet fits {} and {} alike",
                                 whose(*votes.begin()->first), whose(*votes.rbegin()->first))};
  }

  const Original* best = votes.begin()->first;
  const auto doubtful = [&](std::string_view why) {
    return Owner{best, fmt::format("doubtful match: taken for the sheet of {}, but {}", whose(*best), why)};
  };
  for (const auto& [candidates, weight, what] : all) {
    if (!candidates.empty() && !candidates.contains(best))
      return doubtful(fmt::format("{} {}", what, whose(**candidates.begin())));
  }
  return all[0].candidates.empty() && same_name.empty() ? doubtful("it does not have that sheet's problems")
                                                        : Owner{best};
}

}  // namespace mgu::teach
