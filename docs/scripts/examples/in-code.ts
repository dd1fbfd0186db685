// The examples that the code holds, each made into a page so that it is checked like any other.
import { readFileSync } from "node:fs";
import path from "node:path";
import { publicEntries, publishedPackages, ROOT } from "@haplokit-tools/build/workspace";
import { COMMANDS } from "../../../packages/cli/src/command-table.ts";
import { type Help, helpTexts } from "../help-texts.ts";
import { findExamples, type Page } from "./blocks.ts";

/** The comment that opens each public export. The meta-package only repeats the others. */
export function modulePages(): Page[] {
  const libraries = publishedPackages().filter(({ manifest }) => manifest.name !== "haplokit");
  return libraries
    .flatMap(publicEntries)
    .map(({ source }) => modulePage(path.relative(ROOT, source), readFileSync(source, "utf8")));
}

export function modulePage(file: string, source: string): Page {
  const comment = /^\/\*\*[\s\S]*?\*\//.exec(source)?.[0] ?? "";
  const page = { file, text: comment.replace(/^ \*( |$)/gm, "") };
  if (findExamples(page).length === 0) throw new Error(`${file} does not open with an example`);
  return page;
}

/** `check:install` runs the demo, which takes as long as twenty other examples. */
const RUN_ELSEWHERE = ["demo"];
/** What a family's other examples read. */
const MAKES_INPUTS = "import";

/** A page for each command, with its subcommands' examples, and another for those of its own that are not among them. */
export async function helpPages(): Promise<Page[]> {
  const pages: Page[] = [];
  for (const { name } of COMMANDS.filter((command) => !RUN_ELSEWHERE.includes(command.name))) {
    const [command, ...subcommands] = await helpTexts([name]);
    subcommands.sort((a, b) => Number(b.words.includes(MAKES_INPUTS)) - Number(a.words.includes(MAKES_INPUTS)));
    const below = subcommands.flatMap(examplesOf);
    const own = examplesOf(command).filter((example) => !below.includes(example));
    for (const examples of [own, below].filter(({ length }) => length > 0)) {
      const blocks = examples.map((example) => `\`\`\`sh\n${example}\n\`\`\`\n`);
      pages.push({ file: `haplokit ${name} --help`, text: blocks.join("") });
    }
  }
  return pages;
}

/** A line that ends in a backslash or a pipe goes on in the next. */
export function examplesOf({ words, text }: Help): string[] {
  const lines = /^Examples?:\n((?: .*\n?)+)/m.exec(text)?.[1];
  if (!lines) throw new Error(`haplokit ${words.join(" ")} --help has no example`);
  return lines
    .trimEnd()
    .split(/(?<![\\|])\n/)
    .map((example) => example.trim());
}
