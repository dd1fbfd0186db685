import { MemorySink, textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { errorCode, savedForms, scratchFolder } from "#testing";
import { adaptersFromFasta, createTrimmer } from "../src/index.ts";
import { trimFiles } from "../src/node/index.ts";

const FASTA = ">Müller_2024-03-01 first\nAGATCG\nGAAG\n>__proto__\nTTGGCC;e=0.2\n";
const fromFile = (input) => adaptersFromFasta(input, { type: "back" });

test.each([...savedForms(FASTA), ["bases in threes", textSource(FASTA.replace("AGATCG", "AGA\u00a0TCG "))]])(
  "an adapter file with %s is read as a clean one",
  async (_, input) => {
    expect(await fromFile(input)).toMatchObject([
      { name: "Müller_2024-03-01", sequence: "AGATCGGAAG" },
      { name: "__proto__", sequence: "TTGGCC;e=0.2" },
    ]);
  },
);

test("a bad adapter in a file is named by its line", async () => {
  const adapters = await fromFile(textSource(">a\nACGT\n\n>b\n5'-ACGT\n", "kit.fa"));
  expect(() => createTrimmer({ adapters })).toThrow(/^kit.fa, line 4: adapter "5'-ACGT": .* IUPAC code$/);
});

test("any name is plain data in every output", async () => {
  const names = ["__proto__", "constructor", "toString"];
  const adapters = names.map((name, n) => `${name}=${"ACG"[n].repeat(6)}`);
  const sinks = new Map();
  const open = (name) => sinks.set(name, new MemorySink()).get(name);
  const reads = textSource(">r\nTAAAAAA\n>r\nTCCCCCC\n>r\nTGGGGGG\n");
  const report = await createTrimmer({ adapters, rename: "{adapter_name}" }).run(reads, { demultiplex: { open } });
  expect(names.map((name) => sinks.get(name).text())).toEqual(names.map((name) => `>${name}\nT\n`));
  expect(JSON.parse(report.json()).adapters_read1).toMatchObject(names.map((name) => ({ name, total_matches: 1 })));
});

test.each([
  [{ adapters: ["a\nb=ACGT"] }, "line break"],
  [{ rename: "{toString}" }, 'unknown field "toString"'],
  [{ rename: "{id" }, "without a partner"],
])("%j is refused at once", (options, message) => {
  expect(() => createTrimmer(options)).toThrow(message);
});

test("a name cannot lead an output out of its folder", async () => {
  const folder = scratchFolder({ "in.fa": ">r\nACGT\n", "out/kept": "" });
  const options = { input: `${folder}/in.fa`, output: `${folder}/out/{name}.fa`, adapters: ["../x=ACGT"] };
  await expect(trimFiles(options)).rejects.toThrow("would lead out");
});

test.each([
  ["errors", ["ACGT;e=1e300"]],
  ["errors in all", Array(3).fill("A{20000}")],
  ["bases", [`A${"X".repeat(1e6)}A`]],
  ["bases in all", Array(501).fill("A{20000};e=0")],
])("too many %s are refused", async (_, adapters) => {
  expect(await errorCode(() => createTrimmer({ adapters }))).toBe("HAPLOKIT_TOO_LARGE");
});

test("so are too many adapters and too many outputs", async () => {
  await expect(fromFile(textSource(">\n".repeat(200_001)))).rejects.toThrow("200,000 adapters");
  const adapters = Array(1000).fill("ACGT");
  const demultiplex = { byBothMates: true, open: () => new MemorySink() };
  const pair = [textSource(""), textSource("")];
  await expect(createTrimmer({ adapters, read2: { adapters } }).run(pair, { demultiplex })).rejects.toThrow(
    "1,000,000 outputs",
  );
});
