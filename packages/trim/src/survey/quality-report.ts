import { VERSION } from "@haplokit/core";
import { addTo, sum } from "@haplokit/core/internal/collections";
import { Heap } from "@haplokit/core/internal/kernel";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import type { ReadBatch, ReadsOptions } from "@haplokit/reads";
import { readBatchesInto } from "@haplokit/reads/internal/chunks";
import type { QcFile, QcReport } from "@haplokit/reports";
import { checkOptions } from "../option-keys.ts";
import { HIT_FIELDS, HIT_READ_START } from "../search/layout.ts";
import { Locator } from "../search/locator.ts";
import { Windows } from "../search/windows.ts";
import { checkQualityBase } from "../settings.ts";
import { CycleCounts } from "./cycle-counts.ts";
import { KIT_ADAPTERS, MIN_MATCH_LENGTH } from "./kits.ts";
import { probe } from "./probe.ts";

export interface QualityOptions extends ReadsOptions {
  /** 33 by default. */
  qualityBase?: number;
}

/** The start of each kit's first 3' adapter, and the two tails that sequencers and RNA leave. */
const PROBES = [
  ...KIT_ADAPTERS.filter(({ type, mate }) => type === "back" && mate !== 1).map(({ kit, sequence }) => ({
    name: kit,
    sequence: sequence.slice(0, MIN_MATCH_LENGTH),
  })),
  ...["A", "G"].map((base) => ({ name: `poly-${base}`, sequence: base.repeat(MIN_MATCH_LENGTH) })),
];

/** A file, or lanes that are counted together under the first one's name. */
type QualityInput = Input | { readonly lanes: readonly Input[] };

/** Quality and base content by cycle, lengths, GC and adapter content, over all the reads of each input. */
export async function qualityReport(inputs: readonly QualityInput[], options: QualityOptions = {}): Promise<QcReport> {
  checkOptions("qualityReport", options);
  const files: QcFile[] = [];
  for (const input of inputs) files.push(await describeInput(input, options));
  return { tag: "haplokit qc", schemaVersion: [1, 0], haplokitVersion: VERSION, files };
}

async function describeInput(input: QualityInput, options: QualityOptions): Promise<QcFile> {
  const { qualityBase = 33 } = options;
  checkQualityBase(qualityBase);
  const heap = new Heap();
  const locators = PROBES.map(({ sequence }) => new Locator(heap, probe("back", sequence, 0)));
  const probeRows = PROBES.map(() => new Map<number, number>());
  const counts = new CycleCounts();
  const lengths = new Map<number, number>();
  const readsByGcPercent = new Array<number>(101).fill(0);

  for await (const [reads] of readBatchesInto(heap, input, options)) {
    counts.add(reads);
    countGc(reads, readsByGcPercent);
    for (const length of reads.columns.length) addTo(lengths, length);
    const windows = Windows.of(reads);
    for (const [i, locator] of locators.entries()) {
      const hits = locator.locate(windows);
      for (let at = 0; at < hits.length; at += HIT_FIELDS) addTo(probeRows[i], counts.rowOf(hits[at + HIT_READ_START]));
    }
  }

  const cycles = counts.rows(qualityBase);
  const qualities = counts.qualityTotals();
  const [strong, weak] = [
    sum(cycles.map(({ bases }) => bases.G + bases.C)),
    sum(cycles.map(({ bases }) => bases.A + bases.T)),
  ];
  return {
    file: inputName("lanes" in input ? input.lanes[0] : input),
    reads: sum(lengths.values()),
    bases: sum([...lengths].map(([length, reads]) => length * reads)),
    gcPercent: percentage(strong, strong + weak),
    q30Percent: percentage(sum(qualities.slice(qualityBase + 30)), sum(qualities)),
    lengths: [...lengths].sort(([a], [b]) => a - b).map(([length, reads]) => ({ length, reads })),
    readsByGcPercent,
    cycles,
    adapters: PROBES.map((each, i) => {
      let reads = 0;
      const readsByCycle = cycles.map((_, row) => {
        reads += probeRows[i].get(row) ?? 0;
        return reads;
      });
      return { ...each, reads, readsByCycle };
    }),
  };
}

const percentage = (part: number, whole: number): number | null =>
  whole === 0 ? null : Math.round((10_000 * part) / whole) / 100;

const marking = (letters: string) =>
  Uint8Array.from({ length: 128 }, (_, char) => Number(letters.includes(String.fromCharCode(char))));
const IS_STRONG = /* @__PURE__ */ marking("CGcg");
const IS_CALLED = /* @__PURE__ */ marking("ACGTacgt");

function countGc({ bytes, columns: { sequenceStart, length }, count }: ReadBatch, readsByPercent: number[]): void {
  for (let read = 0; read < count; read++) {
    let strong = 0;
    let called = 0;
    for (let at = sequenceStart[read], end = at + length[read]; at < end; at++) {
      strong += IS_STRONG[bytes[at]];
      called += IS_CALLED[bytes[at]];
    }
    if (called > 0) readsByPercent[Math.round((100 * strong) / called)]++;
  }
}
