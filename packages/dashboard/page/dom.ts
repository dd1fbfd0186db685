type Child = Node | string | undefined | false;

/** Strings become text nodes, so a user's text is never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export function section(id: string, heading: string, ...children: Child[]): HTMLElement {
  return element("section", { id }, element("h2", {}, heading), ...children);
}

export function figure(heading: string, note: string, ...children: Child[]): HTMLElement {
  const caption = element("figcaption", {}, element("h3", {}, heading), note && element("p", {}, note));
  return element("figure", { className: "chart" }, caption, ...children);
}

export function legend(entries: [label: string, color: string][]): HTMLElement {
  const items = entries.map(([label, color]) => {
    const swatch = element("i");
    swatch.style.background = color;
    return element("span", {}, swatch, label);
  });
  return element("div", { className: "legend" }, ...items);
}
