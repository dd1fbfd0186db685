import { NULL_ID } from "@haplokit/core";
import { MetadataTable } from "../columns/metadata-table.ts";
import { renumber } from "../columns/row-order.ts";
import { decodeUtf8 } from "../columns/utf8.ts";
import type { MutationId, NodeId, SiteId } from "./ids.ts";

/** A change of state at a site, on the branch above `node`. */
export interface MutationRow {
  id: MutationId;
  site: SiteId;
  node: NodeId;
  /** `null` where it is unknown. */
  time: number | null;
  derivedState: string;
  /** The nearest mutation above it at the same site, or -1. */
  parent: MutationId;
  metadata: unknown;
}

export class MutationTable extends MetadataTable<
  Omit<MutationRow, "metadata">,
  Pick<MutationRow, "site" | "node" | "derivedState"> & Partial<Pick<MutationRow, "time" | "parent">>
> {
  declare readonly site: Int32Array;
  declare readonly node: Int32Array;
  /** An unknown time is one particular NaN, which survives `slice` and `set` but maybe not a trip through a number. */
  declare readonly time: Float64Array;
  declare readonly derivedState: Uint8Array;
  declare readonly derivedStateOffset: Uint32Array;
  declare readonly parent: Int32Array;

  constructor() {
    super("mutations", {
      site: { type: Int32Array },
      node: { type: Int32Array },
      time: { type: Float64Array, default: null },
      derivedState: { type: Uint8Array, ragged: "text" },
      parent: { type: Int32Array, default: NULL_ID },
    });
  }

  /** One mutation's derived state, without making its row. */
  derivedStateOf(id: MutationId): string {
    this.checkId(id);
    const offsets = this.derivedStateOffset;
    return decodeUtf8(this.derivedState, offsets[id], offsets[id + 1]);
  }

  /** @internal */
  protected override renumberSelfReferences(newIds: Int32Array): void {
    renumber(this.parent, newIds);
  }
}
