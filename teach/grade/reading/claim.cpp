#include "teach/grade/reading/claim.hpp"

#include <functional>

#include "teach/grade/reading/wording.hpp"
#include "teach/text.hpp"
#include "unify/notation/tokens.hpp"

namespace mgu::teach {
namespace {

using unify::ReadError;

enum class LabelKind : std::uint8_t {
  None,
  OfAnswer,  // "The type is", `σ =`, `f ::`
  Loose,     // other words, or a name from the question: this may be working
  Invalid,
};

struct ShortClaim {
  std::optional<std::size_t> value;  // none for a denial
  LabelKind label = LabelKind::None;
  bool is_firm = true;
  std::string_view text{};
};

std::string without_spaces(std::string_view text) {
  std::string dense(text);
  std::erase_if(dense, [](char byte) { return byte == ' ' || byte == '\n' || byte == '(' || byte == ')'; });
  return dense;
}

// Whether it says little more than "no unifier".
bool is_brief(std::string_view clause) {
  std::vector<std::string> words = words_of(clause);
  std::erase_if(words, announces);
  return words.size() <= 3;
}

class ClaimFinder {
 public:
  ClaimFinder(std::string_view answer, std::string_view question, ClaimReader& reader)
      : answer_(answer), question_(without_spaces(question)), names_(words_of(question)), reader_(reader) {}

  std::optional<std::size_t> find() {
    constexpr std::size_t max_clauses = 2'000;
    const std::vector<Clause> clauses = clauses_of(answer_);
    if (clauses.size() > max_clauses) throw ReadError("the limit on an answer is 2000 sentences", 0);
    for (const Clause& clause : clauses) take(clause);

    const auto is_firm = [](const ShortClaim& claim) { return claim.is_firm; };
    if (std::any_of(claims_.begin(), claims_.end(), is_firm)) std::erase_if(claims_, std::not_fn(is_firm));
    if (claims_.empty())
      throw ReadError(
          unread_.value_or(ReadError("no answer was found among these words", offset_of(trimmed(answer_)))));
    const std::optional<std::size_t> value = claims_.front().value;
    for (const ShortClaim& other : claims_) {
      if (value && other.value ? !reader_.agree(*value, *other.value) : value != other.value)
        refuse_hedge(other.text);
    }
    if (value && unread_) throw ReadError(*unread_);
    return value;
  }

 private:
  void take(const Clause& clause) {
    if (clause.role == Clause::Role::Reason) {
      // A bare "(untypable)" takes the answer back. "Because x occurs in f(x)" may be all that is said.
      const bool is_bare =
          has_doubt(clause.text) || (is_brief(clause.text) && !opens_reason(opening_word(clause.text)));
      if (is_denial(clause.text)) claims_.push_back({std::nullopt, LabelKind::Loose, is_bare, clause.text});
      follows_reason_ = true;
      return;
    }
    follows_reason_ = follows_reason_ && !clause.starts_line;
    std::optional<ShortClaim> claim = claim_in(clause.text);
    const bool is_alternative = clause.role == Clause::Role::Alternative && has_claimed_;
    if (!claim) {
      if (is_alternative && clause.text.find_first_of("{>=*") != std::string_view::npos)
        refuse_hedge(clause.text);
      has_claimed_ = has_claimed_ && !clause.starts_line;
      return;
    }
    if (!is_alternative && extends_last(*claim)) return;
    const bool has_answer = std::any_of(claims_.begin(), claims_.end(),
                                        [](const ShortClaim& each) { return each.is_firm && each.value; });
    if (has_answer) {
      claim->is_firm = is_rival(*claim, is_alternative);
    } else if (is_alternative) {
      claim->is_firm = claims_.back().is_firm = true;
    }
    // What comes before an announced answer is its working.
    if (claim->is_firm && claim->label == LabelKind::OfAnswer) unread_.reset();
    claims_.push_back(*claim);
    has_claimed_ = true;
  }

