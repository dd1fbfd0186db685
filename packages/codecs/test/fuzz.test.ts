import { execFileSync } from "node:child_process";
import { constants, crc32, deflateRawSync, gzipSync, inflateRawSync } from "node:zlib";
import { expect, test } from "vitest";
import { bytesOf, errorCode, findProgram, fuzz } from "#testing";
import { readZip } from "../src/index.ts";
import { createZstdFrameDecoder } from "../src/zstd/frame-decoder.ts";
import { compressed, decompressed, fastq, isSame, noise, zipped } from "./samples.ts";

const PLAINS = [fastq(1), fastq(30), noise(200), noise(3000, 2, 4), Buffer.alloc(40_000, "abc")];
const all = (format, level) => Promise.all(PLAINS.map((plain) => compressed(plain, format, level)));
const uint32s = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** The bytes, or the error's code. */
const outcome = (stored, options) =>
  decompressed(stored, options).catch((error) => (error.name === "HaplokitError" ? error.code : Promise.reject(error)));

/** A decoder that read outside its data would answer otherwise once `before` has filled its memory. */
async function decodeTwice(stored, before) {
  const [alone, second] = [
    await outcome(stored),
    await outcome(Buffer.concat([before.stored, stored]), { piece: 999 }),
  ];
  if (!isSame(stored.subarray(0, 10), before.stored.subarray(0, 10))) return;
  if (typeof alone === "string") expect(typeof second).toBe("string");
  else expect(isSame(second, Buffer.concat([before.plain, alone]))).toBe(true);
}

async function memberOf(format) {
  const plain = noise(5000, 3, 40);
  return { plain, stored: await compressed(plain, format) };
}

test("damaged deflate data is read just as zlib reads it", async () => {
  const before = await memberOf("gzip");
  const strategies = [constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_HUFFMAN_ONLY];
  const samples = [
    ...PLAINS.flatMap((plain) => strategies.map((strategy) => deflateRawSync(plain, { strategy }))),
    ...(await all("gzip", 1)).map((member) => member.subarray(10, -8)),
  ];
  const byZlib = (body) => {
    try {
      const { buffer, engine } = inflateRawSync(body, { info: true });
      return { plain: buffer, used: engine.bytesWritten };
    } catch {
      return { used: body.length };
    }
  };
  await fuzz(samples, async (body) => {
    const { plain, used } = byZlib(body);
    const trailer = plain ? uint32s(crc32(plain), plain.length) : uint32s(1, 1);
    const stored = Buffer.concat([before.stored, before.stored.subarray(0, 10), body.subarray(0, used), trailer]);
    const ours = await outcome(stored, { piece: body.length % 2 ? 97 : 1 << 20 });
    if (plain) expect(isSame(ours, Buffer.concat([before.plain, plain]))).toBe(true);
    else expect(ours).toMatch(/^HAPLOKIT_COMPRESSION_/);
  });
});

test("damaged gzip headers", async () => {
  const member = gzipSync("ACGT");
  const named = Buffer.concat([member.subarray(0, 10), bytesOf("\x02\0abname\0comment\0"), member.subarray(10)]);
  named[3] = 4 | 8 | 16;
  await fuzz([named, await compressed(bytesOf("ACGT"), "bgzf")], outcome);
});

test("damaged bzip2, whose checksums follow all decoding", async () => {
  const before = await memberOf("bzip2");
  const samples = [...(await all("bzip2")), await compressed(fastq(2), "bzip2", 1)];
  await fuzz(samples, (stored) => decodeTwice(stored, before), { cost: 6 });
});

/** Mends the checksums of the stream's header and of its first block's. */
function repairXz(bytes) {
  const stored = Buffer.from(bytes);
  const end = 12 + 4 * stored[12];
  if (stored.length >= 12) stored.writeUInt32LE(crc32(stored.subarray(6, 8)), 8);
  if (end > 12 && end + 4 <= stored.length) stored.writeUInt32LE(crc32(stored.subarray(12, end)), end);
  return stored;
}

test("damaged xz, behind its headers' checksums", async () => {
  const before = await memberOf("xz");
  const samples = await all("xz");
  const xz = findProgram(["xz"], "the damaged files of LZMA's other settings");
  for (const settings of xz ? ["lc=0,lp=4,pb=4", "lc=3,lp=0,pb=2"] : []) {
    const flags = ["-c", "-T2", "--block-size=4000", "--check=none", `--lzma2=dict=4KiB,${settings}`];
    samples.push(execFileSync(xz, flags, { input: fastq(30) }));
  }
  await fuzz(samples, (stored) => decodeTwice(stored, before), { repair: repairXz, cost: 4 });
});

test("an xz match from beyond the stated dictionary is refused", async () => {
  const far = noise(100_000);
  const stored = await compressed(Buffer.concat([far, new Uint8Array(1 << 20), far]), "xz");
  stored[16] = 0;
  expect(await errorCode(() => decompressed(repairXz(stored)))).toBe("HAPLOKIT_COMPRESSION_DAMAGED");
});

test("damaged zstd without checksums, streamed and as a frame", async () => {
  const samples = (await all("zstd")).map((frame) => frame.subarray(0, -4).fill(frame[4] & ~4, 4, 5));
  const decodeFrame = await createZstdFrameDecoder();
  const target = new Uint8Array(PLAINS[1].length);
  const read = async (stored) => {
    await outcome(stored);
    await errorCode(() => decodeFrame(stored, target)).then((code = "HAPLOKIT_") => expect(code).toMatch(/^HAPLOKIT_/));
  };
  await fuzz(samples, read, { cost: 4 });
  decodeFrame(samples[1], target);
  expect(isSame(target, PLAINS[1])).toBe(true);
});

/** One deflated entry, with every size in ZIP64's records. */
function wideZip(plain) {
  const [body, WIDE] = [deflateRawSync(plain), 0xffffffff];
  const local = Buffer.concat([uint32s(0x04034b50, 45, 8, 0, 0, 0), Buffer.of(0, 0, 1, 0, 0, 0, 97), body]);
  const entry = Buffer.concat([
    uint32s(0x02014b50, 0, 8 << 16, 0, crc32(plain), WIDE, WIDE, 1 | (28 << 16), 0, 0),
    Buffer.of(0, 0, 255, 255, 255, 255, 97),
    uint32s(1 | (24 << 16), plain.length, 0, body.length, 0, 0, 0),
  ]);
  const record = uint32s(0x06064b50, 44, 0, 0, 0, 0, 1, 0, 1, 0, entry.length, 0, local.length, 0);
  const end = uint32s(0x07064b50, 0, local.length + entry.length, 0, 1, 0x06054b50, 0, WIDE, WIDE, WIDE);
  return Buffer.concat([local, entry, record, end, Buffer.of(0, 0)]);
}

test("damaged zip archives", async () => {
  const plain = bytesOf("ACGT".repeat(9));
  const samples = [await zipped(["__proto__", "a/b"].map((name) => [name, plain])), wideZip(plain)];
  await fuzz(samples, async (archive) => {
    for (const entry of (await readZip(archive)).values()) expect(await entry.read()).toHaveLength(entry.size);
  });
});
