// Writes the parts of the site that come from the code: all of them, or those named. It needs the packages built.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT } from "@haplokit-tools/build/workspace";
import { packagePages, writeApiReference } from "./api-reference.ts";
import { commandPages } from "./command-reference.ts";
import { errorPage } from "./error-reference.ts";
import { writePictures } from "./pictures.ts";

const inDocs = (name: string) => path.join(ROOT, "docs", name);
const remove = (folder: string) => rmSync(inDocs(folder), { recursive: true, force: true });

function writePages(pages: Map<string, string>): void {
  for (const [name, text] of pages) {
    mkdirSync(path.dirname(inDocs(name)), { recursive: true });
    writeFileSync(inDocs(name), text);
  }
}

const PARTS: Record<string, () => Promise<void>> = {
  async api() {
    remove("packages");
    await writeApiReference(inDocs("api"));
    writePages(packagePages());
  },
  async commands() {
    remove("commands");
    writePages(await commandPages());
  },
  async errors() {
    writePages(new Map([["errors.md", errorPage()]]));
  },
  async pictures() {
    remove("public/pictures");
    await writePictures(inDocs("public"));
  },
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  if (!PARTS[name]) throw new Error(`there is no part ${name}: name any of ${Object.keys(PARTS).join(", ")}`);
  await PARTS[name]();
}
