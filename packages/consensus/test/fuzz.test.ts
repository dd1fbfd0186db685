import { writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { fuzz, scratchFolder, textOf } from "#testing";
import { consensusFiles, readGenome, readScheme, runConsensus } from "../src/index.ts";
import { loadSchemes } from "../src/node/index.ts";
import { placeScheme } from "../src/schemes/place-scheme.ts";
import { simulateFastq } from "../src/simulate/index.ts";
import { BED, bed, FASTA, INDEX, SEQUENCE, TSV } from "./scheme-files.ts";

const reference = { name: "ref", sequence: SEQUENCE };
const scheme = await readScheme("s", Buffer.from(BED));
const [reads] = simulateFastq({ reference: SEQUENCE, scheme, tech: "ont", seed: 1, fragments: 14 });
const LENIENT = { coverageMinPc: 0, maskingMinDepth: 2, maxPercentAmpsFail: 100, maxConsNPercent: 100 };

async function filesOf(options) {
  const given = { reference, schemes: [scheme], forceAmpScheme: "s", ...LENIENT, ...options };
  return new Map(consensusFiles(await runConsensus({ ...given, reads: Buffer.from(reads), tech: "ont" })));
}

test("a damaged scheme is refused or gives a consensus", () =>
  fuzz([TSV, BED], async (bytes) => filesOf({ schemes: [await readScheme("s", bytes)] }), {
    words: ["_LEFT", "_RIGHT", "_PROBE", "left", "right", "track ", "1259", "399", "31", "Position"],
  }));

test("a damaged BED for segments or a circle is refused, or placed for good within its sequences", () => {
  const circle = bed(
    "a_1F 100",
    "b_1R 680",
    "a_2F 600",
    "a_2R 1180",
    "a_3F 1100",
    "a_3R 1250 10",
    "a_3R 180",
    "x_F 90",
  );
  const references = [reference, { name: "seg", sequence: SEQUENCE }];
  return fuzz(
    [circle, circle + BED.replaceAll("ref", "seg")],
    async (bytes) => {
      const placed = placeScheme(await readScheme("s", bytes), references);
      for (const { left, right, sequenceName } of placed.amplicons) {
        expect([left < 1260, right < 2520, ["ref", "seg"].includes(sequenceName)]).toEqual([true, true, true]);
      }
      const onWarning = vi.fn();
      // A refusal here would pass for a refusal of the file.
      expect(() => placeScheme(placed, references, onWarning)).not.toThrow();
      expect([placeScheme(placed, references), onWarning.mock.calls]).toEqual([placed, []]);
    },
    { words: ["F", "R", "_LEFT", "_alt", "seg", "1259", "1260", "0", "\t-"] },
  );
});

test("a damaged genome is refused, or serves as the reference and as a given consensus", { tags: "slow" }, () =>
  fuzz(
    [FASTA],
    async (bytes) => {
      const genome = await readGenome(bytes);
      await filesOf(bytes.length % 2 ? { reference: genome } : { forceConsensus: genome.sequence });
    },
    { words: ["N", "N".repeat(500), "R", "ACGT".repeat(40), "u", "\n>b\n"] },
  ),
);

test.each([
  ["schemes.json", INDEX, () => ({})],
  ["list.tsv", "Name\tFile\na\ts.bed\nb\ts.tsv\n", (folder) => ({ ampSchemesTsv: `${folder}/list.tsv` })],
])("a damaged %s is refused or loaded", (name, text, optionsIn) => {
  const folder = scratchFolder({ "schemes.json": INDEX, "ref.fa": FASTA, "s.bed": BED, "s.tsv": TSV });
  return fuzz(
    [text],
    (bytes) => {
      writeFileSync(`${folder}/${name}`, bytes);
      return loadSchemes({ schemeDir: folder, ...optionsIn(folder) });
    },
    { words: ["\\u0000"] },
  );
});

test.each(["__proto__", "constructor", "toString"])("%s is a name like any other", async (name) => {
  const index = INDEX.replace("sars-cov-2", name).replace("Zürich 5", name);
  const schemeDir = scratchFolder({
    "schemes.json": index,
    "ref.fa": FASTA,
    "s.bed": BED.replaceAll("Zürich_1", name),
  });
  const loaded = await loadSchemes({ schemeDir, species: name });
  const files = await filesOf({ ...loaded, forceAmpScheme: name, sampleName: name });
  const log = JSON.parse(textOf(files.get("log.json")));
  expect([Object.keys(log.scheme_choice.scores), log.amplicons[0].name]).toEqual([[name], name]);
  expect(textOf(files.get("qc.tsv"))).toContain(`\t${name}\t${name}_l_0\t`);
});
