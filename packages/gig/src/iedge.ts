import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import type { NodeId } from "@haplokit/tables";
import type { IedgeId, IedgeRow, IedgeTable } from "./iedge-table.ts";

/** `up` is from child to parent. */
export type Direction = "up" | "down";

export function checkDirection(direction: Direction): void {
  if (direction === "up" || direction === "down") return;
  throw invalidOption(`the direction must be up or down, not ${quote(String(direction))}`);
}

/** One iedge of a graph. A position names a base; the ends of an interval lie between bases. */
export class Iedge implements Readonly<IedgeRow> {
  readonly id: IedgeId;
  readonly child: NodeId;
  readonly childChromosome: number;
  readonly childLeft: number;
  readonly childRight: number;
  readonly parent: NodeId;
  readonly parentChromosome: number;
  readonly parentLeft: number;
  readonly parentRight: number;
  readonly edge: number;
  readonly #table: IedgeTable;

  /** @internal */
  constructor(table: IedgeTable, id: IedgeId) {
    table.checkId(id);
    this.id = id;
    this.child = table.child[id];
    this.childChromosome = table.childChromosome[id];
    this.childLeft = table.childLeft[id];
    this.childRight = table.childRight[id];
    this.parent = table.parent[id];
    this.parentChromosome = table.parentChromosome[id];
    this.parentLeft = table.parentLeft[id];
    this.parentRight = table.parentRight[id];
    this.edge = table.edge[id];
    this.#table = table;
    Object.freeze(this);
  }

  get metadata(): unknown {
    return this.#table.getRow(this.id).metadata;
  }

  /** How many bases were copied. */
  get span(): number {
    return this.childRight - this.childLeft;
  }

  get childSpan(): number {
    return this.span;
  }

  /** Negative in an inversion. */
  get parentSpan(): number {
    return this.parentRight - this.parentLeft;
  }

  get parentMin(): number {
    return Math.min(this.parentLeft, this.parentRight);
  }

  get parentMax(): number {
    return Math.max(this.parentLeft, this.parentRight);
  }

  get isInversion(): boolean {
    return this.parentLeft > this.parentRight;
  }

  /** Whether the parent's ends are the child's, swapped. */
  get isSimpleInversion(): boolean {
    return this.parentLeft === this.childRight && this.parentRight === this.childLeft;
  }

  /** The base of the parent that this base of the child was copied from. */
  parentPosition(childPosition: number): number {
    return this.transformPosition(childPosition, "up");
  }

  /** The base of the child that was copied from this base of the parent. */
  childPosition(parentPosition: number): number {
    return this.transformPosition(parentPosition, "down");
  }

  transformPosition(position: number, direction: Direction): number {
    this.#checkInside(`the position ${position}`, [position, position + 1], direction);
    // The base after an end comes to lie before it when inverted.
    return this.#moveEnd(position, direction) - Number(this.isInversion);
  }

  /** Moves both ends, and keeps them in the order given. */
  transformInterval([a, b]: readonly [number, number], direction: Direction): [number, number] {
    this.#checkInside(`the interval from ${a} to ${b}`, [a, b], direction);
    return [this.#moveEnd(a, direction), this.#moveEnd(b, direction)];
  }

  #moveEnd(end: number, direction: Direction): number {
    if (direction === "down") return this.childLeft + Math.abs(end - this.parentLeft);
    const offset = end - this.childLeft;
    return this.isInversion ? this.parentLeft - offset : this.parentLeft + offset;
  }

  #checkInside(what: string, ends: number[], direction: Direction): void {
    checkDirection(direction);
    if (!ends.every(Number.isInteger)) throw invalidOption(`${what} is not in whole bases`);
    const [side, low, high] =
      direction === "up" ? ["child", this.childLeft, this.childRight] : ["parent", this.parentMin, this.parentMax];
    if (ends.every((end) => end >= low && end <= high)) return;
    throw new HaplokitError(
      "HAPLOKIT_OUTSIDE_IEDGE",
      `${what} is outside iedge ${this.id}, which covers [${low}, ${high}) of its ${side}`,
    );
  }
}
