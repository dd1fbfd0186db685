import { type Id, NULL_ID } from "@haplokit/core";
import type { NodeId } from "@haplokit/tables";
import { MetadataTable } from "@haplokit/tables/internal/metadata";

export type IedgeId = Id<"iedge">;

/** `child` copied `[childLeft, childRight)` from `parent`. In an inversion `parentLeft` is above `parentRight`. */
export interface IedgeRow {
  id: IedgeId;
  child: NodeId;
  childChromosome: number;
  childLeft: number;
  childRight: number;
  parent: NodeId;
  parentChromosome: number;
  parentLeft: number;
  parentRight: number;
  /** Iedges that share it join the same two nodes. -1 leaves it for `graph()` to fill. */
  edge: number;
  metadata: unknown;
}

type Cells = Omit<IedgeRow, "id" | "metadata">;
type Optional = "childChromosome" | "parentChromosome" | "edge";

/** Positions are whole numbers, held as doubles so that they reach 2^53 without `bigint`. */
export class IedgeTable extends MetadataTable<
  Omit<IedgeRow, "metadata">,
  Omit<Cells, Optional> & Partial<Pick<Cells, Optional>>
> {
  declare readonly child: Int32Array;
  declare readonly childChromosome: Int32Array;
  declare readonly childLeft: Float64Array;
  declare readonly childRight: Float64Array;
  declare readonly parent: Int32Array;
  declare readonly parentChromosome: Int32Array;
  declare readonly parentLeft: Float64Array;
  declare readonly parentRight: Float64Array;
  declare readonly edge: Int32Array;

  /** @internal */
  constructor() {
    super("iedges", {
      child: { type: Int32Array },
      childChromosome: { type: Int32Array, default: 0 },
      childLeft: { type: Float64Array },
      childRight: { type: Float64Array },
      parent: { type: Int32Array },
      parentChromosome: { type: Int32Array, default: 0 },
      parentLeft: { type: Float64Array },
      parentRight: { type: Float64Array },
      edge: { type: Int32Array, default: NULL_ID },
    });
  }
}

export type IedgeColumns = ReturnType<IedgeTable["columns"]>;

/** Where an interval's end in the child lies in the parent. */
export function endInParent({ childLeft, parentLeft, parentRight }: IedgeColumns, row: number, end: number): number {
  const offset = end - childLeft[row];
  return parentLeft[row] < parentRight[row] ? parentLeft[row] + offset : parentLeft[row] - offset;
}
