#include "teach/explain/trace.hpp"

#include <map>
#include <tuple>

#include "infer/errors/message/faults.hpp"
#include "infer/solve/solver.hpp"
#include "teach/types/importer.hpp"

namespace mgu::teach {
namespace {

using infer::Constraint;
using infer::ConstraintKind;
using infer::Role;
using lang::NodeId;

// Events are sorted by this: after so many constraints, then from left to right and from the inside out.
struct Moment {
  std::size_t after;
  std::uint32_t source_end = 0;
  std::size_t site = std::numeric_limits<std::size_t>::max();

  bool operator<(const Moment& other) const {
    return std::tie(after, source_end, other.site) < std::tie(other.after, other.source_end, site);
  }
};

class Tracer {
 public:
  Tracer(infer::Environment& environment, const lang::Tree& tree, const infer::Constraints& constraints,
         TypeTable& table)
      : tree_(tree),
        constraints_(constraints),
        table_(table),
        store_(environment.world.types.store),
        importer_(environment, table),
        world_(environment.world),
        solver_(environment.world) {}

  Trace run() {
    copy_as_generated();
    solver_.undo_clashes = true;
    solver_.on_equation = [&](const Constraint& constraint, infer::Type actual, infer::Type expected) {
      note_equation(constraint, actual, expected);
    };
    solver_.start(constraints_);
    while (time_ < constraints_.list.size() && solve(constraints_.list[time_])) ++time_;
    note_parts();

    for (auto& [moment, event] : events_) trace_.events.push_back(std::move(event));
    return std::move(trace_);
  }

 private:
  void copy_as_generated() {
    importer_.keeps_names = true;
    for (const Constraint& constraint : constraints_.list) {
      if (constraint.actual != infer::no_type) importer_.copy(constraint.actual);
      if (constraint.expected != infer::no_type) importer_.copy(constraint.expected);
    }
    for (const infer::Site& site : constraints_.sites) {
      site_of_.emplace(site.node, types_of_sites_.size());
      types_of_sites_.push_back(importer_.copy(site.expected.type));
    }
    if (constraints_.defined.size() == 1 && constraints_.defined[0].name == lang::no_name)
      trace_.result = importer_.copy(constraints_.defined[0].type);
    importer_.keeps_names = false;
    importer_.freeze();
  }

  // Says whether to go on.
  bool solve(const Constraint& constraint) {
    if (constraint.kind == ConstraintKind::Generalize) return generalize(constraint);
    if (constraint.kind == ConstraintKind::Restrict) return restrict(constraint);
    sides_.clear();
    const bool holds = solver_.solve(instantiated(constraint));
    note_member(constraint);
    if (holds) return true;
    const bool is_equation = solver_.conflict().failure.has_value();
    if (!is_equation && !has_failed_)
      trace_.obstacle = infer::describe_fault(solver_.conflict().fault, world_, tree_).message;
    has_failed_ = true;
    return is_equation;
  }

  // A use is renamed apart here, since a call with labels equates only the parts of its instance.
  Constraint instantiated(Constraint constraint) {
    instance_ = infer::no_type;
    if (constraint.kind == ConstraintKind::Instance) {
      instance_ = world_.types.instantiate(constraint.actual, constraint.level);
      placeholder_ = note_use(constraint, instance_);
      constraint.kind = ConstraintKind::Equal;
      constraint.actual = instance_;
    }
    const auto site = site_of_.find(constraint.node);
    if (constraint.kind == ConstraintKind::Equal && site != site_of_.end() &&
        is_own(site->second, constraint.expected))
      types_of_sites_[site->second] = copy(constraint.actual);
    return constraint;
  }

  Type copy(infer::Type type) { return type == instance_ ? placeholder_ : importer_.copy(type); }
  [[nodiscard]] bool is_own(std::size_t site, infer::Type expected) const {
    return expected == constraints_.sites[site].expected.type && time_ < constraints_.sites[site].end;
  }

  void note_equation(const Constraint& constraint, infer::Type actual, infer::Type expected) {
    // A part of a function's type, picked out by its label, is shown as far as it is known.
    const bool is_picked = constraint.kind == ConstraintKind::Equal && actual != constraint.actual;
    if (is_picked)
      unify::replace_variables(store_, {&actual, 1}, [](infer::Type unbound) { return unbound; });
    const Type left = copy(actual);
    const Type right = importer_.copy(expected);
    sides_.push_back({left, right});
    const bool may_be_a_name = store_.is_variable(expected) && store_.symbol(expected) == unify::no_symbol &&
                               constraint.reason.role != Role::Alternative;

    Moment moment{time_ + 1};
    if (const auto site = site_of_.find(constraint.node); site != site_of_.end()) {
      const infer::Site& own = constraints_.sites[site->second];
      const bool is_whole = is_own(site->second, expected);
      if (is_whole && constraint.kind != ConstraintKind::Equal) types_of_sites_[site->second] = left;
      // A record's type comes before its fields, which refer to it.
      const lang::Kind kind = tree_[constraint.node].kind;
      const bool is_record = kind == lang::Kind::Record || kind == lang::Kind::RecordWith;
      const bool is_applied = is_whole && constraint.reason.role == Role::Callee;
      const std::size_t last = is_applied ? site_of_.at(constraint.reason.parent) : site->second;
      if (is_applied || (!is_record && time_ < own.end)) moment = end_of(last);
    }
    events_.emplace(moment,
                    Trace::Equation{constraint, left, right, expected == constraint.expected, may_be_a_name});
  }

