import type { Compression, Decode, Encode } from "./codec.ts";

interface Format {
  suffixes: string[];
  levels: { min: number; max: number; usual: number };
  /** Tests the first bytes, written in hexadecimal. A file that ends within its signature counts, to be refused. */
  signature?: RegExp;
  loadDecoder(): Promise<Decode>;
  loadEncoder(): Promise<Encode>;
}

export const FORMATS: Record<Compression, Format> = {
  gzip: {
    suffixes: [".gz"],
    levels: { min: 0, max: 9, usual: 6 },
    signature: /^1f8b/,
    loadDecoder: async () => (await import("./gzip/decode.ts")).decode,
    loadEncoder: async () => (await import("./gzip/encode.ts")).encode,
  },
  bgzf: {
    suffixes: [".bgz"],
    levels: { min: 0, max: 9, usual: 6 },
    loadDecoder: () => FORMATS.gzip.loadDecoder(),
    loadEncoder: async () => (await import("./gzip/bgzf.ts")).encode,
  },
  bzip2: {
    suffixes: [".bz2"],
    levels: { min: 1, max: 9, usual: 9 },
    // Text may start with "BZh9", so the mark of a first block or of the end must follow.
    signature: /^425a683[1-9](314159265359|177245385090|(31|3141|314159|31415926|3141592653)$|17.{0,8}$)/,
    loadDecoder: async () => (await import("./bzip2/decode.ts")).decode,
    loadEncoder: async () => (await import("./bzip2/encode.ts")).encode,
  },
  xz: {
    suffixes: [".xz"],
    levels: { min: 0, max: 9, usual: 6 },
    signature: /^fd37(7a585a00|(7a|7a58|7a585a)?$)/,
    loadDecoder: async () => (await import("./xz/decode.ts")).decode,
    loadEncoder: async () => (await import("./xz/encode.ts")).encode,
  },
  zstd: {
    suffixes: [".zst", ".zstd"],
    levels: { min: 1, max: 22, usual: 3 },
    // pzstd starts with a skippable frame.
    signature: /^(28b5(2ffd|(2f)?$)|5.2a4d18)/,
    loadDecoder: async () => (await import("./zstd/decode.ts")).decode,
    loadEncoder: async () => (await import("./zstd/encode.ts")).load(),
  },
};

const findFormat = (test: (format: Format) => boolean) =>
  (Object.keys(FORMATS) as Compression[]).find((compression) => test(FORMATS[compression]));

/** How many first bytes tell the formats apart. */
export const MAGIC_BYTES = 10;

/** The format of `bytes`, of which the first ten are enough, or undefined if they are not compressed. BGZF counts as gzip. */
export function detectCompression(bytes: Uint8Array): Compression | undefined {
  const hex = Array.from(bytes.subarray(0, MAGIC_BYTES), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return findFormat(({ signature }) => signature?.test(hex) === true);
}

/** The compression that a file name asks for, such as gzip for `reads.fq.gz`. */
export function compressionOfName(name: string): Compression | undefined {
  return findFormat(({ suffixes }) => suffixes.some((suffix) => name.toLowerCase().endsWith(suffix)));
}

/** `reads.fq` for `reads.fq.gz`. */
export function withoutCompressionSuffix(name: string): string {
  return compressionOfName(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}
