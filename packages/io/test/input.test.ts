import { gzipSync } from "node:zlib";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, errorCode, inPieces, textOf } from "#testing";
import { MemorySink, openInput, readBytes, readText, streamSink, textSource, writeText } from "../src/index.ts";

const TEXT = "a line of text\n".repeat(10_000);

test.each([
  ["bytes", (bytes) => bytes],
  ["an ArrayBuffer", (bytes) => Uint8Array.from(bytes).buffer],
  ["a Blob", (bytes) => new Blob([bytes])],
  ["a web stream", (bytes) => new Blob([bytes]).stream()],
  ["an async iterable", (bytes) => inPieces(bytes, 7)],
])("%s can be read, plain or compressed", async (_, wrap) => {
  expect(textOf(await readBytes(wrap(bytesOf(TEXT))))).toBe(TEXT);
  expect(textOf(await readBytes(wrap(gzipSync(TEXT))))).toBe(TEXT);
  expect(await readBytes(wrap(new Uint8Array(0)))).toHaveLength(0);
});

test("a path in place of an input says what to use", async () => {
  await expect(readBytes("reads.fq")).rejects.toThrow(/fileSource/);
});

test("errors name a File", async () => {
  await expect(readBytes(new File([gzipSync(TEXT).subarray(0, 50)], "cut.gz"))).rejects.toThrow(/^cut\.gz: /);
});

test("progress counts stored bytes, and a signal stops the reading", async () => {
  const stored = gzipSync(TEXT);
  let last = null;
  await readBytes(stored, { onProgress: (progress) => (last = progress) });
  expect(last).toEqual({ done: stored.length, total: stored.length, unit: "bytes" });

  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  expect(await errorCode(() => readBytes(inPieces(bytesOf(TEXT), 100), options))).toBe("HAPLOKIT_ABORTED");
});

test("maxBytes holds for what a small file expands to", async () => {
  expect(await errorCode(() => readBytes(gzipSync(TEXT), { maxBytes: TEXT.length - 1 }))).toBe("HAPLOKIT_TOO_LARGE");
  expect(await readBytes(textSource(TEXT), { maxBytes: TEXT.length })).toHaveLength(TEXT.length);
});

test("text in pieces reaches a sink whole", async () => {
  const pieces = Array.from({ length: 30_000 }, (_, i) => `é${i}\n`);
  const memory = new MemorySink();
  await writeText(memory, pieces);
  expect(memory.text()).toBe(pieces.join(""));

  const { readable, writable } = new TransformStream();
  const received = new Response(readable).text();
  const sink = streamSink(writable);
  await writeText(sink, ReadableStream.from(pieces));
  await sink.close();
  expect(await received).toBe(pieces.join(""));
});

test("a ByteBuilder writes what joining strings would", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.string({ unit: "grapheme" }))), (items) => {
      const builder = new ByteBuilder(1);
      for (const item of items) typeof item === "number" ? builder.integer(item) : builder.text(item);
      expect(builder.view()).toEqual(bytesOf(items.join("")));
    }),
  );
});

test("a stream of strings is refused, and any view is taken as its bytes", async () => {
  expect(await errorCode(() => readBytes(ReadableStream.from(["text"])))).toBe("HAPLOKIT_INVALID_OPTION");
  expect([...(await readBytes(Uint16Array.of(0x0201)))]).toEqual([1, 2]);
});

test("a signal stops a decoder that gives no output", async () => {
  const controller = new AbortController();
  async function* endlessPadding() {
    yield gzipSync("");
    for (let i = 0; ; i++) {
      if (i === 10) controller.abort();
      yield new Uint8Array(1000);
    }
  }
  expect(await errorCode(() => readBytes(endlessPadding(), { signal: controller.signal }))).toBe("HAPLOKIT_ABORTED");
});

test("text that starts like bzip2 is text", async () => {
  for (const text of ["BZh", "BZh9", "BZh91 is a sample\n", "BZh91AY&SX\n"])
    expect(await readText(bytesOf(text))).toBe(text);
});

test("a zip archive passes through as bytes, and is named when text is wanted", async () => {
  const zip = bytesOf("PK\x03\x04\x14\0\0\0\x08\0\0\0");
  expect(await readBytes(zip)).toEqual(zip);
  await expect(readText(zip)).rejects.toThrow(/zip archive/);
});

test("a fault in compressed data is given at every further read too", async () => {
  const reader = await openInput(Buffer.concat([gzipSync("a"), bytesOf("more text")]));
  const read = () => reader.read(new Uint8Array(9));
  expect(await errorCode(() => read().then(read))).toBe("HAPLOKIT_COMPRESSION_TRAILING_DATA");
  expect(await errorCode(read)).toBe("HAPLOKIT_COMPRESSION_TRAILING_DATA");
});
