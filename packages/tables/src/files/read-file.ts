import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import { readFully } from "@haplokit/core/internal/bytes";
import { type Input, type OpenedInput, openInput } from "@haplokit/io";
import { openToKeep } from "@haplokit/io/internal/files";
import {
  checkSize,
  decodeKastore,
  HEADER_BYTES,
  type Kastore,
  kastoreSize,
  MAX_FILE_BYTES,
  startsWith,
  truncated,
} from "./kastore.ts";
import type { LoadOptions } from "./load-options.ts";
import { checkFormat } from "./trees-format.ts";

const ZIP_MAGIC = [0x50, 0x4b];
const FIRST_CAPACITY = 1 << 20;
const GROWTH = 8;

function limitOf({ maxBytes = MAX_FILE_BYTES }: LoadOptions): number {
  if (!(maxBytes >= 0)) throw invalidOption(`maxBytes must be a number from 0, not ${maxBytes}`);
  return Math.floor(Math.min(maxBytes, MAX_FILE_BYTES));
}

const plainSize = (reader: OpenedInput): number | undefined => (reader.compression ? undefined : reader.size);

async function withHead(
  input: Input,
  options: LoadOptions,
  read: (reader: OpenedInput, head: Uint8Array) => Promise<Kastore>,
): Promise<Kastore> {
  const reader = await (options.maxBytes === undefined ? openToKeep : openInput)(input, options);
  try {
    const head = new Uint8Array(HEADER_BYTES);
    return await read(reader, head.subarray(0, await readFully(reader, head)));
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: reader.name }) : error;
  } finally {
    await reader.close();
  }
}

/** `head` and what follows it, up to `size` bytes. Where the input's size is unknown, memory is taken as bytes come. */
async function readUpTo(reader: OpenedInput, head: Uint8Array, size: number): Promise<Uint8Array> {
  const capacities = [size];
  while (plainSize(reader) === undefined && capacities[0] > FIRST_CAPACITY) {
    capacities.unshift(Math.ceil(capacities[0] / GROWTH));
  }
  let bytes = head;
  for (const capacity of capacities) {
    const larger = new Uint8Array(capacity);
    larger.set(bytes);
    bytes = larger.subarray(0, bytes.length + (await readFully(reader, larger.subarray(bytes.length))));
    if (bytes.length < capacity) break;
  }
  return bytes;
}

/** Reading to the end also makes a decompressor check its checksum. */
const hasMore = async (reader: OpenedInput): Promise<boolean> => (await reader.read(new Uint8Array(1))) > 0;

async function readRestOfKastore(reader: OpenedInput, head: Uint8Array, options: LoadOptions): Promise<Kastore> {
  const size = kastoreSize(head);
  if (size > (plainSize(reader) ?? Infinity)) throw truncated(reader.size, size);
  checkSize(size, limitOf(options));
  const store = decodeKastore(await readUpTo(reader, head, size));
  if (await hasMore(reader)) options.onWarning?.(`${reader.name} goes on after its tables; the rest was not read`);
  return store;
}

/** Reads any kastore file. Its header is checked against the input's size before memory is taken for it. */
export function readKastore(input: Input, options: LoadOptions = {}): Promise<Kastore> {
  return withHead(input, options, (reader, head) => readRestOfKastore(reader, head, options));
}

/** The arrays of a .trees or .tsz file, as the first of those lays them out. */
export function readTreesStore(input: Input, options: LoadOptions): Promise<Kastore> {
  return withHead(input, options, async (reader, head) => {
    const limit = limitOf(options);
    if (!startsWith(head, ZIP_MAGIC)) {
      const store = await readRestOfKastore(reader, head, options).catch(explainFormat);
      checkFormat(store);
      return store;
    }
    if ((plainSize(reader) ?? 0) > limit) throw tooLarge("the file", limit, "bytes");
    const archive = await readUpTo(reader, head, Math.max(head.length, Math.min(plainSize(reader) ?? limit, limit)));
    if (await hasMore(reader)) throw tooLarge("the file", limit, "bytes");
    const { decodeTszip } = await import("./tszip/decode.ts");
    return decodeTszip(archive, limit, { ...options, name: reader.name });
  });
}

function explainFormat(error: unknown): never {
  if (!isHaplokitError(error) || error.code !== "HAPLOKIT_FILE_FORMAT") throw error;
  throw new HaplokitError(error.code, "this is not a .trees or .tsz file");
}
