import { Random } from "@haplokit/core";
import { MemorySink } from "@haplokit/io";
import { Flag, samWriter } from "@haplokit/mapper";
import { VIRIDIAN_QC_COLUMNS } from "@haplokit/reports/internal";
import { viridianLogSchema } from "@haplokit/reports/zod4";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode } from "#testing";
import { alignToReference, runConsensus } from "../src/index.ts";
import { mutate } from "../src/simulate/index.ts";
import {
  filesOf,
  inputOf,
  makeWorld,
  productsAt,
  readable,
  readsOf,
  runOn,
  shotgunOf,
  substitution,
  trimmed,
} from "./worlds.ts";

const world = makeWorld(1, { indels: [-6, 9] });
const base = { reference: world.reference, schemes: world.schemes, tech: "illumina" };
/** Without the times. */
const outcome = (result) => ({
  ...filesOf(result),
  "log.json": JSON.stringify({ ...result.log, run_summary: null, stages_completed: null }),
});

test.each(["illumina", "ont"])("%s results depend on neither the order of reads nor their batches", async (tech) => {
  const files = readsOf(world, { tech, fragments: 120, fragmented: true });
  const shuffled = files.map((text) => new Random(9).shuffle(text.match(/(.*\n){4}/g)).join(""));
  const options = { ...base, tech, qcDepth: 30, assembleDepth: 20, maskingMinDepth: 5, forceAmpScheme: "true" };
  const first = await runConsensus({ ...options, reads: inputOf(files) });
  const second = await runConsensus({ ...options, reads: inputOf(shuffled), batchBytes: 20_000 });
  expect(outcome(second)).toEqual(outcome(first));
  for (const { reads } of first.log.amplicons) expect(reads.qc_depth).toSatisfy((depth) => depth > 30 && depth < 32.1);
});

test("mapped reads in any order give what the reads gave", async () => {
  const sink = new MemorySink();
  const alignments = samWriter(sink, [{ name: "toy", length: 4000 }]);
  const fromReads = await runOn(world, {}, { alignments });
  await alignments.finish();
  const lines = sink.text().trimEnd().split("\n");
  const header = lines.filter((line) => line.startsWith("@"));
  const readsBam = bytesOf(`${[...header, ...new Random(1).shuffle(lines.slice(header.length))].join("\n")}\n`);
  expect(outcome(await runConsensus({ ...base, readsBam }))).toEqual(outcome(fromReads));
  const reference = { name: "other", sequence: `${world.reference.sequence}A` };
  expect(await errorCode(() => runConsensus({ ...base, reference, readsBam }))).toBe("HAPLOKIT_BAM_OTHER_REFERENCE");
});

describe("a BAM without whole pairs", () => {
  /** `flagsOf` gives a row's new flags, or nothing to leave it out. */
  async function runChanged(flagsOf) {
    const sink = new MemorySink();
    const alignments = samWriter(sink, [{ name: "toy", length: 4000 }]);
    await runOn(world, { fragments: 120 }, { alignments, detectSchemeOnly: true });
    await alignments.finish();
    const sam = sink.text().replace(/^read(\d+)\t(\d+)(.*\n)/gm, (_, number, old, rest) => {
      const flags = flagsOf(Number(old), Number(number));
      return flags ? `read${number}\t${flags}${rest}` : "";
    });
    return runConsensus({ ...base, readsBam: bytesOf(sam), forceAmpScheme: "true" });
  }

  test("of first mates only gives the genome", async () => {
    const { consensus } = await runChanged((flags) => flags & Flag.first && flags);
    expect(trimmed(consensus)).toBe(readable(world));
  });

  test("fails for that reason if none is proper, and warns if few are", async () => {
    const none = await runChanged((flags) => flags & ~Flag.properPair);
    expect(none.log.run_summary.errors[0]).toMatch(/^Too few proper pairs: 100% /);
    const few = await runChanged((flags, number) => (number % 3 ? flags & ~Flag.properPair : flags));
    expect(few.log.run_summary).toMatchObject({ result: "Success", warnings: [expect.stringMatching(/proper pairs/)] });
  });
});

