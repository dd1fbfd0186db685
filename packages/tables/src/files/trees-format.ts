// The .trees format, version 12: which keys of a kastore hold what.

import { damaged } from "@haplokit/codecs/internal";
import { HaplokitError } from "@haplokit/core";
import { bytesOf } from "../columns/column.ts";
import { decodeUtf8, encodeUtf8 } from "../columns/utf8.ts";
import { checkSequenceLength } from "../integrity/check-rows.ts";
import type { MetadataHolder } from "../metadata/holder.ts";
import type { ReferenceSequence } from "../reference-sequence.ts";
import { type EdgeIndexes, TABLE_NAMES, type Tables } from "../tables.ts";
import { checkVersion, type Kastore, type KastoreArray } from "./kastore.ts";
import { readTable, storedArray, tableArrays } from "./stored-tables.ts";

const FORMAT_NAME = "tskit.trees";
const [MAJOR_VERSION, MINOR_VERSION] = [12, 7];
const ADDED_SINCE_12_0 = ["edges/metadata", "migrations/metadata", "mutations/time", "individuals/parents"];
const INSERTION_KEY = "indexes/edge_insertion_order";
const REMOVAL_KEY = "indexes/edge_removal_order";

interface FileContents extends Tables, MetadataHolder {
  timeUnits: string;
  readonly referenceSequence: ReferenceSequence;
  adoptIndexes(indexes: EdgeIndexes): void;
}

function signed(text: string | Uint8Array): Int8Array {
  const bytes = typeof text === "string" ? encodeUtf8(text) : text;
  return new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function checkFormat(store: Kastore): void {
  const name = store.get("format/name");
  if (!name || decodeUtf8(bytesOf(name)) !== FORMAT_NAME) {
    throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this kastore file does not hold a tree sequence");
  }
  const version = storedArray(store, "format/version", Uint32Array);
  if (version.length !== 2) throw damaged("its format version is not two numbers");
  checkVersion(".trees", version[0], MAJOR_VERSION);
}

/** Fills the empty `tables` with views of the store's arrays. */
export function readStore(store: Kastore, tables: FileContents): void {
  const bytes = (key: string) =>
    store.has(key)
      ? bytesOf(storedArray<ArrayBufferView>(store, key, key.includes("/") ? Uint8Array : Int8Array))
      : new Uint8Array(0);
  const text = (key: string) => decodeUtf8(bytes(key));

  const length = storedArray(store, "sequence_length", Float64Array);
  if (length.length !== 1) throw damaged("its sequence length is not one number");
  checkSequenceLength(length[0]);
  tables.sequenceLength = length[0];
  if (store.has("time_units")) tables.timeUnits = text("time_units");
  tables.metadata = bytes("metadata");
  tables.metadataSchemaText = text("metadata_schema");
  for (const name of TABLE_NAMES) readTable(store, tables[name], ADDED_SINCE_12_0);

  const reference = tables.referenceSequence;
  reference.data = bytes("reference_sequence/data");
  reference.url = text("reference_sequence/url");
  reference.metadata = bytes("reference_sequence/metadata");
  reference.metadataSchemaText = text("reference_sequence/metadata_schema");

  if (!store.has(INSERTION_KEY) && !store.has(REMOVAL_KEY)) return;
  const [edgeInsertionOrder, edgeRemovalOrder] = [INSERTION_KEY, REMOVAL_KEY].map((key) => {
    const order = storedArray(store, key, Int32Array);
    if (order.length !== tables.edges.numRows) throw damaged(`${key} does not have one entry for each edge`);
    return order;
  });
  tables.adoptIndexes({ edgeInsertionOrder, edgeRemovalOrder });
}

/** `crypto.randomUUID` is missing on pages that are not served securely. */
function randomUuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function storeOf(tables: FileContents): Kastore {
  checkSequenceLength(tables.sequenceLength);
  const store = new Map<string, KastoreArray>([
    ["format/name", signed(FORMAT_NAME)],
    ["format/version", Uint32Array.of(MAJOR_VERSION, MINOR_VERSION)],
    ["uuid", signed(randomUuid())],
    ["sequence_length", Float64Array.of(tables.sequenceLength)],
    ["time_units", signed(tables.timeUnits)],
    ["metadata", signed(tables.metadataBytes)],
    ["metadata_schema", signed(tables.metadataSchemaText)],
    ...TABLE_NAMES.flatMap((name) => [...tableArrays(tables[name])]),
  ]);
  const { indexes, referenceSequence: reference } = tables;
  if (indexes) store.set(INSERTION_KEY, indexes.edgeInsertionOrder).set(REMOVAL_KEY, indexes.edgeRemovalOrder);
  if (!reference.isEmpty) {
    store.set("reference_sequence/data", reference.dataBytes);
    store.set("reference_sequence/url", encodeUtf8(reference.url));
    store.set("reference_sequence/metadata", reference.metadataBytes);
    store.set("reference_sequence/metadata_schema", encodeUtf8(reference.metadataSchemaText));
  }
  return store;
}
