import { gzipSync } from "node:zlib";
import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { readBatches } from "../src/index.ts";

const fastq = (...names) => names.map((name) => `@${name}\nACGT\n+\nIIII`).join("\n");

async function namesOf(lanes) {
  const names = [];
  for await (const mates of readBatches({ lanes }, { batchBytes: 20 })) {
    for (let row = 0; row < mates[0].count; row++) names.push(mates.map((mate) => mate.record(row).name).join("+"));
  }
  return names;
}

test("lanes are read in turn, whatever their compression, and empty ones are passed over", async () => {
  const lanes = [textSource(""), textSource(fastq("a", "b")), textSource(""), gzipSync(fastq("c"))];
  expect(await namesOf(lanes)).toEqual(["a", "b", "c"]);
  expect(await namesOf([textSource(""), textSource(">a\nACGT\n")])).toEqual(["a"]);
});

test("mates are kept in step lane by lane, and a fault names its own file", async () => {
  const pair = (first, second, lane) => [textSource(first, `${lane}_1`), textSource(second, `${lane}_2`)];
  const good = pair(fastq("a/1"), fastq("a/2"), "L1");
  expect(await namesOf([good, pair(fastq("b/1"), fastq("b/2"), "L2")])).toEqual(["a/1+a/2", "b/1+b/2"]);
  const short = [good, pair(fastq("b", "c"), fastq("b"), "L2"), pair(fastq("d"), fastq("c", "d"), "L3")];
  await expect(namesOf(short)).rejects.toMatchObject({ code: "HAPLOKIT_MATES_UNEQUAL", file: "L2_2" });
});

test("lanes must be of one kind", async () => {
  const single = textSource(fastq("a"));
  expect(await errorCode(() => namesOf([]))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(await errorCode(() => namesOf([single, [single, single]]))).toBe("HAPLOKIT_INVALID_OPTION");
  expect(await errorCode(() => namesOf([single, textSource(">a\nA\n")]))).toBe("HAPLOKIT_LANES_FORMATS_DIFFER");
});
