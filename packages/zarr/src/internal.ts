// For haplokit's own packages only: writing stores, and the parts from which a dataset's stores are made.
export { CONSOLIDATED } from "./documents.ts";
export { checkLimit, MAX_CHUNK_BYTES } from "./limits.ts";
export { loadAhead } from "./load-ahead.ts";
export { isWebAddress } from "./stores/open-store.ts";
export type { StoreOutput, WriteStore } from "./stores/store.ts";
export { openZipStore, writeZipStore, type ZipStore } from "./stores/zip-store.ts";
export { describeArray, encodeChunk, ZarrWriter } from "./zarr-writer.ts";
