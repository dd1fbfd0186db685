import type { Sink } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { Compression } from "./codec.ts";
import { checkBytes } from "./faults.ts";
import { FORMATS } from "./formats.ts";
import { checkOptions } from "./option-keys.ts";

/**
 * Compresses `bytes` into one whole member, which is valid until the next call.
 * Members may be joined in one file, so threads can each compress their own part.
 * BGZF takes a member for each 65,280 bytes, and its file must end with the member for no bytes.
 */
export type Compressor = (bytes: Uint8Array) => Promise<Uint8Array>;

export async function createCompressor(compression: Compression, level?: number): Promise<Compressor> {
  const append = await loadEncoder(compression, level);
  const member = new ByteBuilder();
  return async (bytes) => {
    member.clear();
    append(bytes, member);
    return member.view();
  };
}

/** Returns what appends one member to `out`. */
async function loadEncoder(compression: Compression, level?: number) {
  if (!Object.hasOwn(FORMATS, compression)) {
    throw invalidOption(`unknown compression ${quote(String(compression))}`, "Use gzip, bgzf, bzip2, xz or zstd.");
  }
  const { levels } = FORMATS[compression];
  const chosen = level ?? levels.usual;
  if (!Number.isInteger(chosen) || chosen < levels.min || chosen > levels.max) {
    throw invalidOption(
      `${compression} has no compression level ${chosen}`,
      `Use a whole number from ${levels.min} to ${levels.max}.`,
    );
  }
  const encode = await FORMATS[compression].loadEncoder();
  return (bytes: Uint8Array, out: ByteBuilder) => encode(bytes, chosen, out);
}

export interface CompressOptions {
  /** From 0 to 9 for gzip, BGZF and xz (6 by default), 1 to 9 for bzip2 (9) and 1 to 22 for zstd (3). */
  level?: number;
}

/** An encoder holds a whole member in its memory, which has room for 4 GiB at most. */
export const MAX_WHOLE_BYTES = 1 << 28;

/**
 * Compresses `bytes` into the contents of a whole file, which the format's own program can read. The same bytes and
 * level always give the same result.
 */
export async function compress(
  bytes: Uint8Array,
  compression: Compression,
  options: CompressOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions("compress", options);
  // A sink takes its level in this place.
  if (typeof options === "number") throw invalidOption(`the level must be given as { level: ${options} }`);
  const { length } = checkBytes(bytes);
  const append = await loadEncoder(compression, options.level);
  const out = new ByteBuilder();
  for (let at = 0; at < length; at += MAX_WHOLE_BYTES) append(bytes.subarray(at, at + MAX_WHOLE_BYTES), out);
  if (needsEmptyMember(compression, length === 0)) append(new Uint8Array(0), out);
  return out.view().slice();
}

/** A file of no members at all is not valid, and BGZF marks its end with an empty one. */
const needsEmptyMember = (compression: Compression, isEmpty: boolean): boolean => isEmpty || compression === "bgzf";

const MAX_MEMBER_BYTES = 1 << 20;
const MIN_MEMBER_BYTES = 1 << 13;
/** What all open sinks hold back between them: the more there are, the smaller their members. */
const PENDING_BUDGET = 1 << 25;

let openSinks = 0;
const abandonedSinks = /* @__PURE__ */ new FinalizationRegistry(() => openSinks--);

function memberBytes(): number {
  return Math.max(MIN_MEMBER_BYTES, Math.min(MAX_MEMBER_BYTES, PENDING_BUDGET >> (32 - Math.clz32(openSinks))));
}

/**
 * Compresses data of any size on its way to `sink`, as a member for each MiB. `level` is as for {@link compress}.
 * Closing the result writes the last member and closes `sink`.
 */
export async function compressingSink(sink: Sink, compression: Compression, level?: number): Promise<Sink> {
  const compress = await createCompressor(compression, level);
  const pending = new ByteBuilder();
  openSinks++;
  abandonedSinks.register(pending, undefined, pending);
  let members = 0;
  const flush = async () => {
    await sink.write(await compress(pending.view()));
    pending.clear();
    members++;
  };
  return {
    async write(bytes) {
      checkBytes(bytes);
      for (let start = 0; start < bytes.length; ) {
        const full = Math.max(memberBytes(), pending.length);
        const end = Math.min(bytes.length, start + full - pending.length);
        pending.bytes(bytes, start, end);
        start = end;
        if (pending.length === full) await flush();
      }
    },
    async close() {
      if (abandonedSinks.unregister(pending)) openSinks--;
      if (pending.length > 0) await flush();
      if (needsEmptyMember(compression, members === 0)) await flush();
      await sink.close();
    },
  };
}
