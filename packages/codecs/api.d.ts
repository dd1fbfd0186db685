// The public API of @haplokit/codecs. `pnpm api` writes this file.

// @haplokit/codecs
export type { Compression };
export { type CompressOptions, compress, compressingSink };
export { type DecompressOptions, decompress, decompressStream };
export { detectCompression };
export type { RangeSource };
export { readZip, type ZipEntry };

function compress(bytes: Uint8Array, compression: Compression, options?: CompressOptions): Promise<Uint8Array<ArrayBuffer>>;

function compressingSink(sink: Sink, compression: Compression, level?: number): Promise<Sink>;

function decompress(bytes: Uint8Array, options?: DecompressOptions): Promise<Uint8Array<ArrayBuffer>>;

function decompressStream(chunks: AsyncIterable<Uint8Array>, options?: Pick<DecompressOptions, "requireEndMarker">): AsyncGenerator<Uint8Array<ArrayBuffer>>;

function detectCompression(bytes: Uint8Array): Compression | undefined;

function readZip(archive: RangeSource | Uint8Array | Blob, options?: {
    signal?: AbortSignal;
}): Promise<Map<string, ZipEntry>>;

interface CompressOptions {
    level?: number;
}

interface DecompressOptions {
    requireEndMarker?: boolean;
    maxBytes?: number;
}

interface RangeSource {
    readonly size: number;
    read(start: number, end: number, signal?: AbortSignal): Promise<Uint8Array>;
}

interface ZipEntry {
    readonly size: number;
    readonly isCompressed: boolean;
    read(signal?: AbortSignal): Promise<Uint8Array>;
}

type Compression = "gzip" | "bgzf" | "bzip2" | "xz" | "zstd";
