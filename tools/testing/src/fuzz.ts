import { mkdtempSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import fc from "fast-check";

export interface FuzzOptions {
  /** Mends checksums or wraps the bytes in their container, so that the damage reaches the parser behind those. */
  repair?(bytes: Uint8Array): Uint8Array | Promise<Uint8Array>;
  /** Words of the format, to put in at random. */
  words?: readonly string[];
  /** Divides the count of runs, for a slow reader. */
  cost?: number;
}

const WORDS = [
  ...['"', "'", "\\", "(", ")", "[", "]", "{", "}", ",", ";", ":", "\t", "\n", "\r", "\0", " ", "#", ">", "é"],
  ...["-1", "0", "0.5", "2147483648", "4294967296", "99999999999999999999", "1e308", "1e999", "1e-320", "NaN"],
  ...["null", "[]", "{}", "__proto__", "constructor", "toString"],
];
const EDGE_NUMBERS = [0, 1, 0x7f, 0xff, 0xffff, 0x10000, 0x1000000, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff];
const MAX_GROWTH_BYTES = 2 ** 29;

/** `at` is a place in `bytes`, and `pick` is any natural number. */
type Edit = (bytes: Buffer, at: number, pick: number, word: Buffer) => Uint8Array[];

const TOKEN = /[\w.+-]/;
const isInToken = (byte: number | undefined) => byte !== undefined && TOKEN.test(String.fromCharCode(byte));

const EDITS: Record<string, Edit> = {
  flip: (bytes, at, pick) => [
    bytes.subarray(0, at),
    Uint8Array.of(bytes[at] ^ (1 << (pick % 8))),
    bytes.subarray(at + 1),
  ],
  cut: (bytes, at) => [bytes.subarray(0, at)],
  remove: (bytes, at, pick) => [bytes.subarray(0, at), bytes.subarray(at + 1 + (pick % 32))],
  repeat: (bytes, at, pick) => [bytes.subarray(0, at + 1 + (pick % 64)), bytes.subarray(at)],
  insert: (bytes, at, _, word) => [bytes.subarray(0, at), word, bytes.subarray(at)],
  replaceToken(bytes, at, _, word) {
    let [start, end] = [at, at];
    while (isInToken(bytes[start - 1])) start--;
    while (isInToken(bytes[end])) end++;
    return [bytes.subarray(0, start), word, bytes.subarray(end)];
  },
  setNumber(bytes, at, pick) {
    const start = pick & 1 ? at : at & ~3;
    const number = Buffer.from(Uint32Array.of(EDGE_NUMBERS[(pick >> 1) % EDGE_NUMBERS.length]).buffer);
    return [bytes.subarray(0, start), number, bytes.subarray(start + 4)];
  },
};

/**
 * Gives `read` damaged copies of `samples`, as many as `RUNS` says. It must return or throw a `HaplokitError`, in
 * bounded memory, and leave `Object.prototype` alone. `read` should use its result as a caller would.
 */
export async function fuzz(
  samples: readonly (string | Uint8Array)[],
  read: (bytes: Uint8Array) => unknown,
  { repair = (bytes) => bytes, words = [], cost = 1 }: FuzzOptions = {},
): Promise<void> {
  const originals = samples.map((sample) => Buffer.from(sample));
  for (const original of originals) await read(await repair(Uint8Array.from(original)));

  const anywhere = fc.noBias(fc.nat());
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    anywhere,
    anywhere,
    fc.constantFrom(...words, ...WORDS),
  );
  const cases = fc.noBias(fc.tuple(fc.nat(originals.length - 1), fc.array(edit, { minLength: 1, maxLength: 3 })));
  const runs = Math.ceil((3 * (fc.readConfigureGlobal().numRuns ?? 100)) / cost);
  for (const [sample, edits] of fc.sample(cases, runs)) {
    let bytes = originals[sample];
    for (const [kind, place, pick, word] of edits) {
      bytes = Buffer.concat(EDITS[kind](bytes, place % (bytes.length || 1), pick, Buffer.from(word)));
    }
    const input = await repair(Uint8Array.from(bytes));
    await readSafely(() => read(input)).catch((cause) => {
      throw new Error(`${keep(input)} gave ${cause}`, { cause });
    });
  }
}

async function readSafely(read: () => unknown): Promise<void> {
  const before = process.memoryUsage();
  const inherited = Reflect.ownKeys(Object.prototype).length;
  try {
    await read();
  } catch (error) {
    if (!(error instanceof Error) || error.name !== "HaplokitError") throw error;
  }
  const after = process.memoryUsage();
  const growth = Math.max(after.rss - before.rss, after.arrayBuffers - before.arrayBuffers);
  if (growth > MAX_GROWTH_BYTES) throw new Error(`${growth} bytes more memory`);
  if (Reflect.ownKeys(Object.prototype).length !== inherited) throw new Error("a changed Object.prototype");
}

function keep(input: Uint8Array): string {
  const file = path.join(mkdtempSync(path.join(os.tmpdir(), "haplokit-fuzz-")), "input");
  writeFileSync(file, input);
  return file;
}
