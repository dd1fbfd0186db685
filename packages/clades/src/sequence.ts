import { viewOf } from "@haplokit/core/internal/bytes";
import { MAX_PERIOD } from "./tuning.ts";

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

const NO_MATCH = "?";

/** A reference's letters. */
export class Reference extends Sequence {
  /** The same with a code that matches nothing in place of each letter that is not certain. */
  readonly certain: Sequence;
  /** Likewise without its tandem repeats, where a match says nothing of which copy is which. */
  readonly pinnable: Sequence;

  /** `margin` is how many letters must match on each side of a pin. */
  constructor(
    text: string,
    uncertain: RegExp,
    readonly margin: number,
  ) {
    super(codesOf(text));
    this.certain = new Sequence(codesOf(text.replace(uncertain, NO_MATCH)));
    this.pinnable = new Sequence(this.certain.codes.slice());
    const { codes } = this;
    const stride = Math.ceil(0.75 * margin);
    for (let period = 1; period <= MAX_PERIOD; period++) {
      for (let at = 0; at + period < codes.length; at += stride) {
        if (codes[at] !== codes[at + period]) continue;
        const end = this.nextDifference(this, at, codes.length - period, period);
        while (at > 0 && codes[at - 1] === codes[at - 1 + period]) at--;
        if (end - at >= stride) this.pinnable.codes.fill(NO_MATCH.charCodeAt(0), at, end + period);
        at = end;
      }
    }
  }
}
