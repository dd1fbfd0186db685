import type { ByteReader } from "../byte-reader.ts";

export type Compression = "gzip" | "bzip2" | "xz" | "zstd";

/** What each format's module exports. Every format reads a run of members as one stream. */
export interface Codec {
  /** Closing the result closes `stored`. */
  decompress(stored: ByteReader): Promise<ByteReader>;
  createEncoder(level: number): Promise<(bytes: Uint8Array) => Promise<Uint8Array>>;
}

interface Format {
  suffixes: string[];
  magic: number[];
  load(): Promise<Codec>;
}

const FORMATS: Partial<Record<Compression, Format>> = {
  gzip: { suffixes: [".gz", ".bgz"], magic: [0x1f, 0x8b], load: () => import("./gzip.ts") },
};

const formats = () => Object.entries(FORMATS) as [Compression, Format][];

/** How many first bytes tell the formats apart. */
export const MAGIC_BYTES = 10;

export function compressionOfContent(head: Uint8Array): Compression | undefined {
  return formats().find(([, { magic }]) => magic.every((byte, i) => head[i] === byte))?.[0];
}

/** The compression that a file name asks for, such as gzip for `reads.fq.gz`. */
export function compressionOfName(name: string): Compression | undefined {
  return formats().find(([, { suffixes }]) => suffixes.some((suffix) => name.toLowerCase().endsWith(suffix)))?.[0];
}

/** `reads.fq` for `reads.fq.gz`. */
export function withoutCompressionSuffix(name: string): string {
  return compressionOfName(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}

export function loadCodec(compression: Compression): Promise<Codec> {
  return (FORMATS[compression] as Format).load();
}
