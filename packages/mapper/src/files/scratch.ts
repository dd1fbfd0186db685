import { chunkReader } from "@haplokit/core/internal/bytes";
import type { Sink, Source } from "@haplokit/io";

/** Makes a place to put part of a sort aside. Each is written, closed, and then read once. */
export type Scratch = () => Promise<Sink & Source>;

export const memoryScratch: Scratch = async () => {
  const pieces: Uint8Array[] = [];
  return {
    name: "a sorted run",
    write: async (bytes) => void pieces.push(bytes.slice()),
    close: async () => {},
    open: async () => chunkReader(pieces.splice(0).values()),
  };
};
