import { invalidOption, quote } from "@haplokit/core/internal";
import { ByteBuilder } from "../byte-builder.ts";
import type { Sink } from "../sink.ts";
import type { Compression } from "./codec.ts";
import { FORMATS } from "./formats.ts";

/**
 * Compresses `bytes` into one whole member, which is valid until the next call.
 * Members may be joined in one file, so threads can each compress their own part.
 * BGZF takes a member for each 65,280 bytes, and its file must end with the member for no bytes.
 */
export type Compressor = (bytes: Uint8Array) => Promise<Uint8Array>;

/** Levels are 0 to 9 for gzip, BGZF and xz (6 by default), 1 to 9 for bzip2 (9) and 1 to 22 for zstd (3). */
export async function createCompressor(compression: Compression, level?: number): Promise<Compressor> {
  if (!Object.hasOwn(FORMATS, compression)) {
    throw invalidOption(`unknown compression ${quote(String(compression))}`, "Use gzip, bgzf, bzip2, xz or zstd.");
  }
  const { levels, loadEncoder } = FORMATS[compression];
  const chosen = level ?? levels.usual;
  if (!Number.isInteger(chosen) || chosen < levels.least || chosen > levels.most) {
    throw invalidOption(
      `${compression} has no compression level ${chosen}`,
      `Use a whole number from ${levels.least} to ${levels.most}.`,
    );
  }
  const encode = await loadEncoder();
  const member = new ByteBuilder();
  return async (bytes) => {
    member.clear();
    encode(bytes, chosen, member);
    return member.view();
  };
}

const MAX_MEMBER_BYTES = 1 << 20;
const MIN_MEMBER_BYTES = 1 << 13;
/** What all open sinks hold back between them: the more there are, the smaller their members. */
const PENDING_BUDGET = 1 << 25;

let openSinks = 0;
const abandonedSinks = /* @__PURE__ */ new FinalizationRegistry(() => openSinks--);

function memberBytes(): number {
  return Math.max(MIN_MEMBER_BYTES, Math.min(MAX_MEMBER_BYTES, PENDING_BUDGET >> (32 - Math.clz32(openSinks))));
}

/** Compresses on the way to `sink`. Closing it writes the last member and closes `sink`. */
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
      // A file of no members at all is not valid, and BGZF marks its end with an empty one.
      if (members === 0 || compression === "bgzf") await flush();
      await sink.close();
    },
  };
}
