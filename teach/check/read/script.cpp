// Sorts the lines of a working into judgments, definitions, closing statements and remarks.
#include "teach/check/read/script.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "teach/check/read/judgments.hpp"
#include "teach/check/read/lines.hpp"
#include "teach/check/read/scan.hpp"
#include "teach/check/read/statements.hpp"
#include "teach/derive/schemes.hpp"
#include "teach/grade/answer.hpp"
#include "teach/text.hpp"

namespace mgu::teach::checking {
namespace {

class ScriptReader {
 public:
  ScriptReader(TypeTable& table, Typer& typer, const Expression& term, Method method, std::string text)
      : table_(table), typer_(typer), term_(term), method_(method), text_(std::move(text)) {}

  Script read() {
    std::vector<std::string_view> working;
    std::vector<std::string_view> statements;
    for (std::string_view line : lines_of(text_)) {
      line = trimmed(line);
      if (line.empty()) continue;
      if (is_call(line) || is_judgment(line)) {
        const std::size_t end = std::min(find_outside(line, " where "), line.size());
        const std::string_view work = line.substr(0, end);
        working = joined(std::move(working), is_call(work) ? std::vector{work} : judgments_in(work));
        if (!is_call(work)) note_environment(work.substr(0, work.find("|-")));
        line = trimmed(line.substr(end));
        if (!definition_in(line)) continue;
      }
      for (const std::string_view statement : statements_in(line)) {
        if (const auto named = definition_in(statement)) values_.define(named->name, named->value);
        statements.push_back(statement);
      }
    }

    // Parsing costs far more than all else, and no derivation has more judgments than this.
    const std::size_t most = 6 * size_of(term_) + 20;
    if (working.size() > most) {
      script_.faults.push_back({values_.offset_of(working[most]), "no rule above needs this judgment"});
      working.resize(most);
    }
    for (const std::string_view line : working) attempt([&] { split(line); });
    fill_claims();
    read_statements(table_, values_, method_, statements, script_);
    return std::move(script_);
  }

 private:
  template <class Work>
  bool attempt(Work work) {
    try {
      work();
      return true;
    } catch (const unify::ReadError& error) {
      script_.unreadable.push_back(error);
      return false;
    }
  }

  // Or the result of one.
  [[nodiscard]] bool is_call(std::string_view line) const {
    return method_ == Method::W && (find_call(line) != nowhere || result_in(line));
  }

  void split(std::string_view line) {
    if (!is_call(line)) {
      Pieces pieces = split_judgment(values_, typer_, line);
      if (!pieces.scheme.empty()) return with_schemes_.push_back(std::move(pieces));
      note_name(pieces.outcome);
      // The whole term again, with nothing after its type, is how many give their answer.
      const bool is_answer = method_ != Method::Plain && pieces.outcome.empty() && has_whole_term() &&
                             same(pieces.claim.expression, term_);
      if (is_answer) return script_.types.push_back({pieces.claim.offset, values_.type(pieces.type)});
      return pieces_.push_back(std::move(pieces));
    }
    const std::size_t start = find_call(line);
    const std::string_view names = line.substr(0, start == nowhere ? 0 : start);
    if (start != nowhere) {
      line.remove_prefix(start);
      Pieces call = split_call(values_, typer_, line);
      const bool is_repeated =
          !open_.empty() && same(pieces_[open_.back().index].claim.expression, call.claim.expression);
      if (!is_repeated) {
        open_.push_back({pieces_.size(), names});
        pieces_.push_back(std::move(call));
      }
    }
    if (const auto result = result_in(line); result && !result->empty()) close_call(*result);
  }

  void close_call(std::string_view result) {
    if (open_.empty()) values_.fail(result, "this result belongs to no call");
    const OpenCall open = open_.back();
    open_.pop_back();
    Pieces& call = pieces_[open.index];
    split_result(values_, result, call);
    note_name(call.outcome);
    // `(R, r) = W(…)` names the substitution.
    const auto pair = inside(split_outside(open.names, {"="}).front(), "(");
    if (pair && !call.outcome.empty()) values_.define(split_outside(*pair, {","}).front(), call.outcome);
  }

