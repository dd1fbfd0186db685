import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { fastq, isSame, noise } from "../../codecs/test/samples.ts";
import { compressingSink, MemorySink, readBytes } from "../src/index.ts";
import { compressionOfName } from "../src/internal/files.ts";

const END_MARKER = "1f8b08040000000000ff0600424302001b0003000000000000000000";

async function stored(plain, level?) {
  const memory = new MemorySink();
  const sink = await compressingSink(memory, compressionOfName("calls.vcf.bgz"), level);
  await sink.write(plain);
  await sink.close();
  return Buffer.from(memory.bytes());
}

test.each([0, 1, 6])("at level %i each block gives its own size and inflates alone, noise too", async (level) => {
  const plain = Buffer.concat([fastq(500), noise(200_000)]);
  const file = await stored(plain, level);
  const blocks = [];
  for (let at = 0; at < file.length; at += blocks.at(-1).length) {
    blocks.push(file.subarray(at, at + file.readUInt16LE(at + 16) + 1));
  }
  expect(blocks).toHaveLength(Math.ceil(plain.length / 0xff00) + 1);
  expect(blocks.at(-1).toString("hex")).toBe(END_MARKER);
  expect(isSame(Buffer.concat(blocks.map((block) => gunzipSync(block))), plain)).toBe(true);
});

test("an empty file is the end marker", async () => {
  expect((await stored(new Uint8Array(0))).toString("hex")).toBe(END_MARKER);
});

test("a cut between blocks is refused where the end marker is required", async () => {
  const whole = await stored(fastq(5));
  const cut = whole.subarray(0, -END_MARKER.length / 2);
  expect(await readBytes(cut)).toEqual(await readBytes(whole, { requireEndMarker: true }));
  expect(await errorCode(() => readBytes(cut, { requireEndMarker: true }))).toBe("HAPLOKIT_COMPRESSION_TRUNCATED");
});

test("BAM always needs the end marker", async () => {
  const whole = await stored(Buffer.from("BAM\x01 and so on"));
  expect(await errorCode(() => readBytes(whole))).toBeUndefined();
  expect(await errorCode(() => readBytes(whole.subarray(0, -28)))).toBe("HAPLOKIT_COMPRESSION_TRUNCATED");
});
