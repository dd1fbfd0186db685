import { element } from "../../../packages/dashboard/page/dom.ts";

export { element, legend } from "../../../packages/dashboard/page/dom.ts";

export type Child = Node | string | undefined | false;

export const present = (children: Child[]) => children.filter((child): child is Node | string => Boolean(child));

export const box = (className: string, ...children: Child[]) => element("div", { className }, ...children);

export const note = (...children: Child[]) => element("p", { className: "note" }, ...children);

export const folded = (summary: string, ...children: Child[]) =>
  element("details", {}, element("summary", {}, summary), ...children);

/** Figures with their names. Those without a value are left out. */
export function facts(values: Record<string, string | undefined | false>): HTMLElement {
  const entries = Object.entries(values).map(
    ([name, value]) => value && element("div", {}, element("dt", {}, name), element("dd", {}, value)),
  );
  return element("dl", {}, ...entries);
}

/** What may be wider or taller than its room, and can then be scrolled by keyboard. */
export const scroller = (label: string, content: Node) =>
  element("div", { className: "scroller", tabIndex: 0, role: "group", ariaLabel: label }, content);

const MAX_ROWS = 500;
const MAX_COLUMN_WIDTH = 220;

export function table(label: string, columns: readonly string[], rows: readonly (readonly string[])[]): HTMLElement {
  const head = element("tr", {}, ...columns.map((column) => element("th", { scope: "col" }, column)));
  const body = rows.slice(0, MAX_ROWS).map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
  const made = box(
    "table",
    scroller(label, element("table", {}, element("thead", {}, head), element("tbody", {}, ...body))),
    rows.length > MAX_ROWS && note(`These are the first ${MAX_ROWS} of ${rows.length} rows.`),
  );
  made.style.maxWidth = `${columns.length * MAX_COLUMN_WIDTH}px`;
  return made;
}

/** Tells of the element's width whenever it changes. A hidden element has none. */
export function onWidth(target: HTMLElement, listener: (width: number) => void): void {
  let last = 0;
  new ResizeObserver(() => {
    const width = target.clientWidth;
    if (width === 0 || width === last) return;
    last = width;
    // Drawing changes the height, which must not happen while sizes are being reported.
    requestAnimationFrame(() => listener(width));
  }).observe(target);
}
