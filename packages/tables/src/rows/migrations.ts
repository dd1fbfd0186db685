import { MetadataTable } from "../columns/metadata-table.ts";
import type { MigrationId, NodeId, PopulationId } from "./ids.ts";

/** Looking back in time, the lineage above `node` on `[left, right)` moves from `source` to `dest`. */
export interface MigrationRow {
  id: MigrationId;
  left: number;
  right: number;
  node: NodeId;
  source: PopulationId;
  dest: PopulationId;
  time: number;
  metadata: unknown;
}

export class MigrationTable extends MetadataTable<
  Omit<MigrationRow, "metadata">,
  Omit<MigrationRow, "id" | "metadata">
> {
  declare readonly left: Float64Array;
  declare readonly right: Float64Array;
  declare readonly node: Int32Array;
  declare readonly source: Int32Array;
  declare readonly dest: Int32Array;
  declare readonly time: Float64Array;

  constructor() {
    super("migrations", {
      left: { type: Float64Array },
      right: { type: Float64Array },
      node: { type: Int32Array },
      source: { type: Int32Array },
      dest: { type: Int32Array },
      time: { type: Float64Array },
    });
  }
}
