// Unifies two terms, infers a type, and finds a mistake.
#include <cstdio>
#include <mgu/infer.hpp>
#include <mgu/unify.hpp>

int main() {
  namespace terms = mgu::terms;
  namespace typing = mgu::typing;

  const terms::Term left = terms::parse("f(X, g(Y))");
  const terms::Result unified = terms::unify(left, terms::parse("f(a, g(X))"));
  if (!unified) {
    std::puts(unified.failure().message().c_str());
    return 1;
  }
  std::puts(unified.unifier().text().c_str());              // {X ↦ a, Y ↦ a}
  std::puts(unified.unifier().apply(left).text().c_str());  // f(a, g(a))

  std::puts(typing::type_of("λf x. f (f x)").text.c_str());  // ('a -> 'a) -> 'a -> 'a

  const typing::Result checked = typing::check("let size = List.lenght [1; 2]");
  for (const typing::Diagnostic& mistake : checked.diagnostics) {
    std::printf("a mistake at column %zu\n", mistake.span.column);  // a mistake at column 12
  }
}
