import { Table } from "../columns/table.ts";
import { checkOptions } from "../option-keys.ts";
import type { ProvenanceId } from "./ids.ts";

/** One step in how the tables were made. */
export interface ProvenanceRow {
  id: ProvenanceId;
  timestamp: string;
  /** By convention JSON, in tskit's provenance schema. */
  record: string;
}

/** A record that is an object is stored as JSON. The timestamp is now by default, and is written as in RFC 3339. */
export class ProvenanceTable extends Table<ProvenanceRow, { record: string | object; timestamp?: string | Date }> {
  declare readonly timestamp: Uint8Array;
  declare readonly timestampOffset: Uint32Array;
  declare readonly record: Uint8Array;
  declare readonly recordOffset: Uint32Array;

  constructor() {
    super("provenances", {
      timestamp: { type: Uint8Array, ragged: "text" },
      record: { type: Uint8Array, ragged: "text" },
    });
  }

  override equals(other: this, options: { ignoreTimestamps?: boolean } = {}): boolean {
    const { ignoreTimestamps = false } = checkOptions("ProvenanceTable.equals", options);
    return this.equalsExcept(other, ignoreTimestamps ? ["timestamp", "timestampOffset"] : []);
  }

  /** @internal */
  protected override encodeCell(column: string, value: unknown): unknown {
    if (column === "record") return typeof value === "object" ? JSON.stringify(value) : value;
    const time = value ?? new Date();
    return time instanceof Date ? time.toJSON() : time;
  }
}
