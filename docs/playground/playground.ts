// The playground: a tab for each path. A path's folder has its views, which run here, and its jobs, which run in workers.
import { lineagesPath } from "./lineages/path.ts";
import { button } from "./page/controls.ts";
import { element } from "./page/dom.ts";
import { Panel } from "./page/panel.ts";
import type { Path } from "./page/path.ts";
import { readsPath } from "./reads/path.ts";
import { recmapPath } from "./recmap/path.ts";
import { reportsPath } from "./reports/path.ts";
import { treesPath } from "./trees/path.ts";
import "./controls.css";
import "./playground.css";

const PATHS = [treesPath, readsPath, lineagesPath, recmapPath, reportsPath] as Path[];

/** Fills `root`, and returns what ends its workers. */
export function mountPlayground(root: HTMLElement): () => void {
  const panels = PATHS.map((path) => new Panel(path));
  const tabs = PATHS.map(({ id, title }, index) => {
    Object.assign(panels[index].element, { id: `${id}-panel`, role: "tabpanel", ariaLabel: title });
    const tab = button(title, () => choose(index));
    tab.role = "tab";
    tab.setAttribute("aria-controls", `${id}-panel`);
    return tab;
  });
  let current = 0;

  function show(index: number): void {
    current = index;
    for (const [i, tab] of tabs.entries()) {
      Object.assign(tab, { ariaSelected: String(i === index), tabIndex: i === index ? 0 : -1 });
      panels[i].element.hidden = i !== index;
    }
  }

  function choose(index: number): void {
    show(index);
    tabs[index].focus();
    history.replaceState(history.state, "", `#${PATHS[index].id}`);
  }

  function followAddress(): void {
    const index = PATHS.findIndex(({ id }) => location.hash === `#${id}`);
    show(index < 0 ? current : index);
  }

  const tabList = element("div", { role: "tablist", ariaLabel: "Kind of data" }, ...tabs);
  tabList.onkeydown = (event) => {
    const index = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
    if (index === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    choose((index + tabs.length) % tabs.length);
  };

  const mounted = new AbortController();
  const { signal } = mounted;
  // A file that missed its slot would otherwise replace the page.
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    root.classList.toggle("dragging", event.type === "dragover");
    if (event.type === "drop") panels[current].drop(event.dataTransfer, event.target as Node);
  }
  for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, onDrag, { signal });
  addEventListener("hashchange", followAddress, { signal });

  followAddress();
  root.classList.add("playground");
  root.replaceChildren(tabList, ...panels.map((panel) => panel.element));
  return () => {
    mounted.abort();
    for (const panel of panels) panel.close();
  };
}
