// Applications and assignments: f a b, C a, r.x <- e.
#pragma once

#include "lang/parse/grammar/atoms.hpp"
#include "lang/parse/grammar/bindings.hpp"

namespace mgu::lang::grammar {

struct conditional_from_c : node<Kind::Unsupported, when<at_conditional_from_c>, key<"?">, lower,
                                 misuse<"OCaml has no `a ? b : c`", "write `if a then b else c`">> {};

struct starts_argument : any_of<starts_simple_expression, lambda_sign, key<"~", "?">, label, optional_label> {
};
struct labelled_argument
    : sor<node<Kind::LabelledArgument, key<"~">,
               sor<if_must<key<"(">, punned_label, pattern_type, key<")">>, must<punned_label>>>,
          node<Kind::LabelledArgument, at_label<label>, label, simple_expression>,
          node<Kind::LabelledArgument, key<"?">, flag<Flag::Optional>, punned_label>,
          node<Kind::LabelledArgument, at_label<optional_label>, optional_label, flag<Flag::Optional>,
               simple_expression>> {};
struct argument
    : all_of<ahead<starts_argument>, sor<simple_expression, lambda, conditional_from_c, labelled_argument>> {
};

struct assignment
    : sor<extend<Kind::SetField, all_of<when<after_place>, key<"<-">>, act<&ParseState::turn_into_assignment>,
                 expression>,
          extend<Kind::Empty, all_of<when<after_plain_name>, key<"<-">>,
                 act<&ParseState::note_assigned_variable>, expression>,
          extend<Kind::Unsupported, all_of<when<after_unsupported_index>, key<"<-">>, expression>> {};

struct application
    : if_must<
          simple_expression,
          opt<sor<all_of<ahead<starts_argument>,
                         sor<constructor_argument<any_of<starts_simple_expression, lambda_sign>, argument>,
                             extend<Kind::Apply, argument, star<argument>>>>,
                  all_of<ahead<key<"<-">>, assignment>>>> {};

}  // namespace mgu::lang::grammar
