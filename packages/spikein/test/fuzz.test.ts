import { writeFileSync } from "node:fs";
import { MemorySink } from "@haplokit/io";
import { expect, test } from "vitest";
import { fuzz, scratchFolder } from "#testing";
import { analyzeSample, readPanel } from "../src/index.ts";
import { readEarlierRows, writeRows } from "../src/node/results-table.ts";
import { fastq } from "./kit.ts";
import { FILES, readWith, smallKit } from "./small-panel.ts";

const reads = Buffer.from(fastq(smallKit.amplicons.flatMap(({ NT, IS, CC }) => [NT, IS, CC ?? IS])));
const WORDS = ["-SNAQ-NT", "-SNAQ-IS", "-SNAQ-CC", "-Amp001", "acgtacgtac", "N", "RATIO", "\n>x\n"];

async function rowOf(panel) {
  const { row } = await analyzeSample(panel, reads, { IS: 300, CC: 300, sam: { pass: new MemorySink() } });
  expect(Object.values(row).filter((value) => typeof value !== "string" && !Number.isFinite(value))).toEqual([]);
  return row;
}

test("a damaged reference is refused or gives a row", () =>
  fuzz([FILES.reference], async (reference) => rowOf(await readPanel({ reference })), { words: WORDS }));

test.each(["baseChanges", "normalization"])("a panel's damaged %s is refused or gives a row", (name) =>
  fuzz([FILES[name]], async (bytes) => rowOf(await readWith({ [name]: bytes })), { words: WORDS }),
);

async function table() {
  const [folder, row] = [scratchFolder(), await rowOf(await readWith({}))];
  const file = `${folder}/snaq.csv`;
  const write = async (rows, append) => {
    const [sinks, earlier] = [[], append ? await readEarlierRows(folder, rows) : undefined];
    await writeRows(folder, rows, { open: async () => sinks[sinks.push(new MemorySink()) - 1] }, earlier);
    return { csv: Buffer.from(sinks[0].bytes()), samples: JSON.parse(sinks[1].text()).samples };
  };
  const appendTo = (contents) => {
    writeFileSync(file, contents);
    return write([row], true);
  };
  return { text: String((await write([row, row], false)).csv), row, appendTo };
}

test("a damaged table is refused, or keeps its bytes and gains a row that can be read", async () => {
  const { text, row, appendTo } = await table();
  await fuzz([text], async (bytes) => {
    const { csv } = await appendTo(bytes);
    if (Buffer.from(bytes).toString().trim() !== "") expect(csv.subarray(0, bytes.length).equals(bytes)).toBe(true);
    const { samples } = await appendTo(csv).catch((error) => expect.unreachable(error.message));
    expect(samples.at(-2)).toMatchObject(row);
  });
});

test.each(["__proto__", "constructor", "toString"])("a user's column %s is plain data", async (name) => {
  const { text, appendTo } = await table();
  const { csv, samples } = await appendTo(text.replace(/^(?=.)/gm, (_, at) => (at === 0 ? `${name},` : "mine,")));
  expect(String(csv).split("\n")[3][0]).toBe(",");
  expect(Object.entries(samples[0])).toContainEqual([name, "mine"]);
});
