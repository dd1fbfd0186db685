import { Random } from "@haplokit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode } from "#testing";
import { compressingSink, decompress, detectCompression } from "../src/index.ts";
import { compressionOfName, createCompressor } from "../src/internal.ts";
import { createZstdFrameDecoder } from "../src/zstd/frame-decoder.ts";
import { anyBytes, compressed, decompressed, fastq, isSame, memorySink, noise } from "./samples.ts";

const LEVELS = { gzip: [0, 9], bzip2: [1, 9], xz: [0, 9], zstd: [1, 22] };
const { numRuns, seed } = fc.readConfigureGlobal();
const DAMAGED_COPIES = 2 * numRuns;
const READS = fastq(2000);

describe.each(Object.keys(LEVELS))("%s", (format) => {
  const [least, most] = LEVELS[format];

  test("members of any content and level read back as one stream, however they arrive", async () => {
    const members = fc.array(fc.tuple(anyBytes, fc.integer({ min: least, max: most })), { minLength: 1, maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(members, fc.constantFrom(13, 1000, 1 << 20), async (parts, piece) => {
        const stored = await Promise.all(parts.map(([bytes, level]) => compressed(bytes, format, level)));
        const plain = Buffer.concat(parts.map(([bytes]) => bytes));
        expect(isSame(await decompressed(Buffer.concat(stored), { piece }), plain)).toBe(true);
      }),
      { numRuns: Math.ceil(numRuns / 3) },
    );
  });

  test("long runs, noise and reads survive in one large member", async () => {
    const plain = Buffer.concat([noise(150_000), new Uint8Array(7 << 20), READS, noise(70_000, 2)]);
    const stored = await compressed(plain, format, 1);
    expect(stored.length).toBeLessThan(500_000);
    expect(isSame(await decompressed(stored), plain)).toBe(true);
  });

  test("every cut is reported as one", async () => {
    const member = await compressed(fastq(1), format);
    const stored = Buffer.concat([member, member]);
    for (let length = 5; length < member.length + 16; length++) {
      const expected = length === member.length ? undefined : "HAPLOKIT_COMPRESSION_TRUNCATED";
      expect(await errorCode(() => decompressed(stored.subarray(0, length))), `at ${length}`).toBe(expected);
    }
  });

  test("damage gives an error of ours, or leaves the data as it was", async () => {
    const random = new Random(seed);
    const plains = [fastq(2), fastq(60), noise(300)];
    const members = await Promise.all(plains.map((plain) => compressed(plain, format)));
    let refused = 0;
    for (let run = 0; run < DAMAGED_COPIES; run++) {
      const stored = Buffer.from(members[run % 3]);
      for (let edits = 1 + random.below(3); edits > 0; edits--) {
        stored[10 + random.below(stored.length - 10)] ^= run % 2 ? 1 << random.below(8) : random.below(256);
      }
      const result = await decompressed(stored).catch((error) => error);
      if (result instanceof Error) expect(result.code, result.stack).toMatch(/^HAPLOKIT_COMPRESSION_/);
      else expect(isSame(result, plains[run % 3])).toBe(true);
      refused += result instanceof Error;
    }
    expect(refused).toBeGreaterThan(0.9 * DAMAGED_COPIES);
  });

  test("other data after the last member is refused", async () => {
    const stored = Buffer.concat([await compressed(bytesOf("a"), format), bytesOf("more text")]);
    expect(await errorCode(() => decompress(stored))).toBe("HAPLOKIT_COMPRESSION_TRAILING_DATA");
  });

  test("levels out of range are refused", async () => {
    for (const level of [least - 1, most + 1, 1.5, Number.NaN]) {
      expect(await errorCode(() => createCompressor(format, level))).toBe("HAPLOKIT_INVALID_OPTION");
    }
  });

  test("compressors and readers in use together keep to their own data", async () => {
    const plains = [fastq(900, 1), fastq(900, 2)];
    const compressors = await Promise.all(plains.map(() => createCompressor(format, 1)));
    const members = await Promise.all(plains.map((plain, i) => compressors[i](plain)));
    const results = await Promise.all(members.map((member) => decompressed(member, { piece: 500 })));
    expect(results.map((result, i) => isSame(result, plains[i]))).toEqual([true, true]);
  });

  test("a sink that gets nothing still writes a valid file", async () => {
    const memory = memorySink();
    await (await compressingSink(memory, format)).close();
    expect(detectCompression(memory.bytes())).toBe(format);
    expect(await decompressed(memory.bytes())).toHaveLength(0);
  });
});

test("thousands of open sinks each hold little back", async () => {
  const memories = Array.from({ length: 2100 }, () => memorySink());
  const sinks = await Promise.all(memories.map((memory) => compressingSink(memory, "gzip", 1)));
  await sinks[0].write(READS);
  expect((await decompressed(memories[0].bytes())).length).toBeGreaterThan(READS.length - 10_000);
  for (const sink of sinks) await sink.close();
  expect(isSame(await decompressed(memories[0].bytes()), READS)).toBe(true);
});

test("names choose a format, and an unknown format is refused", async () => {
  const names = ["a.fq.GZ", "a.bz2", "a.xz", "a.zst", "a.tsz"];
  expect(names.map(compressionOfName)).toEqual(["gzip", "bzip2", "xz", "zstd", undefined]);
  expect(await errorCode(() => createCompressor("toString"))).toBe("HAPLOKIT_INVALID_OPTION");
});

test("a zstd frame is decoded into the caller's memory, and must fill it exactly", async () => {
  const { fetch } = globalThis;
  const plain = bytesOf("ACGT".repeat(1000));
  const frame = await (await createCompressor("zstd"))(plain);
  const decode = await createZstdFrameDecoder();
  const target = new Uint8Array(plain.length);
  decode(frame, target);
  expect(target).toEqual(plain);
  for (const size of [3999, 4001]) {
    expect(await errorCode(() => decode(frame, new Uint8Array(size)))).toBe("HAPLOKIT_COMPRESSION_DAMAGED");
  }
  expect(globalThis.fetch).toBe(fetch);
});
