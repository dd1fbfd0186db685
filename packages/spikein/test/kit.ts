import { reverseComplement } from "@haplokit/core";
import { MemorySink, textSource } from "@haplokit/io";
import { simulatePanel, simulateSample } from "../../../tools/bench/src/suites/spikein/simulate.ts";
import { analyzeSample, readPanel } from "../src/index.ts";

export const kit = simulatePanel(7, 6);
export const panel = await readPanel({
  reference: textSource(kit.fasta),
  normalization: textSource(kit.normalization),
});

export function simulate(design) {
  const pairs = [...simulateSample(kit, { seed: 1, pairs: 300, load: 600, IS: 300, CC: 300, ...design })];
  return [0, 1].map((mate) => pairs.map((pair) => pair[mate]).join(""));
}

export const fastq = (reads, quality = "F") =>
  reads.map((bases, i) => `@r${i}\n${bases.toUpperCase()}\n+\n${quality.repeat(bases.length)}\n`).join("");

/** Inward-facing mates from the ends of each fragment. */
export const mates = (fragments, length = 150) => [
  fastq(fragments.map((bases) => bases.slice(0, length))),
  fastq(fragments.map((bases) => reverseComplement(bases.toUpperCase()).slice(0, length))),
];

export async function analyze(texts, options = {}, against = panel) {
  const [inputs, sinks] = [texts.map((text) => textSource(text)), texts.map(() => new MemorySink())];
  const result = await analyzeSample(against, inputs[1] ? inputs : inputs[0], {
    IS: 300,
    CC: 300,
    kept: sinks,
    ...options,
  });
  return { ...result, kept: sinks.map((sink) => sink.text()) };
}
