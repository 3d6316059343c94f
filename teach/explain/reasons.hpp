// The typing rule behind an equation, in words.
#pragma once

#include <string_view>

#include "infer/constraint.hpp"

namespace mgu::teach {

struct Justification {
  std::string_view rule;
  std::string_view reason;
  lang::NodeId node;  // the source to point at
};

// `is_about_context` is for the equation between the node's type and the one that is expected of it.
Justification justify(const lang::Tree& tree, const infer::Constraint& constraint, bool is_about_context);

}  // namespace mgu::teach
