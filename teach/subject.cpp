#include "teach/subject.hpp"

#include "infer/generate/recursion_check.hpp"
#include "lang/stack.hpp"

namespace mgu::teach {

Subject subject_of_file(lang::SourcePtr source, lang::Dialect dialect) {
  Subject subject{std::move(source)};
  lang::on_large_stack([&] {
    lang::Names names;
    const lang::Tree tree = lang::parse(subject.source, names, dialect, lang::Entry::Implementation).tree;
    if (tree.root == lang::no_node) return;
    for (const lang::NodeId phrase : tree.children(tree.root)) {
      if (tree[phrase].kind != lang::Kind::LetItem) continue;
      for (const lang::NodeId binder : infer::binders_of(tree, tree.child(tree.child(phrase, 0), 0)))
        subject.name = names.text(tree[binder].name);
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
