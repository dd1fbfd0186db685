import { defineConfig } from "vitepress";

/** `PAGES=a.md,b.md` builds those pages alone, which is quick and needs nothing generated. */
const only = process.env.PAGES?.split(",");

export default defineConfig({
  title: "haplokit",
  description: "Genomes from raw reads to ancestry, in TypeScript",
  head: [["link", { rel: "icon", href: "data:," }]],
  srcExclude: only ? ["*/**", `!(${only.join("|")})`] : ["test/**"],
  ignoreDeadLinks: only !== undefined,
  vite: {
    build: { target: "es2022" },
    // Our packages load codecs on demand, and a classic worker cannot.
    worker: { format: "es" },
  },
});
