import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readZip } from "@haplokit/codecs";
import { ZipWriter } from "@haplokit/codecs/internal";
import { MemorySink } from "@haplokit/io";
import { fromNewick } from "@haplokit/trees";
import { expect, test } from "vitest";
import { bytesOf, haplokit, haplokitCapped, scratchFolder } from "#testing";

const edited = (change, sequenceLength = 6) => fromNewick("(a,b);", { sequenceLength }).edit(change).tables.toBytes();
const ofLength = (length) => edited(() => {}, length);
const withMetadata = (schema, bytes) =>
  edited(({ populations }) => {
    populations.metadataSchema = schema;
    populations.addRow({ metadata: bytes });
  });

/** A .tsz file whose reference is one chunk of a megabyte, two thousand times over. */
async function tszBomb() {
  const { tables } = fromNewick("(a,b);").edit(({ referenceSequence }) => {
    referenceSequence.data = "A".repeat(1e6);
  });
  const [sound, bomb] = [new MemorySink(), new MemorySink()];
  await tables.dump(sound, { format: "tsz" });
  const zip = new ZipWriter(bomb);
  for (const [name, entry] of await readZip(sound.bytes())) {
    const bytes = await entry.read();
    if (name === "reference_sequence/data/0")
      for (let i = 1; i < 2000; i++) await zip.add(`reference_sequence/data/${i}`, bytes);
    const isDescription = name === "reference_sequence/data/.zarray";
    await zip.add(
      name,
      isDescription ? bytesOf(JSON.stringify({ ...JSON.parse(Buffer.from(bytes)), shape: [2e9] })) : bytes,
    );
  }
  await zip.finish();
  return bomb.bytes();
}

const NULLS = { codec: "struct", properties: { a: { type: "array", items: { type: "null" }, length: 2 ** 40 } } };
const BACKTRACKING = { codec: "json", properties: { a: { pattern: "^(a+)+$" } } };

test.each([
  ["info", "a .tsz bomb", tszBomb, "1,000 times its stored size"],
  ["fasta", "a huge sequence length", () => ofLength(1e15), "an alignment is over the limit"],
  ["vcf --positions legacy", "a huge sequence length", () => ofLength(1e300), "a position in VCF is over the limit"],
  [
    "populations --decode",
    "endless nulls",
    () => withMetadata(NULLS, new Uint8Array(0)),
    "populations, row 0: a struct",
  ],
  [
    "validate --metadata",
    "a slow pattern",
    () => withMetadata(BACKTRACKING, bytesOf(`{"a":"${"a".repeat(99)}!"}`)),
    "the time to check the metadata is over the limit",
  ],
  [
    "convert --to trees",
    "a bomb of brackets",
    () => gzipSync("(".repeat(16e6 + 1)),
    "a tree is over the limit of 16,000,000 nodes",
  ],
])("%s refuses %s under a cap, and writes nothing", { tags: "slow" }, async (line, _, contents, message) => {
  const cwd = scratchFolder({ input: await contents() });
  const { status, stderr } = haplokitCapped(["trees", ...line.split(" "), "input", "-o", "out"], {
    cwd,
    megabytes: 512,
  });
  expect([status, stderr, readdirSync(cwd)]).toEqual([1, expect.stringContaining(message), ["input"]]);
});

test.each([
  ["ACG\n>b\nTAC\n", "ref.fa, line 2: a second sequence starts here"],
  [">a\n1 ACGT\n", 'ref.fa, line 2: "1" is not a base'],
  [">a\nACGTA\n", "ref.fa: the reference has 5 bases, but the trees have 6"],
])("the reference %j is refused", (text, message) => {
  const cwd = scratchFolder({ "a.trees": ofLength(6), "ref.fa": text });
  expect(haplokit(["trees", "fasta", "a.trees", "--reference", "ref.fa"], { cwd }).stderr).toContain(message);
});

test("convert takes a code page", () => {
  const input = Uint8Array.of(...bytesOf("(Dvo"), 0xf8, ...bytesOf("ak:1,b:1);"));
  const { stdout } = haplokit(["trees", "convert", "-", "--to", "newick", "--encoding", "windows-1250"], { input });
  expect(stdout).toBe("(Dvořak:1,b:1);\n");
});
