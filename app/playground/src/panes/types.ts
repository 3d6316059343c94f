// The type of each phrase, and the errors.
import { ask } from "../checker";
import { card } from "../diagnostics";
import { element, section } from "../dom";
import { formula } from "../notation";
import { inView } from "../state";
import type { Context, View } from "./pane";

function legend(): HTMLElement {
  return element(
    "p.legend",
    element("span.culprit", "likeliest mistake"),
    element("span.suspect", "other suspects"),
    element("span.slice", "part of the conflict"),
  );
}

export async function types({ state, editor }: Context): Promise<View> {
  const { signature, diagnostics } = await ask("check", inView(state));
  const content = [
    diagnostics.map((diagnostic) => card(diagnostic, editor)),
    diagnostics.some(({ slice }) => slice?.length) && legend(),
    signature && section("Types", element("pre.signature", formula(signature))),
  ];
  return { content, diagnostics };
}
