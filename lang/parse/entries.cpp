#include "lang/parse/entries.hpp"

#include "lang/parse/grammar/items.hpp"

namespace mgu::lang {

NodeId read_text(ParseState& in, Entry entry) {
  switch (entry) {
    case Entry::Implementation:
    case Entry::Interface:
      in.open(root_kind(entry));
      for (bool is_first = true; read_item(in, is_first);) is_first = false;
      in.close();
      break;
    case Entry::Expression: grammar::matches<grammar::whole_expression>(in); break;
    case Entry::Problem: grammar::matches<grammar::problem>(in); break;
    case Entry::Scheme: grammar::matches<grammar::whole_scheme>(in); break;
    case Entry::Assumption: grammar::matches<grammar::assumption>(in); break;
  }
  if (in.misuse()) throw Refusal(*in.misuse());
  return in.take_root();
}

bool read_item(ParseState& in, bool is_first) {
  return in.draft().kind == Kind::Signature ? grammar::interface::read_next(in, is_first)
                                            : grammar::implementation::read_next(in, is_first);
}

}  // namespace mgu::lang
