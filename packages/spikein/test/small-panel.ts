// A panel of two amplicons, small enough to be read thousands of times.
import { MemorySink } from "@haplokit/io";
import { simulatePanel } from "../../../tools/bench/src/suites/spikein/simulate.ts";
import { readPanel, writeBaseChanges } from "../src/index.ts";

export const smallKit = simulatePanel(5, 2);
const reference = smallKit.fasta
  .split(/(?=>)/)
  .filter((record) => record.includes("SNAQ"))
  .join("")
  .replaceAll("KIT", "Kü");
const sink = new MemorySink();
await writeBaseChanges(Buffer.from(reference), sink);

export const FILES = {
  reference: `>host\nACGTTGCAAGGCTTAACC\n${reference}`,
  baseChanges: `${sink
    .text()
    .match(/^.*(_REF|\t[acgt])$/gm)
    .join("\n")}\n`,
  normalization: "IS_CHROM\tRATIO\nKü-Amp001\t1.25\nKü-Amp002\t0.875\n",
};

export const readWith = (files) =>
  readPanel(
    Object.fromEntries(Object.entries({ ...FILES, ...files }).map(([name, each]) => [name, Buffer.from(each)])),
  );
