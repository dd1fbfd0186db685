// numcodecs is Blosc's own C code as WebAssembly. It serves here as the reference, and is no dependency of the package.
import { Random } from "@haplokit/core";
import fc from "fast-check";
import Blosc from "numcodecs/blosc";
import { expect, test } from "vitest";
import { errorCode, fuzz } from "#testing";
import { withContents } from "../src/blosc/index.ts";
import { compressBlosc, decompressBlosc } from "../src/index.ts";
import { isSame, noise } from "./samples.ts";

const SHUFFLES = ["none", "byte", "bit"];

function mostlyAlike(length) {
  const random = new Random(length);
  return new Uint8Array(length).map(() => (random.below(30) === 0 ? random.below(256) : 2));
}

async function expectBothRead(bytes, options) {
  const frame = await compressBlosc(bytes, options);
  expect(frame.length).toBeLessThanOrEqual(bytes.length + 16);
  expect(isSame(await decompressBlosc(frame), bytes)).toBe(true);
  expect(isSame(await Blosc.fromConfig({}).decode(frame), bytes)).toBe(true);
  return frame;
}

test("Blosc reads our frames, whatever their length, shuffle and size of value", () =>
  fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.integer({ min: 1, max: 9000 }),
        fc.integer({ min: 1, max: 50 }).map((count) => 192 * count),
      ),
      fc.constantFrom(...SHUFFLES),
      fc.constantFrom(1, 2, 3, 4, 8, 255),
      async (length, shuffle, typeSize) => void (await expectBothRead(mostlyAlike(length), { shuffle, typeSize })),
    ),
  ));

test.each(SHUFFLES)(
  "Blosc reads several blocks with the shuffle %s, of which one does not compress",
  async (shuffle) => {
    for (const [typeSize, last] of [
      [1, 72],
      [1, 3],
      [3, 96],
      [8, 67],
    ]) {
      const bytes = Buffer.concat([noise(2 ** 19), mostlyAlike(2 ** 19 + last)]);
      expect((await expectBothRead(bytes, { shuffle, typeSize, level: 1 })).length).toBeLessThan(0.7 * bytes.length);
    }
  },
);

test("noise and nothing are stored as they are", async () => {
  expect(await expectBothRead(noise(500), { shuffle: "bit" })).toHaveLength(516);
  expect(await decompressBlosc(await compressBlosc(new Uint8Array(0)))).toHaveLength(0);
});

test("a shuffle makes ascending numbers smaller", async () => {
  const bytes = new Uint8Array(Int32Array.from({ length: 8000 }, (_, i) => 3 * i).buffer);
  const [plain, ...shuffled] = await Promise.all(
    SHUFFLES.map((shuffle) => compressBlosc(bytes, { shuffle, typeSize: 4 })),
  );
  for (const frame of shuffled) expect(frame.length).toBeLessThan(plain.length / 4);
});

test("frames of lz4 and zstd read as Blosc wrote them, whatever their shuffle and blocks", () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom("lz4", "lz4hc", "zstd"),
      fc.nat(2),
      fc.nat(4096),
      fc.noBias(fc.integer({ min: 1, max: 9000 })),
      async (cname, shuffle, blocksize, length) => {
        const bytes = mostlyAlike(length);
        const frame = await Blosc.fromConfig({ cname, shuffle, blocksize, clevel: 1 }).encode(bytes);
        expect(isSame(await decompressBlosc(frame), bytes)).toBe(true);
      },
    ),
  ));

test("a corner of a frame is right across its blocks", async () => {
  const bytes = mostlyAlike(70 * 9000);
  const blank = await compressBlosc(new Uint8Array(bytes.length));
  const frames = await Promise.all([
    ...SHUFFLES.map((shuffle) => compressBlosc(bytes, { shuffle, level: 1 })),
    ...[
      ["lz4", 1],
      ["zstd", 2],
    ].map(([cname, shuffle]) => Blosc.fromConfig({ cname, shuffle, clevel: 1 }).encode(bytes)),
  ]);
  for (const frame of frames) {
    for (const [height, width] of [
      [70, 2001],
      [59, 3001],
      [3, 9000],
    ]) {
      const rows = (all) =>
        Buffer.concat(Array.from({ length: height }, (_, row) => all.subarray(row * 9000, row * 9000 + width)));
      // Other contents first, so that reused memory cannot be right by chance.
      await withContents(blank, bytes.length, () => {}, { height: 70, width: 9000, stride: 9000 });
      expect(isSame(await withContents(frame, bytes.length, rows, { height, width, stride: 9000 }), rows(bytes))).toBe(
        true,
      );
    }
  }
});

test.each(["lz4", "zstd"])("a damaged frame of %s is refused, and not read as what was in memory", async (cname) => {
  const frame = Buffer.from(await Blosc.fromConfig({ cname, shuffle: 1 }).encode(new Uint8Array(5000).fill(3)));
  expect(await errorCode(() => decompressBlosc(frame.subarray(0, -1)))).toBe("HAPLOKIT_COMPRESSION_TRUNCATED");
  expect(await errorCode(() => decompressBlosc(frame, { maxBytes: 4999 }))).toBe("HAPLOKIT_TOO_LARGE");
  frame.writeInt32LE(7, 20);
  expect(await errorCode(() => decompressBlosc(frame))).toBe("HAPLOKIT_COMPRESSION_DAMAGED");
});

test("a huge block is refused before its memory is taken", async () => {
  const frame = Buffer.from(await compressBlosc(new Uint8Array(5000)));
  for (const at of [4, 8]) frame.writeInt32LE(2 ** 27, at);
  await expect(decompressBlosc(frame)).rejects.toThrow("a Blosc block is over the limit");
});

test("damaged frames", async () => {
  const bytes = mostlyAlike(1600);
  const frames = [0, 1, 2].flatMap((shuffle) => [
    Blosc.fromConfig({ cname: "lz4", shuffle }).encode(bytes),
    compressBlosc(bytes, { shuffle: SHUFFLES[shuffle], typeSize: 2 }),
  ]);
  await fuzz(await Promise.all(frames), (frame) => decompressBlosc(frame, { maxBytes: 1e6 }), {
    // A frame's own length is checked first.
    repair(frame) {
      if (frame.length >= 16) new DataView(frame.buffer).setInt32(12, frame.length, true);
      return frame;
    },
  });
});

test.each([{ level: 0 }, { level: 10 }, { typeSize: 256 }, { shuffle: 2 }])("%j is refused", async (options) => {
  expect(await errorCode(() => compressBlosc(noise(9), options))).toBe("HAPLOKIT_INVALID_OPTION");
});
