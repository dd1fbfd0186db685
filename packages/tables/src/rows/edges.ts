import { MetadataTable } from "../columns/metadata-table.ts";
import type { EdgeId, NodeId } from "./ids.ts";

/** `child` inherited `[left, right)` from `parent`. */
export interface EdgeRow {
  id: EdgeId;
  left: number;
  right: number;
  parent: NodeId;
  child: NodeId;
  metadata: unknown;
}

export class EdgeTable extends MetadataTable<Omit<EdgeRow, "metadata">, Omit<EdgeRow, "id" | "metadata">> {
  declare readonly left: Float64Array;
  declare readonly right: Float64Array;
  declare readonly parent: Int32Array;
  declare readonly child: Int32Array;

  constructor() {
    super("edges", {
      left: { type: Float64Array },
      right: { type: Float64Array },
      parent: { type: Int32Array },
      child: { type: Int32Array },
    });
  }
}
