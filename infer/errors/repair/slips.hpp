// The slips that mgu knows. Each function tries to undo some at one node, and does nothing where they cannot
// be.
#pragma once

#include "infer/errors/repair/attempts.hpp"

namespace mgu::infer::errors {

// layout.cpp: the indentation says what was meant.
void mend_top_level_lines(Attempts& phrase);
void mend_statement_lines(Attempts& at);
void mend_inner_match(Attempts& at);

// grouping.cpp
void mend_grouping(Attempts& at);

// calls.cpp
void mend_arguments(Attempts& at, const Suspect& callee);
void mend_missing_argument(Attempts& at, std::size_t arity);

// labels.cpp
void mend_labels(Attempts& at);

// operators.cpp
void mend_operator(Attempts& at, Shape needs);

// literals.cpp
void mend_literal(Attempts& at, const Suspect& suspect);
void mend_format(Attempts& at);
void mend_items(Attempts& at);
// A whole number as a float, in the style of the text around the node.
std::string as_float(const Attempts& at, std::string_view number);

// values.cpp: the node does not fit, and the store has its two types.
void mend_misfit(Attempts& at, const Suspect& suspect, Sides sides);
void mend_wrapper(Attempts& at);
void mend_missing_else(Attempts& at);

// definitions.cpp
void mend_missing_rec(Attempts& at);
void mend_parameters(Attempts& at);
void mend_definition(Attempts& at, const Suspect& suspect);
void mend_annotation(Attempts& at);
void mend_hidden_field(Attempts& at);

// habits.cpp
void mend_square_brackets(Attempts& at);
void mend_record_commas(Attempts& phrase);
void mend_return(Attempts& at);

// spelling.cpp
void mend_unbound_name(Attempts& at);
void mend_foreign_spelling(Attempts& phrase);

}  // namespace mgu::infer::errors
