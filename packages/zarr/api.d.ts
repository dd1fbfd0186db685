// The public API of @haplokit/zarr. `pnpm api` writes this file.

// @haplokit/zarr
export { openZarr, type ZarrGroup, type ZarrOptions };
export type { ZarrSource };
export type { Store };
export type { ZarrValues };
export type { ZarrArray };

// @haplokit/zarr/node
export { folderStore };

class ZarrArray {
    #private;
    readonly name: string;
    readonly shape: readonly number[];
    readonly chunks: readonly number[];
    readonly dtype: string;
    readonly fillValue: unknown;
    readonly attributes: Readonly<Record<string, unknown>>;
    chunkKey(coordinates: readonly number[]): string;
    readChunk(coordinates: readonly number[], options?: Pick<TaskOptions, "signal">): Promise<ZarrValues>;
    read(options?: Pick<TaskOptions, "signal">): Promise<ZarrValues>;
}

function folderStore(folder: string): Required<Store>;

function openZarr(source: ZarrSource, options?: ZarrOptions): Promise<ZarrGroup>;

interface ChunkOptions {
    maxChunkBytes?: number;
    onAbsentChunk?: (array: ZarrArray, coordinates: readonly number[]) => void;
}

interface Store {
    readonly name: string;
    get(key: string, options?: {
        signal?: AbortSignal;
        maxBytes?: number;
    }): Promise<Uint8Array | undefined>;
    list?(): Promise<string[]>;
}

interface UrlOptions extends TaskOptions {
    timeoutMs?: number;
    headers?: Record<string, string>;
}

interface ZarrGroup {
    readonly name: string;
    readonly version: 2 | 3;
    readonly attributes: Readonly<Record<string, unknown>>;
    readonly arrayNames: readonly string[];
    array(name: string): ZarrArray;
}

interface ZarrOptions extends UrlOptions, ChunkOptions {
}

type ZarrSource = Uint8Array | ArrayBuffer | Blob | URL | string | Store;

type ZarrValues = Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | BigInt64Array | BigUint64Array | Float32Array | Float64Array | boolean[] | string[];