test("the files agree with each other and with the truth", async () => {
  const stages = [];
  const onStage = (log) => stages.push([log.run_summary.result, viridianLogSchema.parse(log).stages_completed.length]);
  const result = await runOn(world, {}, { sampleName: "S <1>", onStage });
  expect(stages).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9].map((count) => ["Unknown", count]));
  const files = filesOf(result, { writeMsa: ["indel_as_ref"] });
  const { sequences } = viridianLogSchema.parse(JSON.parse(files["log.json"]));
  expect(files["consensus.fa"]).toBe(`>S <1>.masked\n${result.consensus.match(/.{1,60}/g).join("\n")}\n`);
  expect(files["scheme_id.score_plot.svg"]).toContain("S &#60;1&#62;");

  const records = files["variants.vcf"].match(/^toy\t.*/gm).map((line) => line.split("\t"));
  expect(records.map((cells) => cells[6])).toEqual(world.mutations.map(() => "PASS"));
  const called = records.map(([, position, , ref, alt]) =>
    ref.length === alt.length
      ? { position: position - 1, deleted: 1, inserted: alt }
      : { position: Number(position), deleted: ref.length - 1, inserted: alt.slice(1) },
  );
  expect(mutate(world.reference.sequence, called)).toBe(mutate(world.reference.sequence, world.mutations));

  const [header, ...rows] = files["qc.tsv"]
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  expect(header).toEqual(VIRIDIAN_QC_COLUMNS);
  const column = (index) => rows.map((row) => row[index]).join("");
  expect([1, 3, 4].map(column)).toEqual([
    sequences.msa_ref,
    sequences.msa_unmasked_consensus,
    sequences.masked_consensus_msa,
  ]);
  expect(column(1).replaceAll("-", "")).toBe(world.reference.sequence);
  expect(column(4).replaceAll("-", "")).toBe(result.consensus);
  const substitutions = world.mutations.filter(({ deleted, inserted }) => deleted === inserted.length);
  const msa = files["msa.indel_as_ref.fa"].replace(/^>.*|\n/g, "");
  expect([msa.length, trimmed(msa)]).toEqual([4000, readable({ ...world, mutations: substitutions })]);
});

test("a given consensus is masked where the reads disagree", async () => {
  const mutations = [substitution(world.reference, 1500)];
  const { alignedConsensus, log } = await runOn(
    { ...world, mutations },
    {},
    { forceConsensus: world.reference.sequence.slice(9) },
  );
  expect(alignedConsensus.slice(1498, 1503)).toMatch(/^[ACGT]{2}N[ACGT]{2}$/);
  expect(log.self_qc.masked_positions[1491]).toMatchObject({ ref_start: 1500, mask: ["FRS"] });
});

test("a consensus is laid along the reference with its runs of N in place", () => {
  const { sequence } = world.reference;
  const given = `${"N".repeat(50)}${sequence.slice(70, 900)}${"N".repeat(300)}${sequence.slice(1200, 3900)}NNN`;
  const { left, right, offsets } = alignToReference(given.toLowerCase(), sequence);
  expect([left, right, offsets[1200], offsets[right]]).toEqual([20, 3903, 1180, given.length]);
  expect(() => alignToReference(makeWorld(2).reference.sequence, sequence)).toThrow(/resemble/);
});

const shotgun = shotgunOf(4000, 300, 1);
const primerless = productsAt(world.scheme.amplicons.map((a) => [a.leftPrimers[0].right, a.rightPrimers[0].left]));

test.each([
  ["no reads", { fragments: 0 }, {}, /coverage: 0%/, 3],
  ["shotgun reads", { scheme: shotgun, fragments: 1 }, { minSchemeScore: 1000 }, /look unamplified/, 3],
  ["trimmed reads", { scheme: primerless }, { minSchemeScore: 4900 }, /look primer-trimmed.*"true"/, 3],
  ["another scheme", {}, { schemes: [world.schemes[0]], minSchemeScore: 2000 }, /not offered/, 3],
  ["twin schemes", {}, { schemes: [world.scheme, { ...world.scheme, name: "twin" }] }, /stands out/, 3],
  ["dropouts", { fragments: (_, i) => (i === 4 ? 0 : 30) }, { maxPercentAmpsFail: 5 }, /failed amplicons: 1 of/, 5],
  ["a high masking depth", {}, { maskingMinDepth: 500 }, /Too many N: 100%/, 8],
])("fails %s with a reason, a log and no consensus", async (_, simulation, options, reason, stages) => {
  const result = await runOn(world, simulation, options);
  expect(result).toMatchObject({ passed: false, consensus: undefined, alignedConsensus: undefined });
  expect(viridianLogSchema.parse(result.log).run_summary).toMatchObject({ result: "Fail", finished_running: true });
  expect(result.log.run_summary.errors.join("\n")).toMatch(reason);
  expect(result.log.stages_completed).toHaveLength(stages + 1);
  expect(Object.keys(filesOf(result))).not.toContain("consensus.fa");
});

test("decontamination discards foreign reads before they are counted", async () => {
  const [own, foreign] = [readsOf(world), readsOf(makeWorld(2), { fragments: 5 })];
  const reads = { lanes: [inputOf(foreign), inputOf(own)] };
  const { log } = await runConsensus({ ...base, reads, decontam: [world.reference] });
  expect(log.reads.reads1).toBe(50 * world.scheme.amplicons.length);
});

test.each([
  { tech: "pacbio" },
  { qcDepth: 0 },
  { maskingMinFrs: 50 },
  { hetMinPc: Number.NaN },
  { sampleName: "a\tb" },
  { schemes: [] },
  { schemes: [world.scheme, world.scheme] },
  { forceAmpScheme: "absent" },
  { reads: undefined },
  { noPrimers: true },
  { noPrimers: true, schemes: [], detectSchemeOnly: true },
  { references: [makeWorld(2).reference, world.reference] },
  { references: [world.reference, world.reference] },
  { references: [world.reference, { name: "other", sequence: "ACGT" }], forceConsensus: "ACGT" },
])("refuses %o", async (options) => {
  expect(await errorCode(() => runOn(world, { fragments: 0 }, options))).toBe("HAPLOKIT_INVALID_OPTION");
});
