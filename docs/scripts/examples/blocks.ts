// Finds the code examples in Markdown.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { publishedPackages, ROOT } from "@haplokit-tools/build/workspace";

export interface Example {
  language: "ts" | "sh";
  /** The line of the page on which the example starts. */
  line: number;
  /** Padded with blank lines, so that a line of the code has the number that it has in the page. */
  code: string;
}

export interface Page {
  /** From the repository's root. */
  file: string;
  text: string;
}

/** Before a TypeScript block, this joins it to the one before, whose names it may then use. */
const CONTINUES = "<!-- continues -->";
/** What a block may hold besides examples. Any other language is an error, so that no code goes unchecked. */
const DATA_LANGUAGES = ["", "text", "css", "csv", "tsv", "json"];

export function readPages(): Page[] {
  const under = (folder: string) =>
    readdirSync(path.join(ROOT, folder))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `${folder}/${name}`);
  const readmes = publishedPackages().map(({ folder }) => `packages/${path.basename(folder)}/README.md`);
  const guides = ["docs", "docs/recipes", "docs/coming-from"].flatMap(under);
  const files = ["README.md", "CONTRIBUTING.md", ...guides, ...readmes];
  return files.map((file) => ({ file, text: readFileSync(path.join(ROOT, file), "utf8") }));
}

export function findExamples({ file, text }: Page): Example[] {
  const examples: Example[] = [];
  for (const { index, groups } of text.matchAll(/^ *```(?<language>\w*).*\n(?<body>[\s\S]*?)^ *```$/gm)) {
    const { language, body } = groups as Record<string, string>;
    if (DATA_LANGUAGES.includes(language)) continue;
    const before = text.slice(0, index);
    const line = countLines(before) + 1;
    if (language !== "ts" && language !== "sh") {
      throw new Error(`${file}:${line - 1}: write examples as ts or sh, and not as ${language}`);
    }
    if (!before.trimEnd().endsWith(CONTINUES)) {
      examples.push({ language, line, code: "\n".repeat(line - 1) + body });
      continue;
    }
    const earlier = examples.findLast((example) => example.language === language);
    if (!earlier) throw new Error(`${file}:${line - 1}: there is no earlier block to continue`);
    earlier.code += "\n".repeat(line - countLines(earlier.code)) + body;
  }
  return examples;
}

const countLines = (text: string): number => text.split("\n").length;
