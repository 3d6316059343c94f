#include "teach/subject.hpp"

#include "lang/text/stack.hpp"

namespace mgu::teach {

Subject subject_of_file(lang::SourcePtr source, lang::Dialect dialect) {
  Subject subject{std::move(source)};
  lang::on_large_stack([&] {
    lang::Names names;
    const auto parse = [&](lang::Entry entry) {
      return lang::parse(subject.source, names, dialect, entry).tree;
    };
    if (parse(lang::Entry::Expression).root != lang::no_node) return;
    // A file that does not parse is taken for a program, whose syntax error comes before any name matters.
    subject.name = "";
    const lang::Tree tree = parse(lang::Entry::Implementation);
    if (tree.root == lang::no_node) return;
    for (const lang::NodeId phrase : tree.children(tree.root)) {
      if (tree[phrase].kind != lang::Kind::LetItem) continue;
      for (const lang::NodeId binding : tree.children(phrase)) {
        for (const lang::NodeId binder : lang::binders_of(tree, tree.child(binding, 0)))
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
  return subject.name ? session.inspect_definition(subject.source, *subject.name, inspector)
                      : session.inspect_expression(subject.source, inspector);
}

}  // namespace mgu::teach
