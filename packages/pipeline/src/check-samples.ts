import { quote } from "@haplokit/core/internal";
import type { PlateSample } from "./plate-sample.ts";
import type { Problem } from "./problems.ts";

/** A name becomes a folder, a FASTA identifier, a spreadsheet cell and a word of a command. */
const SAFE_NAME = /^[\p{L}\p{N}]([\p{L}\p{M}\p{N}._+-]*[\p{L}\p{M}\p{N}_+-])?$/u;
const RESERVED_BY_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
const MAX_NAME_BYTES = 200;

/** What is wrong with the samples, apart from their files. */
export function sampleProblems(samples: readonly PlateSample[]): Problem[] {
  if (samples.length === 0) return [{ reason: "there are no samples" }];
  const problems: Problem[] = [];
  // Folders whose names differ only in case or in how an accent is stored are one folder on macOS.
  const byFolder = new Map<string, PlateSample>();
  for (const sample of samples) {
    const line = sample.lines?.[0];
    const folder = sample.name.normalize().toLowerCase();
    const twin = byFolder.get(folder);
    byFolder.set(folder, twin ?? sample);
    const reasons = [nameFault(sample.name), twin && repetition(sample, twin), laneFault(sample)];
    for (const reason of reasons) if (reason) problems.push({ line, reason });
  }
  return problems;
}

function nameFault(name: string): string | undefined {
  if (name === "") return "the sample has no name";
  if (new TextEncoder().encode(name).length > MAX_NAME_BYTES) {
    return `the sample name ${quote(name)} is longer than ${MAX_NAME_BYTES} bytes`;
  }
  if (RESERVED_BY_WINDOWS.test(name)) return `the sample name ${quote(name)} is unsafe: Windows allows no such folder`;
  if (SAFE_NAME.test(name)) return undefined;
  return `the sample name ${quote(name)} is unsafe: start with a letter or digit, and use only those and . _ + -`;
}

function repetition({ name }: PlateSample, twin: PlateSample): string {
  if (name === twin.name) return `the sample name ${quote(name)} is repeated`;
  const place = twin.lines ? ` on line ${twin.lines[0]}` : "";
  return `the sample name ${quote(name)} repeats ${quote(twin.name)}${place} but for its case, so their folders would clash`;
}

function laneFault({ name, lanes, tech }: PlateSample): string | undefined {
  if (lanes.length === 0) return `the sample ${quote(name)} has no reads`;
  if (new Set(lanes.map(({ length }) => length)).size > 1) {
    return `the sample ${quote(name)} has both paired and single lanes`;
  }
  return tech === "ont" && lanes[0].length === 2
    ? `the sample ${quote(name)} is ont, and so cannot be paired`
    : undefined;
}
