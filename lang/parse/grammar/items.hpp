// The items that files and modules are made of, and whole texts.
#pragma once

#include "lang/parse/grammar/modules.hpp"
#include "lang/parse/recovery/recovery.hpp"

namespace mgu::lang::grammar {

struct module_type_definition
    : if_must<key<"type">, become<Kind::ModuleTypeItem>, keyword_suffix, name<identifier>,
              sor<if_must<key<"=">, module_type>,
                  if_must<key<":=">, unsupported<"module type substitutions">, module_type>,
                  unsupported<"abstract module types">>> {};

template <typename Body>
using recursive_modules =
    if_must<key<"rec">, unsupported<"recursive modules">,
            list_must<skipped<attributes, module_name, Body, item_attributes>, key<"and">>>;

template <Kind K, typename Body>
using module_item_with = node<
    K, key<"module">,
    sor<module_type_definition, must<keyword_suffix, sor<recursive_modules<Body>, must<module_name, Body>>>>,
    item_attributes>;

template <typename Module>
using open_item = node<Kind::OpenItem, key<"open">, opt<key<"!">>, keyword_suffix, Module, item_attributes>;
template <typename Module>
using include_item = node<Kind::IncludeItem, key<"include">, keyword_suffix, Module, item_attributes>;

struct signature_item : sor<value_spec, type_item, exception_spec, external_item,
                            module_item_with<Kind::ModuleSpec, module_declaration>,
                            open_item<node<Kind::ModulePath, applied_path>>, include_item<module_type>,
                            class_spec, item_extension, floating_attribute> {};
struct signature_items : star<sor<signature_item, key<";;">>> {};

struct misplaced_val
    : node<Kind::Empty, ahead<key<"val">>, value_spec,
           misuse<"`val` belongs in a signature or an .mli file", "define a value with `let`">> {};

struct let_item : node<Kind::LetItem, key<"let">, bindings> {};
struct structure_item
    : sor<let_item, type_item, exception_item, module_item_with<Kind::ModuleItem, module_definition>,
          open_item<module_expression>, include_item<module_expression>, external_item, class_item,
          item_extension, floating_attribute, misplaced_val> {};

// An expression is an item only at the start or after `;;`. There, a `let` is one if `in` follows its
// bindings.

struct at_let_bindings : ahead<key<"let">, other_than<key<"open", "module", "exception">>> {};
struct leading_let : if_must<node<Kind::LetItem, at_let_bindings, key<"let">, bindings,
                                  opt_must<key<"in">, become<Kind::Let>, sequence>>,
                             opt<extend<Kind::ExpressionItem, when<after_local_let>, rest_of_sequence>>> {};
struct leading_item
    : if_must<sor<leading_let, node<Kind::ExpressionItem, ahead<starts_expression>, sequence>>,
              item_attributes> {};

struct structure_items
    : recursive<must<opt<leading_item>, star<sor<structure_item, if_must<key<";;">, opt<leading_item>>>>>> {};

// #use "file", #trace List.map, #print_depth 5
struct directive_argument
    : sor<leaf<Kind::String, string>, token<TokenKind::Int>, key<"true", "false">,
          skipped<ahead<identifier>, star_must<ahead<upper, key<".">>, upper, key<".">>, identifier>> {};
struct directive : node<Kind::Directive, key<"#">, name<identifier>, opt<directive_argument>> {};

// The items of a file or a module. A mistake in one costs only that item: see recovery.hpp.

template <typename Leading, typename Item, TokenKind Closer>
struct item_list {
  // Reads up to the end of the next item that makes a node, if there is one.
  static bool read_next(ParseState& in, bool is_first) {
    for (const std::size_t height = in.height(); in.height() == height; is_first = false) {
      while (matches<key<";;">>(in)) is_first = true;
      if (in.current().kind == Closer || in.current().kind == TokenKind::EndOfText) return false;
      const ItemStart start = in.start_item(is_first);
      try {
        const bool is_read = (is_first && matches<Leading>(in)) || matches<Item>(in);
        if (!is_read || !ends_item(in, start, Closer)) fail_wanting({.token = Closer});
        if (in.misuse()) reject_misuse(in, start);
      } catch (const UnexpectedToken& unexpected) {
        if (!in.recovers) throw;
        recover(in, start, unexpected.wanted);
      }
    }
    return true;
  }

  static bool match(ParseState& in) {
    for (bool is_first = true; read_next(in, is_first);) is_first = false;
    return true;
  }
};

struct nothing_leads {
  static bool match(ParseState& /*in*/) { return false; }
};
struct structure_body : item_list<leading_item, structure_item, kind_of("end")> {};
struct signature_body : item_list<nothing_leads, signature_item, kind_of("end")> {};
struct implementation : item_list<leading_item, sor<structure_item, directive>, TokenKind::EndOfText> {};
struct interface : item_list<nothing_leads, signature_item, TokenKind::EndOfText> {};

// The other kinds of text: see `Entry`.

struct end_of_text {
  static constexpr Wanted wanted{.token = TokenKind::EndOfText};
  static bool match(ParseState& in) { return in.current().kind == TokenKind::EndOfText; }
};

struct whole_expression : must<sequence, opt<key<";;">>, end_of_text> {};

// Definitions that need no `in`. The last name stands for the expression, unless one follows `;;`.
struct loose_definitions;
struct after_definition : must<flag<Flag::Sugar>, opt<key<";;">>,
                               sor<recursive<loose_definitions>, all_of<after<";;">, sequence>,
                                   act<&ParseState::push_defined_name>>> {};
struct loose_definitions : node<Kind::Let, at_let_bindings, key<"let">, bindings,
                                if_must_else<key<"in">, sequence, after_definition>> {};
struct problem
    : sor<if_must<loose_definitions, rest_of_sequence, opt<key<";;">>, end_of_text>, whole_expression> {};

struct whole_scheme : must<scheme, end_of_text> {};
struct assumption : must<node<Kind::ValueItem, value_name, key<":">, scheme>, end_of_text> {};

}  // namespace mgu::lang::grammar
