// A sequence told as stretches of other sequences, end to end.

export interface Piece {
  readonly source: number;
  /** The stretch of the source, with `left` below `right` even when it is read backwards. */
  readonly left: number;
  readonly right: number;
  readonly isInverted: boolean;
}

export type Pieces = readonly Piece[];

export function lengthOf(pieces: Pieces): number {
  let length = 0;
  for (const { left, right } of pieces) length += right - left;
  return length;
}

/** The part of the sequence from `from` up to `to`. */
export function slice(pieces: Pieces, from: number, to = Infinity): Piece[] {
  const part: Piece[] = [];
  let start = 0;
  for (const piece of pieces) {
    const { source, left, right, isInverted } = piece;
    const head = Math.max(0, from - start);
    start += right - left;
    const tail = Math.max(0, start - to);
    if (head + tail === 0) part.push(piece);
    else if (head + tail < right - left) {
      part.push({
        source,
        left: left + (isInverted ? tail : head),
        right: right - (isInverted ? head : tail),
        isInverted,
      });
    }
    if (start >= to) break;
  }
  return part;
}

export function invert(pieces: Pieces): Piece[] {
  return pieces
    .map(({ source, left, right, isInverted }) => ({ source, left, right, isInverted: !isInverted }))
    .reverse();
}

/** The sequences end to end. Pieces that run on become one, so each sequence has just one spelling. */
export function join(parts: readonly Pieces[]): Piece[] {
  const joined: Piece[] = [];
  for (const part of parts) {
    for (const piece of part) {
      const { source, isInverted } = piece;
      const last = joined.at(-1);
      const isAlike = last?.source === source && last.isInverted === isInverted;
      if (isAlike && (isInverted ? last.left === piece.right : last.right === piece.left)) {
        const [lower, upper] = isInverted ? [piece, last] : [last, piece];
        joined[joined.length - 1] = { source, left: lower.left, right: upper.right, isInverted };
      } else joined.push(piece);
    }
  }
  return joined;
}

export function areSame(a: Pieces, b: Pieces): boolean {
  return (
    a.length === b.length &&
    a.every(
      ({ source, left, right, isInverted }, i) =>
        source === b[i].source && left === b[i].left && right === b[i].right && isInverted === b[i].isInverted,
    )
  );
}
