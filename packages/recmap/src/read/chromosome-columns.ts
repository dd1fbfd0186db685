/** One chromosome's rows of a map file. */
export interface ChromosomeColumns {
  lines: Float64Array;
  positions: Float64Array;
  /** The column in use, in cM/Mb or cM. */
  values: Float64Array;
  /** The other of the two, if the file has both and they are to be compared. NaN marks a bad cell. */
  others?: Float64Array;
}

const FIRST_CAPACITY = 16;

function grown(column: Float64Array): Float64Array {
  const larger = new Float64Array(column.length * (column.length < 1 << 16 ? 4 : 2));
  larger.set(column);
  return larger;
}

export class ColumnsBuilder {
  count = 0;
  furthest = -1;
  lines: Float64Array = new Float64Array(FIRST_CAPACITY);
  positions: Float64Array = new Float64Array(FIRST_CAPACITY);
  values: Float64Array = new Float64Array(FIRST_CAPACITY);
  #others?: Float64Array;

  constructor(hasOthers: boolean) {
    if (hasOthers) this.#others = new Float64Array(FIRST_CAPACITY);
  }

  add(line: number, position: number, value: number, other = 0): void {
    const row = this.count++;
    if (row === this.lines.length) this.#grow();
    this.lines[row] = line;
    this.positions[row] = position;
    this.values[row] = value;
    if (position > this.furthest) this.furthest = position;
    if (this.#others) this.#others[row] = other;
  }

  finish(): ChromosomeColumns {
    const filled = (column: Float64Array) => column.subarray(0, this.count);
    const others = this.#others && filled(this.#others);
    return { lines: filled(this.lines), positions: filled(this.positions), values: filled(this.values), others };
  }

  #grow(): void {
    this.lines = grown(this.lines);
    this.positions = grown(this.positions);
    this.values = grown(this.values);
    this.#others &&= grown(this.#others);
  }
}
