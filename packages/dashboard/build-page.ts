// Bundles page/, with Observable Plot, into the text that every dashboard carries: src/generated/page.ts.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";

const { outputFiles, metafile } = buildSync({
  entryPoints: ["page/main.ts", "page/style.css"],
  outdir: "unwritten",
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  target: "es2022",
});
const [script, style] = outputFiles.map(({ text }) => text);

/** The licences of the bundled libraries ask that copies carry them. */
function notices(): string {
  const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(bundled.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const namesByLicence = new Map<string, string[]>();
  for (const folder of [...folders].sort()) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} is bundled, and has no licence file`);
    const licence = readFileSync(path.join(folder, file), "utf8").replace(/\s+/g, " ").trim();
    namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), folder.replace(/.*node_modules\//, "")]);
  }
  return [...namesByLicence].map(([licence, names]) => `${names.join(", ")}: ${licence}`).join("\n\n");
}

mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/page.ts",
  `// Generated from page/ by the build.
export const SCRIPT: string = ${JSON.stringify(`${script}/*\n${notices().replaceAll("*/", "* /")}\n*/`)};
export const STYLE: string = ${JSON.stringify(style)};
`,
);
