import { viewOf } from "@haplokit/core/internal/bytes";

const [encoder, decoder] = [/* @__PURE__ */ new TextEncoder(), /* @__PURE__ */ new TextDecoder()];

export const codesOf = (text: string): Uint8Array => encoder.encode(text);
export const textOf = (codes: Uint8Array): string => decoder.decode(codes);

/** Letters as character codes, which can be compared several at a time. */
export class Sequence {
  readonly #words: DataView;

  constructor(readonly codes: Uint8Array) {
    this.#words = viewOf(codes);
  }

  /** The first position from `start` whose letter is not the other's `shift` further on, or else `end`. */
  nextDifference(other: Sequence, start: number, end: number, shift = 0): number {
    const [own, theirs] = [this.#words, other.#words];
    let at = start;
    while (at + 4 <= end && own.getInt32(at, true) === theirs.getInt32(at + shift, true)) at += 4;
    while (at < end && own.getUint8(at) === theirs.getUint8(at + shift)) at++;
    return at;
  }
}

/** A reference's letters. */
export class Reference extends Sequence {
  /** The same with a code that matches nothing in place of each letter that is not certain. */
  readonly certain: Sequence;

  constructor(text: string, uncertain: RegExp) {
    super(codesOf(text));
    this.certain = new Sequence(codesOf(text.replace(uncertain, "?")));
  }
}
