#include "teach/grade/reading/clauses.hpp"

#include <array>

#include "teach/grade/reading/wording.hpp"
#include "teach/text.hpp"

namespace mgu::teach {
namespace {

using Role = Clause::Role;

// How much of a clause is looked at to tell what it is. This keeps the work linear.
constexpr std::size_t glance = 160;

std::size_t length_of_first(std::string_view text, std::initializer_list<std::string_view> signs) {
  for (const std::string_view sign : signs) {
    if (text.starts_with(sign)) return sign.size();
  }
  return 0;
}

bool waits_for_more(std::string_view text) {
  constexpr auto signs = std::to_array<std::string_view>(
      {"->", "→", "⇒", "=>", "*", "×", ",", "=", "↦", " o", "∘", ";", ":", " is"});
  return std::any_of(signs.begin(), signs.end(), [&](std::string_view sign) { return text.ends_with(sign); });
}

bool only_announces(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  return !words.empty() && words.back() != "a" && is_prose(text) &&
         text.find_first_of("{[(=>") == std::string_view::npos &&
         std::all_of(words.begin(), words.end(), announces);
}

class ClauseCutter {
 public:
  explicit ClauseCutter(std::string_view text) : text_(text) {}

  std::vector<Clause> cut_all() {
    while (at_ < text_.size()) {
      if (text_[at_] == '\n' ? cut_at_line_end() : (depth_ == 0 || role_ == Role::Reason) && cut_here())
        continue;
      depth_ = std::max(0, depth_ + nesting_of(text_[at_++]));
    }
    cut(0, Role::Statement);
    return std::move(clauses_);
  }

 private:
  [[nodiscard]] std::string_view so_far() const { return trimmed(text_.substr(begin_, at_ - begin_)); }
  [[nodiscard]] std::string_view ahead(std::size_t skipped = 0) const {
    return text_.substr(std::min(at_ + skipped, text_.size()), glance);
  }
  [[nodiscard]] std::string_view line_ahead(std::size_t skipped) const {
    const std::string_view rest = trimmed(ahead(skipped));
    return rest.substr(0, rest.find('\n'));
  }
  [[nodiscard]] bool has_denied() const { return so_far().size() < glance && is_denial(so_far()); }

  // Ends the clause here. The next starts after `skipped` bytes.
  bool cut(std::size_t skipped, Role next) {
    if (!so_far().empty()) {
      clauses_.push_back({role_, so_far(), starts_line_});
      starts_line_ = false;
    } else if (role_ == Role::Alternative) {
      next = role_;
    }
    begin_ = at_ += skipped;
    role_ = next;
    depth_ = 0;
    return true;
  }

  bool cut_at_line_end() {
    const bool goes_on = depth_ > 0 || (waits_for_more(so_far()) && !starts_as_prose(line_ahead(1))) ||
                         length_of_first(line_ahead(1), {"->", "→", "* ", "×", ",", "o ", "∘"}) > 0;
    if (role_ != Role::Reason && goes_on && !has_denied()) return false;
    cut(1, Role::Statement);
    starts_line_ = true;
    return true;
  }

  bool cut_here() {
    const bool is_apart = at_ == 0 || blanks.find(text_[at_ - 1]) != std::string_view::npos || at_ == begin_;
    if (is_apart && (cut_at_comment() || cut_at_aside() || cut_at_word())) return true;
    return cut_at_punctuation();
  }

  bool cut_at_comment() {
    if (role_ == Role::Reason) return false;
    std::size_t length = length_of_first(ahead(), {"--", "//", "/*", "%", "—", "– "});
    if (length == 0 && !so_far().empty() && starts_as_prose(line_ahead(1)))
      length = length_of_first(ahead(), {"#", "- "});
    return length > 0 && cut(length, only_announces(so_far()) ? Role::Statement : Role::Reason);
  }

  bool cut_at_aside() {
    if (nesting_of(text_[at_]) <= 0 || text_[at_] == '{' || role_ == Role::Reason) return false;
    const std::string first = opening_word(ahead(1));
    if (waits_for_more(so_far()) || !starts_as_prose(line_ahead(1).substr(0, line_ahead(1).find(')'))))
      return false;
    if (so_far().empty() && clauses_.empty()) return false;
    std::size_t end = at_ + 1;
    for (int depth = 1; end < text_.size() && (depth += nesting_of(text_[end])) > 0;) ++end;
    const bool is_alternative = opens_alternative(first) || first == "maybe";
    cut(1 + (is_alternative ? first.size() : 0), is_alternative ? Role::Alternative : Role::Reason);
    at_ = end;
    return cut(end < text_.size() ? 1 : 0, Role::Statement);
  }

