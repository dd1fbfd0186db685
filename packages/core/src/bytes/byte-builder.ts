const encoder = /* @__PURE__ */ new TextEncoder();
const ZERO = 48;
const MINUS = 45;
/** Below this, a loop beats the cost of making a view for `set`. */
const SHORT_COPY = 24;

/** Bytes that grow at the end, for building output without a string for each piece. */
export class ByteBuilder {
  /** Valid up to `length`, and replaced as it grows. */
  buffer: Uint8Array<ArrayBuffer>;
  length = 0;

  constructor(capacity = 256) {
    this.buffer = new Uint8Array(capacity);
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(this.length + count, 2 * this.buffer.length));
    larger.set(this.view());
    this.buffer = larger;
  }

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  bytes(source: Uint8Array, start = 0, end = source.length): void {
    const count = end - start;
    this.reserve(count);
    const { buffer, length } = this;
    if (count > SHORT_COPY) buffer.set(count === source.length ? source : source.subarray(start, end), length);
    else for (let i = 0; i < count; i++) buffer[length + i] = source[start + i];
    this.length += count;
  }

  /** Appends `text` as UTF-8. */
  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += encoder.encodeInto(text, this.buffer.subarray(this.length)).written;
  }

  /** Appends a whole number in decimal. */
  integer(value: number): void {
    if (value < 0) this.byte(MINUS);
    let rest = Math.abs(value);
    let digits = 1;
    for (let limit = 10; rest >= limit; limit *= 10) digits++;
    this.reserve(digits);
    for (let at = this.length + digits - 1; at >= this.length; at--) {
      // The compiler turns a 32-bit division by a constant into a multiplication.
      const tens = rest <= 0x7fffffff ? ((rest | 0) / 10) | 0 : Math.floor(rest / 10);
      this.buffer[at] = ZERO + (rest - 10 * tens);
      rest = tens;
    }
    this.length += digits;
  }

  /** The contents, not copied: valid until the next change. */
  view(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
  }
}
