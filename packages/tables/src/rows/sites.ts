import { MetadataTable } from "../columns/metadata-table.ts";
import { lowerBound } from "../columns/row-order.ts";
import { decodeUtf8 } from "../columns/utf8.ts";
import type { SiteId } from "./ids.ts";

export interface SiteRow {
  id: SiteId;
  position: number;
  ancestralState: string;
  metadata: unknown;
}

export class SiteTable extends MetadataTable<Omit<SiteRow, "metadata">, Omit<SiteRow, "id" | "metadata">> {
  declare readonly position: Float64Array;
  declare readonly ancestralState: Uint8Array;
  declare readonly ancestralStateOffset: Uint32Array;

  constructor() {
    super("sites", { position: { type: Float64Array }, ancestralState: { type: Uint8Array, ragged: "text" } });
  }

  /** One site's ancestral state, without making its row. */
  ancestralStateOf(id: SiteId): string {
    this.checkId(id);
    const offsets = this.ancestralStateOffset;
    return decodeUtf8(this.ancestralState, offsets[id], offsets[id + 1]);
  }

  /** @internal In a sorted table, the first site at or after `position`, or `numRows` if there is none. */
  firstFrom(position: number): SiteId {
    return lowerBound(this.position, position);
  }
}
