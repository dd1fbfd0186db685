// Holds the codecs to the bzip2, xz and zstd programs. Each part is skipped where its program is not installed.
import { execFileSync, spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { anyBytes, compressed, decompressed, fastq, isSame, noise } from "./samples.ts";

const isMissing = (program) => spawnSync(program, ["--help"]).error !== undefined;
const run = (program, flags, input) =>
  execFileSync(program, ["-c", "-q", ...flags.split(" ")], { input, maxBuffer: 1 << 28 });
const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 6);
const MIXED = Buffer.concat([fastq(1200), noise(140_000), new Uint8Array(300_000), fastq(300)]);

const FLAGS = {
  bzip2: ["-1", "-9"],
  xz: [
    "-0",
    "-6",
    "-1 -C none",
    "-1 -C crc32",
    "-1 -C sha256",
    "-1 -T2 --block-size=50000",
    "--lzma2=dict=4KiB,lc=1,lp=3,pb=4",
  ],
  zstd: ["-1", "-12", "--no-check", "--long=27"],
};

for (const [program, flagSets] of Object.entries(FLAGS)) {
  describe.skipIf(isMissing(program))(program, () => {
    test("each reads what the other writes", async () => {
      await fc.assert(
        fc.asyncProperty(
          anyBytes,
          fc.constantFrom(...flagSets),
          fc.integer({ min: 1, max: 9 }),
          async (plain, flags, level) => {
            expect(isSame(await decompressed(run(program, flags, plain)), plain)).toBe(true);
            expect(isSame(run(program, "-d", await compressed(plain, program, level)), plain)).toBe(true);
          },
        ),
        { numRuns },
      );
    });

    test.each(flagSets)("several blocks written with %s are read", async (flags) => {
      expect(isSame(await decompressed(run(program, flags, MIXED)), MIXED)).toBe(true);
    });

    test("several blocks of ours are read, and are about as small as its own", async () => {
      const stored = await compressed(MIXED, program, 1);
      expect(isSame(run(program, "-d", stored), MIXED)).toBe(true);
      expect(stored.length).toBeLessThan(1.05 * run(program, "-1", MIXED).length);
    });
  });
}

describe.skipIf(isMissing("xz"))("xz", () => {
  test("matches reach back across the sliding of the dictionary", async () => {
    const plain = Buffer.concat(Array(170).fill(noise(60_001)));
    expect(isSame(await decompressed(run("xz", "--lzma2=preset=0,dict=64KiB", plain)), plain)).toBe(true);
  });

  test("streams may be padded in fours", async () => {
    const stream = run("xz", "-0", "ab");
    expect(String(await decompressed(Buffer.concat([stream, Buffer.alloc(8), stream, Buffer.alloc(4)])))).toBe("abab");
    expect(await errorCode(() => decompressed(Buffer.concat([stream, Buffer.alloc(3)])))).toBe(
      "HAPLOKIT_COMPRESSION_DAMAGED",
    );
  });

  test.each(["crc32", "crc64", "sha256"])("a changed byte fails the %s check", async (check) => {
    const stored = run("xz", `-0 -C ${check}`, noise(500));
    stored[200] ^= 1;
    expect(await errorCode(() => decompressed(stored))).toBe("HAPLOKIT_COMPRESSION_CHECKSUM");
  });

  test.each([
    ["--x86 --lzma2=preset=0", "HAPLOKIT_COMPRESSION_UNSUPPORTED"],
    ["--lzma2=preset=0,dict=384MiB", "HAPLOKIT_TOO_LARGE"],
  ])("%s is refused by name", async (flags, code) => {
    expect(await errorCode(() => decompressed(run("xz", flags, "ab")))).toBe(code);
  });
});

test.skipIf(isMissing("zstd"))("a zstd window past the limit is refused", async () => {
  expect(await errorCode(() => decompressed(run("zstd", "--long=30", MIXED)))).toBe("HAPLOKIT_TOO_LARGE");
});

test.skipIf(isMissing("pzstd"))("pzstd's skippable frames are passed over", async () => {
  expect(isSame(await decompressed(run("pzstd", "-1", MIXED)), MIXED)).toBe(true);
});
