import { constants, crc32, deflateRawSync, gunzipSync, gzipSync, inflateRawSync } from "node:zlib";
import { Random } from "@haplokit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, errorCode } from "#testing";
import { anyBytes, compressed, decompressed, fastq, isSame, noise } from "./samples.ts";

const { numRuns, seed } = fc.readConfigureGlobal();
const READS = fastq(2000);
const PROSE = Buffer.from(
  Array.from(noise(60_000, 3, 200), (word, i) => `${(word * word * 7919).toString(36)}${i % 9 ? " " : ".\n"}`).join(""),
);
/** Each byte is half as common as the one before, which gives the longest codes. */
const SKEWED = Uint8Array.from(new Uint32Array(noise(1_200_000).buffer), Math.clz32);

const zlibOptions = fc.record({
  level: fc.integer({ min: 0, max: 9 }),
  strategy: fc.integer({ min: constants.Z_DEFAULT_STRATEGY, max: constants.Z_FIXED }),
  memLevel: fc.integer({ min: 1, max: 9 }),
  windowBits: fc.integer({ min: 9, max: 15 }),
});

function member(deflated, plain, header = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]) {
  return Buffer.concat([Buffer.from(header), deflated, Buffer.from(Uint32Array.of(crc32(plain), plain.length).buffer)]);
}

test("whatever zlib writes is read, in any pieces and into any target", async () => {
  const size = fc.constantFrom(1, 7, 300, 1 << 20);
  await fc.assert(
    fc.asyncProperty(anyBytes, zlibOptions, size, size, async (plain, options, piece, target) => {
      const least = plain.length >> 10;
      const sizes = { piece: piece + least, target: target + least };
      expect(isSame(await decompressed(gzipSync(plain, options), sizes), plain)).toBe(true);
    }),
  );
});

test("blocks of all kinds may follow one another", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(anyBytes, zlibOptions), { maxLength: 4 }), async (parts) => {
      const blocks = parts.map(([bytes, options]) =>
        deflateRawSync(bytes, { ...options, finishFlush: constants.Z_SYNC_FLUSH }),
      );
      const plain = Buffer.concat(parts.map(([bytes]) => bytes));
      expect(isSame(await decompressed(member(Buffer.concat([...blocks, deflateRawSync("")]), plain)), plain)).toBe(
        true,
      );
    }),
  );
});

test("zlib reads whatever we write, and it is never much larger than the data", async () => {
  await fc.assert(
    fc.asyncProperty(anyBytes, fc.constantFrom(0, 1, 1, 1, 2, 4, 6, 9), async (plain, level) => {
      const stored = await compressed(plain, "gzip", level);
      expect(isSame(gunzipSync(stored), plain)).toBe(true);
      expect(stored.length).toBeLessThan(1.001 * plain.length + 30);
    }),
  );
});

test.each([0, 1, 6])("many blocks of changing content pass both ways at level %i", async (level) => {
  const farRepeats = Array(4).fill(noise(32_768));
  const plain = Buffer.concat([READS, noise(300_000), SKEWED, ...farRepeats, new Uint8Array(400_000), PROSE, READS]);
  const ours = await compressed(plain, "gzip", level);
  expect(isSame(gunzipSync(ours), plain)).toBe(true);
  for (const stored of [ours, gzipSync(plain, { level }), gzipSync(plain, { strategy: constants.Z_HUFFMAN_ONLY })]) {
    expect(isSame(await decompressed(stored), plain)).toBe(true);
  }
});

test.each([
  [1, 1.15],
  [6, 1.03],
  [9, 1.03],
])("level %i is within %f of zlib's size", async (level, ratio) => {
  for (const plain of [READS, PROSE]) {
    expect((await compressed(plain, "gzip", level)).length).toBeLessThan(ratio * gzipSync(plain, { level }).length);
  }
});

