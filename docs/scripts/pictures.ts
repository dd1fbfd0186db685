// A page that shows `pictures/PAGE/FILE` gets the FILE that its own examples write.
import { cpSync, existsSync } from "node:fs";
import path from "node:path";
import { type Page, readPages } from "./examples/blocks.ts";
import { runProblems } from "./examples/run.ts";

function picturesOf({ file, text }: Page): { made: string; shown: string }[] {
  const pattern = new RegExp(`\\bpictures/${path.basename(file, ".md")}/([\\w./-]+)`, "g");
  return [...text.matchAll(pattern)].map(([shown, made]) => ({ shown, made }));
}

export async function writePictures(publicFolder: string): Promise<void> {
  const pages = readPages().filter((page) => picturesOf(page).length > 0);
  const missing = new Set(pages);
  const problems = await runProblems(pages, (page, folder) => {
    const pictures = picturesOf(page);
    if (!pictures.every(({ made }) => existsSync(path.join(folder, made)))) return false;
    for (const { made, shown } of pictures) cpSync(path.join(folder, made), path.join(publicFolder, shown));
    return missing.delete(page);
  });
  for (const { file } of missing) problems.push(`${file} shows a picture that its examples do not write`);
  if (problems.length > 0) throw new Error(problems.join("\n"));
}
