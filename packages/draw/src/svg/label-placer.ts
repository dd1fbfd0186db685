import { pushTo } from "@haplokit/core/internal/collections";
import { type Attributes, px, text, textWidth } from "@haplokit/core/internal/svg";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A point halfway up a label, at its start, middle or end. A turned label reads upwards. */
export type Spot = readonly [x: number, y: number, anchor: "start" | "middle" | "end", isTurned?: boolean];

const CELL = 32;
/** Every branch may run the length of a tree, so a long picture gets long cells. */
const MAX_CELLS_ALONG = 24;
const SHARE_BEFORE = { start: 0, middle: 0.5, end: 1 };
/** In ems. `dominant-baseline` would do, but drawing programs ignore it. */
const MIDDLE_TO_BASELINE = 0.35;
const LINE_HEIGHT = 1.12;
/** In pixels, so that two labels on a line are not read as one. */
export const WORD_GAP = 2.5;

export const boxAround = (x: number, y: number, radius: number, toX = x, toY = y): Box => ({
  left: Math.min(x, toX) - radius,
  top: Math.min(y, toY) - radius,
  right: Math.max(x, toX) + radius,
  bottom: Math.max(y, toY) + radius,
});

const overlap = (a: Box, b: Box) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

function boxAt([x, y, anchor, isTurned]: Spot, width: number, height: number): Box {
  const [before, after] = [width * SHARE_BEFORE[anchor], width * (1 - SHARE_BEFORE[anchor])];
  return isTurned
    ? { left: x - height / 2, right: x + height / 2, top: y - after, bottom: y + before }
    : { left: x - before, right: x + after, top: y - height / 2, bottom: y + height / 2 };
}

export function textAt([x, y, anchor, isTurned]: Spot, content: string, size: number, attributes: Attributes): string {
  return text(x, y + MIDDLE_TO_BASELINE * size, content, {
    ...attributes,
    "font-size": size,
    "text-anchor": anchor,
    transform: isTurned ? `rotate(-90 ${px(x)} ${px(y)})` : undefined,
  });
}

/** Keeps labels within bounds, and off each other and whatever else has been drawn. */
export class LabelPlacer {
  readonly #bounds: Box;
  readonly #cells = new Map<string, Box[]>();
  readonly #cellSize: [width: number, height: number];

  constructor(bounds: Box, isUpright = true) {
    this.#bounds = bounds;
    const length = isUpright ? bounds.bottom - bounds.top : bounds.right - bounds.left;
    const along = Math.max(CELL, length / MAX_CELLS_ALONG);
    this.#cellSize = isUpright ? [CELL, along] : [along, CELL];
  }

  occupy(box: Box): void {
    for (const key of this.#cellsOf(box)) {
      pushTo(this.#cells, key, box);
    }
  }

  /** The label's markup at the first of `spots` that is free, or "" if none is. */
  place(content: string, size: number, spots: readonly Spot[], attributes: Attributes): string {
    if (content === "") return "";
    const width = textWidth(content, { size });
    for (const spot of spots) {
      const box = boxAt(spot, width, size * LINE_HEIGHT);
      if (!this.#isFree(box)) continue;
      this.occupy(spot[3] ? box : { ...box, left: box.left - WORD_GAP, right: box.right + WORD_GAP });
      return textAt(spot, content, size, attributes);
    }
    return "";
  }

  *#cellsOf({ left, top, right, bottom }: Box): Generator<string> {
    const [width, height] = this.#cellSize;
    for (let x = Math.floor(left / width); x <= right / width; x++) {
      for (let y = Math.floor(top / height); y <= bottom / height; y++) yield `${x} ${y}`;
    }
  }

  #isFree(box: Box): boolean {
    const { left, top, right, bottom } = this.#bounds;
    if (box.left < left || box.top < top || box.right > right || box.bottom > bottom) return false;
    for (const key of this.#cellsOf(box)) if (this.#cells.get(key)?.some((taken) => overlap(taken, box))) return false;
    return true;
  }
}
