type Content = Node | string | false | null | undefined;

const shownItems = new WeakMap<Element, string>();

/** Creates an element. A string becomes a text node, so a customer's text is never parsed as HTML. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...content.filter((part): part is Node | string => Boolean(part)));
  return element;
}

export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page lacks ${selector}`);
  return found;
}

export function showView(name: string): void {
  for (const view of document.querySelectorAll<HTMLElement>("[data-view]")) view.hidden = view.dataset.view !== name;
}

/** Renders a list. Only changed rows are replaced, so a refresh keeps the focus and any selected text. */
export function showList<Item>(list: Element, items: readonly Item[], render: (item: Item) => Element): void {
  const hadFocus = list.contains(document.activeElement);
  const keyed = items.map((item) => ({ item, key: JSON.stringify(item) }));
  for (const row of [...list.children]) if (!keyed.some(({ key }) => key === shownItems.get(row))) row.remove();

  for (const [index, { item, key }] of keyed.entries()) {
    const present = list.children[index] ?? null;
    if (present && shownItems.get(present) === key) continue;
    shownItems.set(list.insertBefore(render(item), present), key);
  }
  while (list.children.length > items.length) list.lastElementChild?.remove();
  if (hadFocus && !list.contains(document.activeElement)) list.closest("section")?.focus();
}

/** Creates a list row with a title, lines of detail below it, and buttons or a value beside it. */
export function row(title: string, lines: Content[], ...aside: Content[]): HTMLElement {
  const about = lines.filter(Boolean).map((line) => el("div", "fine-print", line));
  return el("li", "", el("div", "about", el("bdi", "title", title), ...about), el("div", "buttons", ...aside));
}

export function say(within: Element, text: string): void {
  find("[role=status]", within).textContent = text;
}
