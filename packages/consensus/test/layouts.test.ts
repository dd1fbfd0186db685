import { Random } from "@haplokit/core";
import { MemorySink, textSource } from "@haplokit/io";
import { samWriter } from "@haplokit/mapper";
import { summarizeReports } from "@haplokit/reports";
import { viridianLogSchema } from "@haplokit/reports/zod4";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode } from "#testing";
import { collectReads, readGenome, readReferences, runConsensus } from "../src/index.ts";
import { movedAmplicon, shifted } from "../src/schemes/move-amplicon.ts";
import { mutate, randomBases, tileScheme } from "../src/simulate/index.ts";
import {
  deletion,
  filesOf,
  indelRows,
  inputOf,
  insertion,
  makeWorld,
  productsAt,
  readable,
  readsOf,
  runOn,
  shotgunOf,
  substitution,
  trimmed,
  vcfRows,
} from "./worlds.ts";

const NO_PRIMERS = { schemes: [], noPrimers: true };
const joinedReads = (lists) =>
  inputOf(lists[0].map((_, mate) => lists.map((files, i) => files[mate].replaceAll("@read", `@${i}.`)).join("")));

/** Runs reads, and then their alignments in place of them. */
async function runBothWays(options, references) {
  const sink = new MemorySink();
  const alignments = samWriter(
    sink,
    references.map(({ name, sequence }) => ({ name, length: sequence.length })),
  );
  const fromReads = await runConsensus({ ...options, alignments });
  await alignments.finish();
  return [fromReads, await runConsensus({ ...options, reads: undefined, readsBam: bytesOf(sink.text()) })];
}

describe("without primers", () => {
  test.each([
    ["Illumina", { readLength: 150 }, 300, 3],
    ["Nanopore", { tech: "ont", chemistry: "r10" }, 1000, 10],
  ])("shotgun %s reads give the genome", async (_, simulation, size, step) => {
    const world = makeWorld(2, { indels: [-40, -2, 1, 25] });
    const { consensus, log } = await runOn(
      world,
      { ...simulation, scheme: shotgunOf(4000, size, step), fragments: 1 },
      NO_PRIMERS,
    );
    expect(consensus).toContain(mutate(world.reference.sequence, world.mutations, 300, 3700));
    expect(viridianLogSchema.parse(log)).toMatchObject({ amplicons: null, scheme_choice: null });
  });

  test("primers that a trimmer has only soft-clipped stay out, even when the reads are mapped again", async () => {
    const { reference } = makeWorld(3);
    const mutations = [substitution(reference, 1010), deletion(1200, 15)];
    const record = (name, left, primer) => {
      const bases = reference.sequence.slice(left - primer, left) + mutate(reference.sequence, mutations, left, 1400);
      return `${name}\t0\ttoy\t${left + 1}\t60\t${primer ? `${primer}S` : ""}${1200 - left}M15D185M\t*\t0\t0\t${bases}\t*\n`;
    };
    const records = Array.from({ length: 430 }, (_, i) => (i < 30 ? record(i, 900, 0) : record(i, 1024, 24)));
    const readsBam = bytesOf(`@SQ\tSN:toy\tLN:4000\n${records.join("")}`);
    const { consensus } = await runConsensus({
      ...NO_PRIMERS,
      reference,
      tech: "illumina",
      readsBam,
      coverageMinPc: 5,
    });
    expect(consensus).toBe(mutate(reference.sequence, mutations, 900, 1400));
  });

  test("a thin stretch keeps its reads beside deep ones", async () => {
    const world = makeWorld(3);
    const scheme = productsAt(world.scheme.amplicons.map((a) => [a.leftPrimers[0].right, a.rightPrimers[0].left]));
    const simulation = { scheme, fragments: (_, index) => (index % 2 ? 25 : 600) };
    expect(trimmed((await runOn(world, simulation, { ...NO_PRIMERS, qcDepth: 40 })).consensus)).toBe(readable(world));
  });
});