  // Of what follows an answer: whether it competes with it, rather than explains it.
  [[nodiscard]] bool is_rival(const ShortClaim& claim, bool is_alternative) const {
    const std::vector<std::string> words = words_of(claim.text);
    const auto says = [&](std::string_view word) {
      return std::find(words.begin(), words.end(), word) != words.end();
    };
    if (!claim.value)
      return !says("would") && (has_doubt(claim.text) || is_brief(claim.text) || is_alternative);
    if (is_alternative) return claims_.back().label != LabelKind::Loose;
    return says("also") || (claim.is_firm && !follows_reason_ && !says("result"));
  }

  bool extends_last(const ShortClaim& claim) {
    return claim.value && claim.label == LabelKind::None && !claims_.empty() && claims_.back().value &&
           reader_.extend(*claims_.back().value, *claim.value);
  }

  std::optional<ShortClaim> claim_in(std::string_view clause) {
    std::vector<std::pair<LabelKind, std::size_t>> starts{{LabelKind::None, 0}};
    for (const std::size_t end : label_ends(clause)) starts.emplace_back(kind_of(clause.substr(0, end)), end);
    std::optional<ReadError> error;
    for (const LabelKind label : {LabelKind::OfAnswer, LabelKind::None, LabelKind::Loose}) {
      for (const auto& [kind, start] : starts) {
        if (kind != label) continue;
        try {
          const ClaimReader::Value value = reader_.read(clause.substr(start));
          const bool is_firm =
              label == LabelKind::OfAnswer || (label == LabelKind::None && !value.may_be_working);
          return ShortClaim{value.number, label, is_firm, clause};
        } catch (ReadError& failure) {
          failure.offset += offset_of(clause) + start;
          if (!error || failure.offset > error->offset) error = failure;
        }
      }
    }
    if (is_denial(clause)) return ShortClaim{std::nullopt, LabelKind::None, true, clause};

    if (!unread_ && !is_prose(clause)) unread_ = error;
    return std::nullopt;
  }

  [[nodiscard]] LabelKind kind_of(std::string_view label) const {
    if (is_denial(label)) return LabelKind::Invalid;
    const bool repeats_question =
        question_.size() > 2 && without_spaces(label).find(question_) != std::string::npos;
    const bool is_call =
        is_among(opening_word(label), {"mgu", "unify"}) && without_spaces(label).ends_with('=');
    if (repeats_question || is_call) return LabelKind::OfAnswer;
    const std::string_view before_sign = label.substr(0, label.find_last_not_of(":=> ") + 1);
    const bool has_signs = before_sign.find_first_of("{[(=>/") != std::string_view::npos;
    std::size_t others = 0;
    bool names_part = label.find_first_of("123456789") != std::string_view::npos;
    const std::vector<std::string> words = words_of(label);
    for (const std::string& word : words) {
      if (is_negation(word)) return LabelKind::Invalid;
      const bool is_lone_letter = words.size() == 1 && word.size() == 1;
      if (!is_lone_letter && introduces(word)) continue;
      ++others;
      names_part = names_part || std::find(names_.begin(), names_.end(), word) != names_.end();
    }
    if (!has_signs && others <= 1 && !names_part && !(others == 1 && label.ends_with(',')))
      return LabelKind::OfAnswer;
    return label.ends_with(':') || (!has_signs && !label.ends_with(',')) ? LabelKind::Loose
                                                                         : LabelKind::Invalid;
  }

  [[nodiscard]] std::size_t offset_of(std::string_view part) const {
    return static_cast<std::size_t>(part.data() - answer_.data());
  }
  [[noreturn]] void refuse_hedge(std::string_view rival) const {
    throw ReadError("this is a second answer, and only one may be given", offset_of(rival));
  }

  std::string_view answer_;
  std::string question_;
  std::vector<std::string> names_;
  ClaimReader& reader_;
  std::vector<ShortClaim> claims_;

  std::optional<ReadError> unread_;  // in what is no prose, and so may be a part of the answer
  bool has_claimed_ = false;         // so that an "or" now offers a rival
  bool follows_reason_ = false;      // on this line
};

}  // namespace

std::optional<std::size_t> find_claim(std::string_view answer, std::string_view question,
                                      ClaimReader& reader) {
  return ClaimFinder(answer, question, reader).find();
}

}  // namespace mgu::teach
