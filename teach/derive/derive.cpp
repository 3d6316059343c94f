// Finds the term of a subject and what it takes from outside, and hands them to a method.
#include <algorithm>
#include <map>

#include "lang/syntax/views.hpp"
#include "teach/derive/schemes.hpp"
#include "teach/derive/solution.hpp"
#include "teach/methods/transcript.hpp"

namespace mgu::teach {
namespace {

class Deriver {
 public:
  Deriver(infer::Environment& environment, const lang::Tree& tree, lang::NodeId phrase, infer::Style style)
      : environment_(environment), tree_(tree), phrase_(phrase), style_(style) {}

  std::optional<Derivation> plain(const std::optional<std::string>& name) {
    const infer::TypedPhrase typed(environment_, tree_, phrase_);
    if (!typed.is_well_typed()) return std::nullopt;
    const Expression term = name ? right_side(*name).parts[0] : read(phrase_);
    if (!find_free_names(typed, term, {})) return std::nullopt;
    import_free_names();
    return read_off(typed, importer_, table_, style_, term, library_, assumed_);
  }

  std::optional<Derivation> worked(const std::optional<std::string>& name, Method method) {
    Expression term = name ? right_side(*name) : read(phrase_);
    const lang::NodeId typed_node = name ? term.parts[0].node : term.node;
    if (name && term.form == Expression::Form::Let) term = Expression(term.parts[0]);
    std::optional<Type> checked;
    {
      const infer::TypedPhrase typed(environment_, tree_, phrase_);
      if (!find_free_names(typed, term, {})) return std::nullopt;
      if (typed.is_well_typed()) checked = Importer(environment_, table_).copy(typed.type_of(typed_node));
    }
    // By now the free names have their types as they were before the phrase.
    import_free_names();
    Transcript transcript = work_out(table_, term, library_, assumed_, method);
    if (!checked && transcript.type) return std::nullopt;
    if (checked && !(transcript.type && unify::are_variants(table_.store, *checked, *transcript.type))) {
      throw lang::Refusal(lang::DiagnosticKind::Unsupported, term.span,
                          "the type of this rests on something that the textbook methods lack, such as the "
                          "value restriction, a format string or an abbreviation; `mgu explain` covers it");
    }
    return std::move(transcript.derivation);
  }

 private:
  Expression read(lang::NodeId node) { return read_expression(tree_, environment_.world.names, node); }

  // `let name = value in name`, or the same with `rec`.
  Expression right_side(const std::string& name) {
    const lang::view::LetItem definition(tree_, phrase_);
    for (const lang::NodeId each : definition.bindings) {
      const lang::view::Binding binding(tree_, each);
      lang::NodeId left = binding.pattern;
      if (lang::view::Annotated::fits(tree_, left)) left = lang::view::Annotated(tree_, left).item;
      if (tree_[left].kind != lang::Kind::Variable || environment_.world.names.text(tree_[left].name) != name)
        continue;
      return {.form = definition.is_recursive ? Expression::Form::LetRec : Expression::Form::Let,
              .parts = {read(binding.value),
                        {.form = Expression::Form::Variable, .text = name, .span = tree_[left].span}},
              .binders = {{name}},
              .span = tree_[phrase_].span};
    }
    throw lang::Refusal(lang::DiagnosticKind::Unsupported, tree_[phrase_].span,
                        "derivations do not cover a definition by a pattern");
  }

  // Says whether each has a type to go by.
  bool find_free_names(const infer::TypedPhrase& typed, const Expression& term,
                       std::vector<std::string> bound) {
    const bool is_use = term.form == Expression::Form::Variable || is_operation(term);
    if (is_use && std::find(bound.begin(), bound.end(), term.text) == bound.end()) {
      const infer::Item* item =
          typed.binder_of(is_operation(term) ? lang::view::Apply(tree_, term.node).callee : term.node);
      if (item == nullptr || item->rests_on_error || item->is_unknown) return false;
      if (free_.emplace(print_name(term.text), *item).second) order_.push_back(print_name(term.text));
    }
    const std::size_t outer = bound.size();
    for (std::size_t index = 0; index < term.parts.size(); ++index) {
      bound.resize(outer);
      for (const Expression::Binder& pattern : binders_over(term, index)) {
        for (const Expression::Binder* name : names_in(pattern)) bound.push_back(name->name);
      }
      if (!find_free_names(typed, term.parts[index], bound)) return false;
    }
    return true;
  }

  void import_free_names() {
    for (const std::string& name : order_) {
      const infer::Item& item = free_.at(name);
      Scheme scheme = without_optional_parameters(table_, importer_.copy_scheme(item.scheme()));
      table_.store.walk(scheme.type, unify::every_term, [&](Type part) {
        if (!table_.is_labelled(part)) return;
        throw lang::Refusal(lang::DiagnosticKind::Unsupported, tree_[phrase_].span,
                            "derivations do not cover labels, and `" + name + "` has one in its type");
      });
      if (item.is_monomorphic) scheme.quantified.clear();
      if (!item.is_library()) assumed_.push_back({name, scheme});
      schemes_.emplace(name, std::move(scheme));
    }
  }

  infer::Environment& environment_;
  const lang::Tree& tree_;
  lang::NodeId phrase_;
  infer::Style style_;
  TypeTable table_{style_};
  Importer importer_{environment_, table_};

  std::map<std::string, infer::Item> free_;
  std::vector<std::string> order_;  // of first use
  std::map<std::string, Scheme> schemes_;
  Library library_ = [this](const std::string& name) { return schemes_.at(name); };
  textbook::Environment assumed_;
};

}  // namespace

Derived derive(infer::Session& session, const Subject& subject, Method method) {
  Derived derived{.derivation = {}, .report = {}, .method = method};
  const auto work = [&](infer::Environment& environment, lang::Tree& tree, lang::NodeId phrase) {
    Deriver deriver(environment, tree, phrase, session.options().style);
    derived.derivation =
        method == Method::Plain ? deriver.plain(subject.name) : deriver.worked(subject.name, method);
  };
  derived.report = inspect(session, subject, work);
  return derived;
}

}  // namespace mgu::teach