  Type note_use(const Constraint& constraint, infer::Type instance) {
    Trace::Use use{importer_.copy(constraint.actual), {}, table_.fresh()};
    for (const auto& [general, fresh] : renaming_between(store_, constraint.actual, instance))
      use.renaming.insert({importer_.copy(general), importer_.copy(fresh)});
    events_.emplace(Moment{time_ + 1}, use);
    return use.placeholder;
  }

  // The solver takes a constructor's or a field's type apart, and equates each half.
  void note_member(const Constraint& constraint) {
    const bool is_field = constraint.kind == ConstraintKind::Field;
    const bool is_constructor = constraint.kind == ConstraintKind::Constructor ||
                                constraint.kind == ConstraintKind::ConstructorPattern;
    if (sides_.size() != 2 || (!is_field && !is_constructor)) return;
    const Type type = is_field ? table_.function(sides_[0].right, sides_[1].left)
                               : table_.function(sides_[1].left, sides_[0].left);
    events_.emplace(Moment{time_ + 1}, Trace::MemberUse{constraint.node, type});
  }

  bool restrict(const Constraint& constraint) {
    const auto is_deep = [&](const Importer::Variable& variable) {
      const infer::Type now = store_.find(variable.original);
      return store_.is_variable(now) && store_.level(now) > constraint.level;
    };
    std::vector<Importer::Variable> deep;
    std::copy_if(importer_.variables().begin(), importer_.variables().end(), std::back_inserter(deep),
                 is_deep);
    solver_.solve(constraint);
    for (const Importer::Variable& variable : deep) {
      if (!is_deep(variable)) trace_.weak_since.try_emplace(variable.copy, time_);
    }
    return true;
  }

  // Each `let` is worth showing. The names of a `match` are only when they are polymorphic.
  bool generalize(const Constraint& constraint) {
    solver_.solve(constraint);
    const bool quantifies = store_.level(store_.find(constraint.actual)) == unify::generic;
    const bool is_result = trace_.result != unify::no_term && &constraint == &constraints_.list.back();
    if (is_result || (!quantifies && !is_defined_name(constraint.node))) return true;
    if (has_failed_) return false;

    for (const Importer::Variable& variable : std::vector(importer_.variables())) {
      const infer::Type now = store_.find(variable.original);
      if (store_.is_variable(now) && store_.level(now) == unify::generic)
        trace_.generic.try_emplace(variable.copy, Trace::Generic{time_, importer_.copy(now)});
    }
    events_.emplace(Moment{time_ + 1},
                    Trace::Generalize{constraint.node, importer_.copy(constraint.actual), time_});
    return true;
  }

  [[nodiscard]] bool is_defined_name(NodeId node) const {
    const auto site = site_of_.find(node);
    if (site == site_of_.end() || tree_[node].kind != lang::Kind::Variable) return false;
    const infer::Site& found = constraints_.sites[site->second];
    return found.is_pattern && found.expected.reason.role == Role::Definition;
  }

  [[nodiscard]] Moment end_of(std::size_t site) const {
    return {constraints_.sites[site].end, tree_[constraints_.sites[site].node].span.end, site};
  }

  void note_parts() {
    for (std::size_t index = 0; index < constraints_.sites.size(); ++index) {
      const infer::Site& site = constraints_.sites[index];
      if (site.end > time_ || site.first == time_ || is_defined_name(site.node)) continue;
      events_.emplace(end_of(index), Trace::Part{site.node, types_of_sites_[index]});
    }
  }

  const lang::Tree& tree_;
  const infer::Constraints& constraints_;
  TypeTable& table_;
  unify::TermStore& store_;
  Importer importer_;
  infer::World& world_;
  infer::Solver solver_;

  Trace trace_;
  std::multimap<Moment, Trace::Event> events_;  // those of one moment stay in order
  std::unordered_map<NodeId, std::size_t> site_of_;
  std::vector<Type> types_of_sites_;
  std::vector<unify::Equation> sides_;     // of the constraint being solved
  infer::Type instance_ = infer::no_type;  // that it made, if it is a use
  Type placeholder_ = unify::no_term;
  std::size_t time_ = 0;
  bool has_failed_ = false;
};

}  // namespace

Trace trace_solver(infer::Environment& environment, const lang::Tree& tree,
                   const infer::Constraints& constraints, TypeTable& table) {
  return Tracer(environment, tree, constraints, table).run();
}

}  // namespace mgu::teach