  bool cut_at_word() {
    const std::string word = opening_word(ahead());
    const std::string_view after = ahead(word.size());
    if (word.empty() || after.find_first_of("(_0123456789") == 0) return false;
    // Haskell's `Maybe` is a type.
    const bool is_doubt = ahead().starts_with("maybe ") && so_far().empty() && !clauses_.empty();
    if (opens_alternative(word) || is_doubt) {
      const bool is_within_reason = role_ == Role::Reason && !so_far().ends_with(',') && !so_far().empty() &&
                                    !is_among(opening_word(trimmed(after)), {"maybe", "perhaps", "else"}) &&
                                    !is_denial(opening_word(trimmed(after)));
      return !is_within_reason && cut(word.size(), Role::Alternative);
    }
    if (opens_conclusion(word) || is_among(word, {"but", "however"}))
      return !so_far().empty() && cut(0, Role::Statement);
    if (role_ == Role::Reason || so_far().size() > 16 * glance) return false;
    if (opens_reason(word) || ahead().starts_with("i.e") || ahead().starts_with("e.g"))
      return !only_announces(so_far()) && !(word == "with" && is_prose(so_far())) && cut(0, Role::Reason);
    if (word == "forall" && so_far().find('>') != std::string_view::npos && !waits_for_more(so_far()))
      return cut(0, Role::Reason);
    // 'a -> 'a is the principal type.
    const bool comments =
        (word == "is" || word == "i") && is_prose(line_ahead(0)) && announces(opening_word(trimmed(after)));
    return comments && !so_far().empty() && !is_prose(so_far()) &&
           opening_word(so_far()).size() < so_far().size() && cut(0, Role::Reason);
  }

  bool cut_at_punctuation() {
    const char sign = text_[at_];
    if (std::string_view(",;.!:/|").find(sign) == std::string_view::npos) return false;
    if (role_ != Role::Reason && has_denied())
      return cut(1, sign == ':'                  ? Role::Reason
                    : sign == '/' || sign == '|' ? Role::Alternative
                                                 : Role::Statement);
    const std::string_view next = line_ahead(1);
    if (sign == ':' || ahead(1).find_first_of(blanks) != 0 || !starts_as_prose(next)) return false;
    if (sign == '/' || sign == '|') return is_denial(next) && cut(1, Role::Alternative);
    if (sign == ',' && role_ != Role::Reason && only_announces(so_far())) return false;
    if (role_ == Role::Reason && sign == ',' && !announces(opening_word(next))) return false;
    return opening_word(next) != "then" && opening_word(next) != "and" && cut(1, Role::Statement);
  }

  std::string_view text_;
  std::vector<Clause> clauses_;
  std::size_t begin_ = 0;
  std::size_t at_ = 0;
  int depth_ = 0;
  Role role_ = Role::Statement;
  bool starts_line_ = true;
};

}  // namespace

std::vector<Clause> clauses_of(std::string_view answer) { return ClauseCutter(answer).cut_all(); }

std::vector<std::size_t> label_ends(std::string_view clause) {
  constexpr std::size_t most = 16;
  std::vector<std::size_t> ends;
  int depth = 0;
  for (std::size_t at = 0; at < std::min(clause.size(), 2 * glance) && ends.size() < most;) {
    const std::string word = opening_word(clause.substr(at));
    // Further on, these signs are a type's arrow.
    const std::size_t sign =
        clause.substr(at).starts_with("=>") && at > 0
            ? 0
            : std::max(length_of_first(clause.substr(at), {"::", ":=", ":", "=", ",", "∴", "- "}),
                       at == 0 ? length_of_first(clause, {"=>", "⇒"}) : 0);
    depth += nesting_of(clause[at]);
    at += std::max({word.size(), sign, std::size_t{1}});
    const bool ends_label = word.size() > 1 && introduces(word);
    if (ends_label) at += length_of_first(clause.substr(at), {"'s ", "’s "});
    if (depth == 0 && (sign > 0 || ends_label)) ends.insert(ends.begin(), at);
  }
  return ends;
}

}  // namespace mgu::teach
