import type { ByteBuilder, ByteReader } from "@haplokit/core/internal/bytes";

/** BGZF is a kind of gzip, and an input that has it counts as gzip. */
export type Compression = "gzip" | "bgzf" | "bzip2" | "xz" | "zstd";

export interface DecodeOptions {
  requireEndMarker?: boolean;
}

/** Reads a run of members as one stream. A piece is valid until the next is asked for. */
export type Decode = (stored: ByteReader, options: DecodeOptions) => AsyncIterator<Uint8Array>;

/** Appends one whole member to `out`. It is synchronous, so that all encoders can share their working memory. */
export type Encode = (bytes: Uint8Array, level: number, out: ByteBuilder) => void;
