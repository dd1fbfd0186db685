// The .gig format, version 1: which keys of a kastore hold what. docs/gig.md describes it.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import {
  checkVersion,
  type Kastore,
  type KastoreArray,
  readTable,
  storedArray,
  tableArrays,
} from "@haplokit/tables/internal/kastore";
import type { Tables } from "./tables.ts";

const FORMAT_NAME = "haplokit.gig";
const [MAJOR_VERSION, MINOR_VERSION] = [1, 0];
export const TABLE_NAMES = ["nodes", "iedges", "individuals", "populations", "provenances"] as const;

const encode = (text: string) => new TextEncoder().encode(text);
const decode = (bytes: KastoreArray) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** In place of the kastore reader's complaint, which speaks of .trees files. */
export function explainFormat(error: unknown): never {
  if (!isHaplokitError(error) || error.code !== "HAPLOKIT_FILE_FORMAT") throw error;
  throw new HaplokitError(error.code, "this is not a .gig file", { file: error.file });
}

function checkFormat(store: Kastore): void {
  const name = decode(store.get("format/name") ?? new Uint8Array(0));
  if (name !== FORMAT_NAME) {
    const hint = name === "tskit.trees" ? "It holds a tree sequence, which fromTreeSequence converts." : undefined;
    throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this kastore file does not hold a graph", { hint });
  }
  const version = storedArray(store, "format/version", Uint32Array);
  if (version.length !== 2) {
    throw new HaplokitError("HAPLOKIT_FILE_DAMAGED", "the file is damaged: its format version is not two numbers");
  }
  checkVersion(".gig", version[0], MAJOR_VERSION);
}

/** Fills the empty `tables` with views of the store's arrays. */
export function readStore(store: Kastore, tables: Tables): void {
  checkFormat(store);
  tables.timeUnits = decode(storedArray(store, "time_units", Uint8Array));
  tables.metadata = storedArray(store, "metadata", Uint8Array);
  tables.metadataSchemaText = decode(storedArray(store, "metadata_schema", Uint8Array));
  for (const name of TABLE_NAMES) readTable(store, tables[name]);
}

export function storeOf(tables: Tables): Kastore {
  return new Map<string, KastoreArray>([
    ["format/name", encode(FORMAT_NAME)],
    ["format/version", Uint32Array.of(MAJOR_VERSION, MINOR_VERSION)],
    ["time_units", encode(tables.timeUnits)],
    ["metadata", tables.metadataBytes],
    ["metadata_schema", encode(tables.metadataSchemaText)],
    ...TABLE_NAMES.flatMap((name) => [...tableArrays(tables[name])]),
  ]);
}
