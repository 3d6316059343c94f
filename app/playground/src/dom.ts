// Builds the page's elements. Strings only ever become text nodes, so no input can become markup.

export type Child = Node | string | false | null | undefined | Child[];

function append(parent: Element, child: Child): void {
  if (Array.isArray(child)) child.forEach((each) => append(parent, each));
  else if (child) parent.append(child);
}

export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  parent.replaceChildren();
  append(parent, children);
  return parent;
}

/** `selector` is a tag and its classes, such as "p.note.quiet". */
export function element(selector: string, ...children: Child[]): HTMLElement {
  const [tag = "div", ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes);
  return fill(made, children);
}

export function button(classes: string, label: Child, action: () => void): HTMLElement {
  const made = element(`button${classes}`, label);
  made.onclick = action;
  return made;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function section(title: string, ...children: Child[]): HTMLElement {
  return element("section", element("h2", title), children);
}

export function joined(items: Child[], separator: string): Child[] {
  return items.map((item, index) => [index > 0 && separator, item]);
}