  // An environment may be named where it first stands, as in `App G = {x : t} |- …`.
  void note_environment(std::string_view head) {
    const std::vector<std::string_view> halves = split_outside(head, {"="});
    if (halves.size() == 2) values_.define(halves[0].substr(halves[0].rfind(' ') + 1), halves[1]);
  }

  // An outcome may be named where it stands, as in `| σ1 = {…}`.
  void note_name(std::string_view outcome) {
    const auto named = definition_in(outcome);
    if (named && (method_ == Method::W || method_ == Method::Substitution || named->name.starts_with('C') ||
                  named->value.ends_with('}')))
      values_.define(named->name, named->value);
  }

  [[nodiscard]] bool has_whole_term() const {
    return std::any_of(pieces_.begin(), pieces_.end(),
                       [&](const Pieces& each) { return same(each.claim.expression, term_); });
  }

  void fill_claims() {
    // Read backwards, a derivation with its premises first has the usual form.
    script_.was_reversed = !pieces_.empty() && same(pieces_.back().claim.expression, term_) &&
                           !same(pieces_.front().claim.expression, term_);
    if (script_.was_reversed) std::reverse(pieces_.begin(), pieces_.end());
    for (Pieces& pieces : pieces_) {
      if (attempt([&] { fill(pieces); })) script_.claims.push_back(std::move(pieces.claim));
    }
    for (const Pieces& pieces : with_schemes_) attempt([&] { check_scheme(pieces); });
  }

  // Damas and Milner's Gen and Inst stand between two judgments about one term. The one with a scheme adds
  // nothing that Let and Var do not check, so it need only fit the other.
  void check_scheme(const Pieces& pieces) {
    const Scheme scheme = values_.scheme(pieces.scheme);
    const auto fits = [&](const Claim& claim) {
      return same(claim.expression, pieces.claim.expression) && claim.type &&
             instantiation(table_, scheme, *claim.type);
    };
    if (std::any_of(script_.claims.begin(), script_.claims.end(), fits)) return;
    values_.fail(pieces.scheme, "expected a type, or a scheme that has an instance in another judgment");
  }

  void fill(Pieces& pieces) {
    Claim& claim = pieces.claim;
    const bool is_outermost = &pieces == pieces_.data();
    claim.environment = values_.environment(split_outside(pieces.environment, {"="}).back(), is_outermost);
    const bool fails =
        is_denial(pieces.type) || (method_ != Method::Constraints && is_denial(pieces.outcome));
    if (fails) script_.denial = claim.offset;
    const bool has_type = !pieces.type.empty() && pieces.type != "?" && !is_denial(pieces.type);
    if (has_type) claim.type = values_.type(pieces.type);
    claim.is_open = fails || !has_type || pieces.outcome == "?";
    if (pieces.instance.data() != nullptr) claim.instance = values_.bindings(pieces.instance);
    if (claim.is_open || pieces.outcome.empty()) return;

    if (method_ == Method::Constraints) {
      claim.constraints = values_.equations(pieces.outcome);
    } else if (method_ == Method::Equations) {
      for (const unify::Equation equation : values_.equations(pieces.outcome))
        script_.equations.push_back({claim.offset, equation});
    } else if (method_ != Method::Plain) {
      const auto solution = values_.solution(pieces.outcome);
      claim.substitution = solution.value_or(unify::Substitution());
      claim.is_open = !solution;
      if (!solution) script_.denial = claim.offset;
    }
  }

  struct OpenCall {
    std::size_t index;
    std::string_view names;  // what stands before it
  };

  TypeTable& table_;
  Typer& typer_;
  const Expression& term_;
  Method method_;
  std::string text_;
  Script script_;
  PieceReader values_{table_, text_, script_.faults};
  std::vector<Pieces> pieces_;
  std::vector<Pieces> with_schemes_;
  std::vector<OpenCall> open_;
};

}  // namespace

Script read_script(TypeTable& table, Typer& typer, const Expression& term, std::string_view term_text,
                   Method method, std::string_view answer) {
  return ScriptReader(table, typer, term, method, tidy_working(answer, term_text)).read();
}

}  // namespace mgu::teach::checking
