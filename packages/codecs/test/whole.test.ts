import { Readable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bytesOf, errorCode } from "#testing";
import { compress, compressBlosc, decompress, decompressStream, detectCompression } from "../src/index.ts";
import { fastq, isSame } from "./samples.ts";

const READS = fastq(400);

test.each(["gzip", "bgzf", "bzip2", "xz", "zstd"])("%s gives whole files, which are recognised", async (format) => {
  const files = await Promise.all([READS, new Uint8Array(0)].map((plain) => compress(plain, format, { level: 1 })));
  expect(files.map(detectCompression)).toEqual(Array(2).fill(format.replace("bgzf", "gzip")));
  expect(isSame(await decompress(files[0], { requireEndMarker: true }), READS)).toBe(true);
  expect(await decompress(files[1])).toHaveLength(0);
});

test("gzip is one member, as browsers and servers need", async () => {
  const plain = Buffer.alloc(3 << 20, "ACGT");
  const stored = Buffer.from(await compress(plain, "gzip"));
  expect(stored.readUInt32LE(stored.length - 4)).toBe(plain.length);
  expect(isSame(gunzipSync(stored), plain)).toBe(true);
});

test("data may expand to maxBytes and no further", async () => {
  const stored = gzipSync(READS);
  expect(await decompress(stored, { maxBytes: READS.length })).toHaveLength(READS.length);
  await expect(decompress(stored, { maxBytes: READS.length - 1 })).rejects.toMatchObject({
    code: "HAPLOKIT_TOO_LARGE",
    option: "maxBytes",
  });
});

test("calls that overlap or follow a failure keep to their own data", async () => {
  const plains = [READS, fastq(3), fastq(900, 2)];
  const members = plains.map((plain) => gzipSync(plain));
  for (let round = 0; round < 2; round++) {
    const results = await Promise.all(members.map((member) => decompress(member)));
    expect(results.map((result, i) => isSame(result, plains[i]))).toEqual([true, true, true]);
    expect(await errorCode(() => decompress(members[0].subarray(0, 999)))).toBe("HAPLOKIT_COMPRESSION_TRUNCATED");
  }
});

test("plain bytes are not passed off as decompressed, nor are other values taken for bytes", async () => {
  expect(await errorCode(() => decompress(bytesOf("ACGT")))).toBe("HAPLOKIT_FILE_FORMAT");
  for (const value of ["ACGT", Int32Array.of(1000), new ArrayBuffer(4), undefined]) {
    for (const use of [() => compress(value, "gzip"), () => compressBlosc(value), () => decompress(value)]) {
      expect(await errorCode(use)).toBe("HAPLOKIT_INVALID_OPTION");
    }
  }
});

test("a stream is closed when its reader stops early", async () => {
  const stream = Readable.from(Array(50).fill(gzipSync(READS)));
  for await (const chunk of decompressStream(stream)) {
    expect(chunk[0]).toBe(READS[0]);
    break;
  }
  expect(stream.destroyed).toBe(true);
});