describe("in one tube", () => {
  const world = makeWorld(4, { length: 2000, ampliconLength: 200, overlap: 80, substitutions: 0 });
  const { amplicons } = world.scheme;
  const between = (first, last) => ({
    leftPrimers: amplicons[first].leftPrimers,
    rightPrimers: amplicons[last].rightPrimers,
  });

  test("products that span two amplicons count, without their own primers", async () => {
    const mutations = [3, 7].map((index) => substitution(world.reference, amplicons[index].leftPrimers[0].left + 9));
    const scheme = { amplicons: amplicons.slice(1).map((_, index) => between(index, index + 1)) };
    const simulation = { scheme, fragments: (_, index) => (index % 4 === 3 ? 300 : 30) };
    const { consensus, log } = await runOn({ ...world, mutations }, simulation, { forceAmpScheme: "true" });
    expect(trimmed(consensus)).toBe(readable({ ...world, mutations }));
    expect(log.reads.match_any_amplicon).toBe(log.reads.reads1);
  });

  test("the short product of two neighbours' primers does not hide what is under either", async () => {
    const short = between(6, 5);
    const mutations = [short.leftPrimers[0], short.rightPrimers[0]].map(({ left }) =>
      substitution(world.reference, left + 9),
    );
    const simulation = {
      scheme: { amplicons: [...amplicons, short] },
      fragments: (each) => (each === short ? 400 : 30),
    };
    const { consensus } = await runOn({ ...world, mutations }, simulation, { forceAmpScheme: "true" });
    expect(trimmed(consensus)).toBe(readable({ ...world, mutations }));
  });
});

test("a forced scheme that did not make the reads is warned of", async () => {
  const world = makeWorld(1);
  const { log } = await runOn(world, {}, { schemes: [world.schemes[0]], forceAmpScheme: "decoy" });
  expect(log.run_summary.warnings).toContainEqual(expect.stringContaining('where "decoy" has no primers'));
  const [{ reasons }] = await summarizeReports([{ kind: "viridian", file: "log.json", report: log, warnings: [] }]);
  expect(reasons).toContainEqual({ status: "warn", message: expect.stringMatching(/^Another scheme/) });
});

test.each([
  ["pairs", {}],
  ["fragments", { fragmented: true, readLength: 150, fragments: 300 }],
])(
  "%s of a sample a tenth away from its reference, and a quarter in one gene, give its genome",
  async (_, simulation) => {
    const world = makeWorld(5, { substitutions: 0 });
    const isChanged = (position) => world.random.float() < (position > 1800 && position < 2100 ? 0.25 : 0.1);
    world.mutations = Array.from({ length: 3800 }, (_, i) => i + 100)
      .filter(isChanged)
      .map((position) => substitution(world.reference, position));
    expect(trimmed((await runOn(world, simulation, { forceAmpScheme: "true" })).consensus)).toBe(readable(world));
  },
);

describe("with several sequences", () => {
  const segments = ["whole", "thin", "absent", "last"].map((name, i) => {
    const world = makeWorld(10 + i, { length: 1500, substitutions: 3, indels: [-6] });
    return { ...world, reference: { ...world.reference, name } };
  });
  const references = segments.map(({ reference }) => reference);
  const amplicons = segments.flatMap(({ scheme, reference }) =>
    scheme.amplicons.map((each) => ({ ...each, sequenceName: reference.name })),
  );
  const optionsFor = (depths) => ({
    reference: references[0],
    references,
    schemes: [{ name: "flu", amplicons }],
    tech: "illumina",
    sampleName: "S",
    reads: joinedReads(segments.map((world, i) => readsOf(world, { fragments: depths[i] }))),
  });

  test("each that is present gets a record, and one that fails does not fail the rest", async () => {
    for (const result of await runBothWays(optionsFor([40, 6, 0, 40]), references)) {
      const log = viridianLogSchema.parse(result.log);
      expect(log.reference_sequences.map((each) => each.result)).toEqual(["Success", "Fail", "Absent", "Success"]);
      expect(log.run_summary).toMatchObject({
        result: "Success",
        warnings: [expect.stringMatching(/^thin has reads/)],
      });
      expect([result.consensus, log.sequences]).toEqual([undefined, undefined]);
      expect([0, 3].map((i) => trimmed(result.sequences[i].consensus))).toEqual(
        [0, 3].map((i) => readable(segments[i])),
      );
      const files = filesOf(result);
      expect(files["consensus.fa"].match(/^>.*/gm)).toEqual([">S.whole.masked", ">S.last.masked"]);
      expect(indelRows(result).map(({ name }) => name)).toEqual(["whole", "last"]);
      expect(new Set(files["qc.tsv"].match(/[^\t\n]+$/gm))).toEqual(new Set(["Ref_name", "whole", "last"]));
    }
  });

  test("references that share one genome's reads are warned of, and their names stay valid in the VCF", async () => {
    const world = makeWorld(20, { substitutions: 0 });
    const strainOf = (name, first) => {
      const changes = Array.from({ length: 60 }, (_, i) => substitution(world.reference, first + 64 * i));
      return { name, sequence: mutate(world.reference.sequence, changes) };
    };
    const strains = [strainOf("a,1", 10), strainOf("<b>", 42)];
    const options = { ...NO_PRIMERS, reference: strains[0], references: strains };
    const result = await runOn(world, { scheme: shotgunOf(4000, 300, 2), fragments: 2, readLength: 150 }, options);
    expect(result.log.run_summary.warnings).toContainEqual(expect.stringContaining("a,1 and <b> gave the same genome"));
    expect(new Set(vcfRows(result).map(({ name }) => name))).toEqual(new Set(["a%2C1", "%3Cb%3E"]));
  });

  test("a sequence that the reference has twice fails for that reason", async () => {
    const twice = [...references, { ...references[0], name: "again" }];
    const { log } = await runConsensus({ ...optionsFor([80, 0, 0, 40]), ...NO_PRIMERS, references: twice });
    expect(log.run_summary.warnings[0]).toMatch(/^whole has reads .* fit as well elsewhere in the reference/);
  });

  test("a sample with none of them fails", async () => {
    const result = await runConsensus(optionsFor([0, 0, 0, 0]));
    expect([result.passed, filesOf(result)["consensus.fa"]]).toEqual([false, undefined]);
    expect(result.log.run_summary.errors[0]).toMatch(/none of the 4 sequences/);
  });

  test("what takes one sequence refuses several", async () => {
    const fasta = () => textSource(">a\nacgu\n>b\nGGCC\n", "ref.fa");
    expect((await readReferences(fasta())).references.map(({ sequence }) => sequence)).toEqual(["ACGT", "GGCC"]);
    expect(await errorCode(() => readGenome(fasta()))).toBe("HAPLOKIT_GENOME_NOT_ONE_SEQUENCE");
    expect(await errorCode(() => collectReads(optionsFor([0, 0, 0, 0])))).toBe("HAPLOKIT_INVALID_OPTION");
  });
});

