import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

/** VitePress checks the links between pages. This also covers their fragments, the menus, and what they embed. */
export function deadLinks(site: string, base = "/"): string[] {
  const pages = new Map(
    readdirSync(site, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".html") && !file.startsWith("pictures"))
      .map((file) => [file, readFileSync(path.join(site, file), "utf8")]),
  );
  const dead = new Set<string>();
  for (const [file, html] of pages) {
    for (const [, link] of html.matchAll(/<(?:a|img|iframe)\b[^>]*? (?:href|src)="([^"]*)"/g)) {
      const url = new URL(link, `site://here${base}${file}`);
      if (url.protocol !== "site:") continue;
      const target = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html").slice(base.length);
      const id = decodeURIComponent(url.hash.slice(1));
      const isThere = id ? pages.get(target)?.includes(` id="${id}"`) : existsSync(path.join(site, target));
      if (!isThere) dead.add(`${file}: dead link ${link}`);
    }
  }
  return [...dead];
}
