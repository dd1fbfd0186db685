import { MetadataTable } from "../columns/metadata-table.ts";
import { renumber } from "../columns/row-order.ts";
import type { IndividualId } from "./ids.ts";

/** An organism, whose genomes are the nodes that name it. */
export interface IndividualRow {
  id: IndividualId;
  flags: number;
  location: Float64Array;
  /** -1 stands for a parent that is not known. */
  parents: Int32Array;
  metadata: unknown;
}

export class IndividualTable extends MetadataTable<
  Omit<IndividualRow, "metadata">,
  { flags?: number; location?: ArrayLike<number>; parents?: ArrayLike<IndividualId> }
> {
  declare readonly flags: Uint32Array;
  declare readonly location: Float64Array;
  declare readonly locationOffset: Uint32Array;
  declare readonly parents: Int32Array;
  declare readonly parentsOffset: Uint32Array;

  constructor() {
    super("individuals", {
      flags: { type: Uint32Array, default: 0 },
      location: { type: Float64Array, ragged: "numbers" },
      parents: { type: Int32Array, ragged: "numbers" },
    });
  }

  /** @internal */
  protected override renumberSelfReferences(newIds: Int32Array): void {
    renumber(this.parents, newIds);
  }
}
