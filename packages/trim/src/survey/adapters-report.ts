import type { ReadsInput } from "@haplokit/reads";
import type { AdaptersReport } from "@haplokit/reports";
import { type AdapterDetection, type DetectedAdapter, type DetectOptions, detectAdapters } from "./detect-adapters.ts";

/** What `detectAdapters` finds, with the flags that trim it, as the report of `haplokit adapters --json`. */
export async function adaptersReport(input: ReadsInput, options: DetectOptions = {}): Promise<AdaptersReport> {
  const found = await detectAdapters(input, options);
  const { reads, read1, read2, readThroughPairs } = found;
  const rows = (adapters: DetectedAdapter[]) => adapters.map((adapter) => ({ ...adapter }));
  const adapters = { read1: rows(read1), read2: read2 && rows(read2) };
  return {
    tag: "haplokit adapters",
    schemaVersion: [1, 0],
    reads,
    ...adapters,
    readThroughPairs,
    flags: trimFlags(found),
  };
}

const FLAGS = [
  { back: "-a", front: "-g" },
  { back: "-A", front: "-G" },
];

function trimFlags({ read1, read2 }: AdapterDetection): string[] {
  const mates = [read1, read2 ?? []];
  const flags = mates.flatMap((adapters, mate) =>
    adapters.flatMap(({ type, sequence }) => [FLAGS[mate][type], sequence]),
  );
  const hasBothEnds = mates.some((adapters) => new Set(adapters.map(({ type }) => type)).size > 1);
  return hasBothEnds ? [...flags, "--times", "2"] : flags;
}

/** The text that `haplokit adapters` prints. */
export function formatAdaptersReport({ reads, read1, read2, readThroughPairs, flags }: AdaptersReport): string {
  const share = (count: number) => `${((100 * count) / Math.max(1, reads)).toFixed(2)}%`;
  const rows = [read1, read2 ?? []].flatMap((adapters, mate) =>
    adapters.map(({ type, sequence, kit, reads: count }) =>
      [
        `  R${mate + 1}`,
        type === "back" ? "3'" : "5'",
        share(count).padStart(7),
        sequence,
        kit ?? "no known kit; seen where mates overlap",
      ].join("  "),
    ),
  );
  const looked = read2
    ? `${reads} pairs, of which ${share(readThroughPairs ?? 0)} read through their insert`
    : `${reads} reads`;
  const result =
    rows.length > 0 ? [...rows, "", "Flags for haplokit trim:", `  ${flags.join(" ")}`] : ["No adapters were found."];
  return `${[`Looked at ${looked}.`, ...result].join("\n")}\n`;
}
