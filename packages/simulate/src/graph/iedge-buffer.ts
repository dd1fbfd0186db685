import type { IedgeTable } from "@haplokit/gig";

const columnsOf = (capacity: number) => ({
  child: new Int32Array(capacity),
  childLeft: new Float64Array(capacity),
  childRight: new Float64Array(capacity),
  parent: new Int32Array(capacity),
  parentLeft: new Float64Array(capacity),
  parentRight: new Float64Array(capacity),
});

type Columns = ReturnType<typeof columnsOf>;
const NAMES = Object.keys(columnsOf(0)) as (keyof Columns)[];

/**
 * The iedges born since the last simplification. The table would grow anew each time, in arrays that live long enough
 * to wait for a full garbage collection. These are used again.
 */
export class IedgeBuffer {
  #columns = columnsOf(1024);
  #count = 0;

  add(child: number, childLeft: number, parent: number, parentLeft: number, parentRight: number): void {
    if (this.#count === this.#columns.child.length) this.#grow();
    const columns = this.#columns;
    const row = this.#count++;
    columns.child[row] = child;
    columns.childLeft[row] = childLeft;
    columns.childRight[row] = childLeft + Math.abs(parentRight - parentLeft);
    columns.parent[row] = parent;
    columns.parentLeft[row] = parentLeft;
    columns.parentRight[row] = parentRight;
  }

  /** Births come in the order that a graph's iedges need, so they go straight onto the end. */
  flush(iedges: IedgeTable): void {
    const filled = NAMES.map((name) => [name, this.#columns[name].subarray(0, this.#count)]);
    iedges.appendColumns(Object.fromEntries(filled) as Columns);
    this.#count = 0;
  }

  #grow(): void {
    const larger = columnsOf(2 * this.#count);
    for (const name of NAMES) larger[name].set(this.#columns[name]);
    this.#columns = larger;
  }
}
