// For haplokit's own packages only: building bytes, and reading them in pieces.
export { ByteBuilder } from "./byte-builder.ts";
export { type ByteReader, chunkReader, peek, readFully } from "./byte-reader.ts";
export { MAX_ARRAY_BYTES, readAll } from "./read-all.ts";
export { uint64At, viewOf } from "./views.ts";
