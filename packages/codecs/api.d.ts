// The public API of @haplokit/codecs. `pnpm api` writes this file.

// @haplokit/codecs
export { type BloscOptions, compressBlosc };
export { decompressBlosc };
export type { Compression };
export { type CompressOptions, compress, compressingSink };
export { type DecompressOptions, decompress, decompressStream };
export { detectCompression };
export type { RangeSource };
export { readZip, type ZipEntry };
export { writeZip, type ZipOptions };

function compress(bytes: Uint8Array, compression: Compression, options?: CompressOptions): Promise<Uint8Array<ArrayBuffer>>;

function compressBlosc(bytes: Uint8Array, options?: BloscOptions): Promise<Uint8Array<ArrayBuffer>>;

function compressingSink(sink: Sink, compression: Compression, level?: number): Promise<Sink>;

function decompress(bytes: Uint8Array, options?: DecompressOptions): Promise<Uint8Array<ArrayBuffer>>;

function decompressBlosc(frame: Uint8Array, options?: Pick<DecompressOptions, "maxBytes">): Promise<Uint8Array<ArrayBuffer>>;

function decompressStream(chunks: AsyncIterable<Uint8Array>, options?: Pick<DecompressOptions, "requireEndMarker">): AsyncGenerator<Uint8Array<ArrayBuffer>>;

function detectCompression(bytes: Uint8Array): Compression | undefined;

function readZip(archive: RangeSource | Uint8Array | ArrayBuffer | Blob, options?: {
    signal?: AbortSignal;
}): Promise<Map<string, ZipEntry>>;

function writeZip(files: Iterable<readonly [
    string,
    Uint8Array
]> | AsyncIterable<readonly [
    string,
    Uint8Array
]>, sink: Sink, options?: ZipOptions): Promise<void>;

interface BloscOptions {
    level?: number;
    shuffle?: "none" | "byte" | "bit";
    typeSize?: number;
}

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
    read(options?: {
        signal?: AbortSignal;
    }): Promise<Uint8Array>;
}

interface ZipOptions {
    level?: number;
}

type Compression = "gzip" | "bgzf" | "bzip2" | "xz" | "zstd";
