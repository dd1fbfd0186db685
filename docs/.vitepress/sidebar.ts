import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { DefaultTheme } from "vitepress";

const DOCS = fileURLToPath(new URL("..", import.meta.url));

/** A generated page is absent when only some pages are built. */
const generated = (page: string): string[] => (existsSync(path.join(DOCS, `${page}.md`)) ? [page] : []);

/** Links to pages under their own titles. */
function group(text: string, pages: string[]): DefaultTheme.SidebarItem {
  const items = pages.map((page) => ({
    text: /^# (.+)/m.exec(readFileSync(path.join(DOCS, `${page}.md`), "utf8"))?.[1] ?? page,
    link: `/${page}.html`,
  }));
  return { text, items };
}

function pagesIn(folder: string): string[] {
  if (!existsSync(path.join(DOCS, folder))) return [];
  return readdirSync(path.join(DOCS, folder))
    .filter((name) => name.endsWith(".md") && name !== "index.md")
    .map((name) => `${folder}/${path.basename(name, ".md")}`)
    .sort();
}

const packages = [group("Packages", pagesIn("packages")), group("API", pagesIn("api"))];

export const sidebar: DefaultTheme.Sidebar = {
  "/": [
    group("Start", ["getting-started", "tables", "selection"]),
    group("Reads", ["run", "trim", "map", "consensus", "consensus-method", "schemes", "spikein", "reports", "dataset"]),
    group("Ancestry", ["trees", "stats", "topology", "draw", "gig", "simulate"]),
    group("Names and maps", ["clades", "lineages", "recmap"]),
    group("Recipes", pagesIn("recipes")),
    group("Coming from", pagesIn("coming-from")),
    group("The project", ["formats", ...generated("errors"), "benchmarks", "architecture", "maintaining"]),
  ],
  "/commands/": [group("Commands", pagesIn("commands"))],
  "/packages/": packages,
  "/api/": packages,
};
