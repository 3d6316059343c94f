#include "teach/subject.hpp"

#include <fmt/format.h>

#include "infer/typed.hpp"
#include "lang/syntax/views.hpp"
#include "lang/text/stack.hpp"

namespace mgu::teach {
namespace {

// The whole program is checked, but the report is of the one definition.
infer::Report inspect_at(infer::Session& session, const Subject& subject,
                         const infer::Session::Inspector& inspector) {
  std::optional<lang::Span> found;
  std::string signature;
  const auto is_wanted = [&](const lang::Tree& tree, lang::NodeId item) {
    const lang::Span span = tree[item].span;
    return tree.source == subject.source && tree[item].kind == lang::Kind::LetItem &&
           span.begin <= *subject.offset && *subject.offset < span.end;
  };
  const auto look = [&](infer::Environment& environment, lang::Tree& tree, lang::NodeId phrase) {
    found = tree[phrase].span;
    inspector(environment, tree, phrase);
    const infer::TypedPhrase typed(environment, tree, phrase);
    signature.clear();
    if (!typed.is_well_typed()) return;
    for (const infer::Binder& binder : typed.constraints().defined) {
      signature += fmt::format("val {} : {}\n", environment.world.names.text(binder.name),
                               typed.print({&binder.type, 1}, session.options().style).front());
    }
  };
  infer::Report report = session.inspect_items(subject.source, is_wanted, look);
  report.signature = signature;
  if (found) {
    std::erase_if(report.diagnostics, [&](const lang::Diagnostic& each) {
      return each.kind != lang::DiagnosticKind::Limit && !found->contains(each.span);
    });
  }
  return report;
}

}  // namespace

Subject subject_of_file(lang::SourcePtr source, lang::Dialect dialect) {
  Subject subject{std::move(source)};
  lang::on_large_stack([&] {
    lang::Names names;
    const auto parse = [&](lang::Entry entry) {
      return lang::parse(subject.source, names, dialect, entry).tree;
    };
    if (parse(lang::Entry::Expression).root != lang::no_node) return;
    // A file that does not parse is taken for a program with no name to show, so its errors are all that is
    // said.
    subject.name = "";
    const lang::Tree tree = parse(lang::Entry::Implementation);
    if (tree.root == lang::no_node) return;
    for (const lang::NodeId phrase : lang::view::Structure(tree, tree.root).items) {
      if (tree[phrase].kind != lang::Kind::LetItem) continue;
      for (const lang::NodeId binding : lang::view::LetItem(tree, phrase).bindings) {
        for (const lang::NodeId binder : lang::binders_of(tree, lang::view::Binding(tree, binding).pattern))
          subject.name = names.text(tree[binder].name);
      }
    }
    if (subject.name->empty()) {
      throw lang::Refusal(lang::DiagnosticKind::Io, {},
                          subject.source->name() + " is not one expression, and defines no name");
    }
  });
  return subject;
}

infer::Report inspect(infer::Session& session, const Subject& subject,
                      const infer::Session::Inspector& inspector) {
  if (subject.name == "") {
    infer::Report report = session.check(subject.source);
    report.signature.clear();
    return report;
  }
  if (subject.name && subject.offset) return inspect_at(session, subject, inspector);
  return subject.name ? session.inspect_definition(subject.source, *subject.name, inspector)
                      : session.inspect_expression(subject.source, inspector);
}

}  // namespace mgu::teach
