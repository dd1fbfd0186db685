/** Above this, the storage that one unusual block needed is not kept. */
const MAX_CACHED = 1 << 18;

/** A growing list of 32-bit integers whose storage is used again. */
export class IntList {
  /** Valid up to `length`, and replaced as it grows. */
  values = new Int32Array(0);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) this.#grow();
    this.values[this.length++] = value;
  }

  pushPair(first: number, second: number): void {
    const at = this.length;
    if (at + 2 > this.values.length) this.#grow();
    this.values[at] = first;
    this.values[at + 1] = second;
    this.length = at + 2;
  }

  /** Empties the list and returns what it held. */
  take(): Int32Array {
    const taken = this.values.slice(0, this.length);
    if (this.values.length > MAX_CACHED) this.values = new Int32Array(0);
    this.length = 0;
    return taken;
  }

  #grow(): void {
    const larger = new Int32Array(Math.max(1 << 12, 2 * this.values.length));
    larger.set(this.values);
    this.values = larger;
  }
}
