import { recordOverhead, writeBatch } from "@haplokit/reads/internal/chunks";
import type { Batch } from "../batch.ts";
import { NOWHERE, type OutputPlan } from "./output-plan.ts";

/** The next bytes of one file. */
export interface Segment {
  file: number;
  bytes: Uint8Array;
}

/** Formats each read for the file that its route leads to. The segments are views of the heap. */
export function formatReads({ mates, count }: Batch, routeOf: Int32Array, plan: OutputPlan): Segment[] {
  const { heap } = mates[0].reads;
  const isFastq = Uint8Array.from(plan.files, ({ format }) => Number(format === "fastq"));
  const overheads = [recordOverhead("fasta"), recordOverhead("fastq")];

  // First each record gets its place within its file, mates in turn in case they share one.
  const sizes = new Float64Array(plan.files.length);
  const places = mates.map(() => new Int32Array(count));
  const columns = mates.map(({ reads }) => reads.columns);
  for (let read = 0; read < count; read++) {
    if (routeOf[read] === NOWHERE) continue;
    for (let mate = 0; mate < mates.length; mate++) {
      const file = plan.routes[mate][routeOf[read]];
      places[mate][read] = sizes[file];
      sizes[file] +=
        overheads[isFastq[file]] + columns[mate].nameLength[read] + (columns[mate].length[read] << isFastq[file]);
    }
  }

  const starts = Int32Array.from(sizes, (size) => heap.allocate(size));
  const targets = heap.allocate(4 * count);
  const column = heap.i32.subarray(targets / 4, targets / 4 + count);
  for (const fastq of new Set(isFastq)) {
    for (const [mate, { reads }] of mates.entries()) {
      const [files, place] = [plan.routes[mate], places[mate]];
      for (let read = 0; read < count; read++) {
        const route = routeOf[read];
        column[read] = route !== NOWHERE && isFastq[files[route]] === fastq ? starts[files[route]] + place[read] : 0;
      }
      writeBatch(reads, targets, fastq ? "fastq" : "fasta");
    }
  }

  const segments: Segment[] = [];
  for (let file = 0; file < sizes.length; file++) {
    if (sizes[file] > 0) segments.push({ file, bytes: heap.u8.subarray(starts[file], starts[file] + sizes[file]) });
  }
  return segments;
}
