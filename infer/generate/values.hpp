// Which expressions are values, in the sense that evaluating them can create no mutable cell.
#pragma once

#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "infer/constraint.hpp"

namespace mgu::infer {

class ValueJudge {
 public:
  explicit ValueJudge(Types& types) : types_(types) {}

  void start(const lang::Tree& tree, std::vector<Proviso>& provisos);
  // The call is of the library's `raise`, which never returns.
  void note_raise(lang::NodeId call) { raises_.insert(call); }

  // If it may be one, but only the solver can tell, adds the provisos and an End.
  bool may_be_value(lang::NodeId expression);

 private:
  struct Verdict {
    bool may_be_value;
    std::size_t first_proviso;
    std::size_t end_proviso;
  };

  bool judge(lang::NodeId expression);
  bool judge_all(lang::Nodes expressions);
  bool judge_again(lang::NodeId right_side);
  bool judge_bindings(lang::Nodes bindings);
  bool judge_record(lang::NodeId record, lang::Nodes fields);
  bool judge_call(lang::NodeId call);
  bool judge_match(lang::NodeId match);
  bool judge_module(lang::NodeId module);
  bool judge_item(lang::NodeId item);

  Types& types_;
  const lang::Tree* tree_ = nullptr;
  std::vector<Proviso>* provisos_ = nullptr;
  std::unordered_set<lang::NodeId> raises_;
  std::size_t nodes_judged_ = 0;
  // Of large right sides, which each `let` around them would otherwise judge again.
  std::unordered_map<lang::NodeId, Verdict> verdicts_;
};

}  // namespace mgu::infer
