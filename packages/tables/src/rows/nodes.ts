import { NULL_ID } from "@haplokit/core";
import { MetadataTable } from "../columns/metadata-table.ts";
import type { IndividualId, NodeId, PopulationId } from "./ids.ts";

/** The bit of a node's flags that makes it a sample. */
export const NODE_IS_SAMPLE = 1;

/** A genome. */
export interface NodeRow {
  id: NodeId;
  flags: number;
  /** How long ago it lived. */
  time: number;
  population: PopulationId;
  individual: IndividualId;
  metadata: unknown;
}

export class NodeTable extends MetadataTable<Omit<NodeRow, "metadata">, Partial<Omit<NodeRow, "id" | "metadata">>> {
  declare readonly flags: Uint32Array;
  declare readonly time: Float64Array;
  declare readonly population: Int32Array;
  declare readonly individual: Int32Array;

  constructor() {
    super("nodes", {
      flags: { type: Uint32Array, default: 0 },
      time: { type: Float64Array, default: 0 },
      population: { type: Int32Array, default: NULL_ID },
      individual: { type: Int32Array, default: NULL_ID },
    });
  }

  /** The ids of the nodes that are flagged as samples. */
  samples(): Int32Array {
    const { flags } = this;
    const samples = new Int32Array(flags.length);
    let count = 0;
    for (let node = 0; node < flags.length; node++) if (flags[node] & NODE_IS_SAMPLE) samples[count++] = node;
    return samples.slice(0, count);
  }
}
