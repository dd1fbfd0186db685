import { defineConfig } from "vitepress";
import { deadLinks } from "../scripts/dead-links.ts";
import { sidebar } from "./sidebar.ts";

/** `PAGES=a.md,b.md` builds those pages alone, which is quick and needs nothing generated. */
const only = process.env.PAGES?.split(",");

export default defineConfig({
  title: "haplokit",
  description: "Genomes from raw reads to ancestry, in TypeScript",
  head: [
    ["link", { rel: "icon", href: "data:," }],
    // A picture in an <img> cannot follow the site's dark theme.
    ["style", {}, '.vp-doc img[src*="/pictures/"] { background: white; border-radius: 8px; }'],
  ],
  srcExclude: only ? ["*/**", `!(${only.join("|")})`] : ["test/**", "public/**"],
  ignoreDeadLinks: only !== undefined,
  buildEnd({ outDir, site }) {
    const dead = only ? [] : deadLinks(outDir, site.base);
    if (dead.length > 0) throw new Error(dead.join("\n"));
  },
  // Braces in the pages are text, as in `-o {name}.fq`.
  markdown: { attrs: { disable: true } },
  themeConfig: {
    nav: [
      { text: "Guides", link: "/getting-started" },
      { text: "Commands", link: "/commands/" },
      { text: "API", link: "/api/" },
      { text: "Benchmarks", link: "/benchmarks" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar,
    outline: [2, 3],
    search: only ? undefined : { provider: "local" },
  },
  vite: {
    build: { target: "es2022" },
    // Our packages load codecs on demand, and a classic worker cannot.
    worker: { format: "es" },
    // Otherwise the dev server finds their libraries at first use, and reloads the page from under its files.
    optimizeDeps: { entries: ["playground/playground.ts", "playground/worker/worker.ts"] },
  },
});