test("a member depends on nothing that was compressed before", async () => {
  for (const plain of [READS.subarray(500, 90_000), PROSE]) {
    const before = await compressed(plain, "gzip", 1);
    for (const level of [1, 6]) await compressed(Buffer.concat([READS, PROSE]), "gzip", level);
    expect(isSame(await compressed(plain, "gzip", 1), before)).toBe(true);
  }
});

test("a header's extra field, name, comment and checksum are read", async () => {
  const fields = Buffer.concat([
    Buffer.from([0x1f, 0x8b, 8, 31, 1, 2, 3, 4, 0, 3, 0xff, 0xff]),
    noise(0xffff),
    bytesOf(`reads.fq\0${"a long comment ".repeat(30_000)}\0`),
  ]);
  const withChecksum = (crc) =>
    member(deflateRawSync("text"), "text", Buffer.concat([fields, Buffer.from([crc, crc >> 8])]));
  expect(String(await decompressed(withChecksum(crc32(fields)), { piece: 999 }))).toBe("text");
  expect(await errorCode(() => decompressed(withChecksum(~crc32(fields))))).toBe("HAPLOKIT_COMPRESSION_CHECKSUM");
  expect(await errorCode(() => decompressed(fields.subarray(0, -5)))).toBe("HAPLOKIT_COMPRESSION_TRUNCATED");
});

test("BGZF is read, with empty blocks anywhere", async () => {
  const block = (plain) => {
    const deflated = deflateRawSync(plain);
    const size = deflated.length + 25;
    return member(deflated, plain, [0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 255, 6, 0, 66, 67, 2, 0, size, size >> 8]);
  };
  const parts = Array.from({ length: 20 }, (_, i) => READS.subarray(65_280 * i, 65_280 * (i + 1)));
  expect(isSame(await decompressed(Buffer.concat(["", ...parts].map(block))), READS)).toBe(true);
});

test("zeros may follow a member, but nothing may hide behind them", async () => {
  const padded = Buffer.concat([gzipSync("text"), Buffer.alloc(300_000)]);
  expect(String(await decompressed(Buffer.concat([padded, padded])))).toBe("texttext");
  const hidden = Buffer.concat([padded, bytesOf("x")]);
  expect(await errorCode(() => decompressed(hidden))).toBe("HAPLOKIT_COMPRESSION_TRAILING_DATA");
});

test.each([
  ["checksum", 8],
  ["length", 1],
])("a wrong %s is refused", async (what, fromEnd) => {
  const stored = gzipSync(READS);
  stored[stored.length - fromEnd] ^= 1;
  await expect(decompressed(stored)).rejects.toThrow(`its ${what} does not match`);
});

test("a match cannot reach into the member before", async () => {
  const plain = READS.subarray(0, 5000);
  const stored = Buffer.concat([gzipSync(plain), member(deflateRawSync(plain, { dictionary: plain }), plain)]);
  await expect(decompressed(stored)).rejects.toThrow("a match starts before the data");
});

test("damaged blocks are decodable exactly when zlib finds them so", async () => {
  const random = new Random(seed);
  const strategies = [constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY];
  const streams = strategies.map((strategy) => deflateRawSync(READS.subarray(0, 2000), { strategy }));
  const outcomes = new Set();
  for (let run = 0; run < 3 * numRuns; run++) {
    const deflated = Buffer.from(streams[run % 3]);
    deflated[random.below(run % 2 ? 40 : deflated.length)] ^= 1 << random.below(8);
    const expected = inflateWhole(deflated);
    const result = await decompressed(member(deflated, expected ?? "")).catch((error) => error);
    if (expected) expect(isSame(result, expected)).toBe(true);
    else expect(result.code).toMatch(/^HAPLOKIT_COMPRESSION_/);
    outcomes.add(!expected);
  }
  expect(outcomes.size).toBe(2);
});

function inflateWhole(deflated) {
  try {
    const { buffer, engine } = inflateRawSync(deflated, { info: true });
    return engine.bytesWritten === deflated.length ? buffer : undefined;
  } catch {
    return undefined;
  }
}