describe("round a circle", () => {
  const random = new Random(6);
  const sequence = randomBases(3000, random);
  const reference = { name: "circle", sequence };
  // The simulator is linear, so it gets the circle with its start repeated.
  const unrolled = tileScheme("round", 3170, {}, random).amplicons.map((each) => movedAmplicon(each, shifted(100)));
  const roll = ({ left, right }) => ({ left: left % 3000, right: right % 3000 });
  const schemes = [{ name: "round", amplicons: unrolled.map((each) => movedAmplicon(each, roll)) }];

  test.each([
    ["illumina", "a substitution", substitution(reference, 0)],
    ["illumina", "a deletion", deletion(2, 9)],
    ["ont", "an insertion", insertion(2997, "GATTACAGATCCTAGA")],
  ])("%s reads give every base, with %s at the origin", async (tech, _, change) => {
    const mutations = [change, substitution(reference, 1500)].sort((a, b) => a.position - b.position);
    const twice = [...mutations, ...mutations.map((each) => ({ ...each, position: each.position + 3000 }))];
    const world = {
      reference: { sequence: sequence + sequence },
      scheme: { amplicons: unrolled },
      mutations: twice,
      seed: 1,
    };
    const reads = inputOf(readsOf(world, { tech, chemistry: tech === "ont" ? "r10" : undefined }));
    for (const result of await runBothWays({ reference, schemes, tech, reads }, [reference])) {
      expect(result.consensus).toBe(mutate(sequence, mutations));
      expect(vcfRows(result).map(({ filter }) => filter)).toEqual(["PASS", "PASS"]);
      expect(result.log.run_summary).toMatchObject({
        total_amplicons: unrolled.length,
        successful_amplicons: unrolled.length,
      });
      expect(result.log.amplicons.at(-1)).toMatchObject({
        start: unrolled.at(-1).left,
        end: unrolled.at(-1).right - 1,
      });
    }
  });

  test("a given consensus may start anywhere on it", async () => {
    const mutations = [deletion(0, 6), deletion(3000, 6)];
    const world = { reference: { sequence: sequence + sequence }, scheme: { amplicons: unrolled }, mutations, seed: 1 };
    const genome = sequence.slice(6);
    const forceConsensus = genome.slice(1200) + genome.slice(0, 1200);
    const { consensus } = await runConsensus({
      reference,
      schemes,
      tech: "illumina",
      reads: inputOf(readsOf(world)),
      forceConsensus,
    });
    expect([consensus.length, (consensus + consensus).includes(genome)]).toEqual([genome.length, true]);
  });
});
