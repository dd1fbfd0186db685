// How much room trees need. "Across" is from tip to tip, and "along" is from root to tip.
import { invalidOption } from "@haplokit/core/internal";
import { textWidth } from "@haplokit/core/internal/svg";
import { WORD_GAP } from "../svg/label-placer.ts";
import type { TimeScale } from "../time-scale.ts";
import type { SvgOptions } from "./options.ts";
import type { Sketch, SketchNode } from "./sketch.ts";

export const [TIP_FONT, INNER_FONT, MUTATION_FONT] = [12, 10, 10];
/** The least room across for a tip that has a label, and for one that has none. */
export const [LABELLED_PITCH, BARE_PITCH] = [15, 6];
/** So that a clade of very young nodes still shows. */
export const MIN_WEDGE_WIDTH = 9;
export const LABEL_GAP = 7;
/** A longer label is not put level under its tip. */
export const MAX_LEVEL_LABEL_WIDTH = 80;
const MAX_LABEL_WIDTH = 300;
const MIN_PLOT_SIZE = 20;

const maxOf = (values: readonly number[]) => values.reduce((a, b) => Math.max(a, b), 0);
const widestOf = (items: readonly { label: string }[], size: number) =>
  maxOf(items.map(({ label }) => textWidth(label, { size })));

/** The tips to draw of a tree that has `numTips` and `room` pixels across. */
export function maxTipsIn(room: number, numTips: number, isLabelled: boolean, { maxTips }: SvgOptions): number {
  const isWhole = numTips * (isLabelled ? LABELLED_PITCH : BARE_PITCH) <= room;
  return maxTips ?? (isWhole ? Math.max(1, numTips) : Math.max(2, Math.floor(room / (LABELLED_PITCH + 3))));
}

export function checkRoom(pixels: number, dimension: "width" | "height"): void {
  if (pixels >= MIN_PLOT_SIZE) return;
  const reason = `the ${dimension} is at least ${Math.ceil(MIN_PLOT_SIZE - pixels)} pixels too small for the trees`;
  throw invalidOption(reason, "Raise it, or leave out the title, legend or time axis.");
}

/** What the trees of one picture need. */
export class Spacing {
  /** Before the oldest root, for its label or the mutations above it. */
  readonly headroom: number;
  /** The length of the branch above a root that has mutations. */
  readonly rootBranch: number;
  readonly #isUpright: boolean;
  readonly #nodes: readonly SketchNode[];
  readonly #tipLabel: number;
  readonly #mutationLabel: number;
  readonly #innerLabel: number;

  constructor(sketches: readonly Sketch[], isUpright: boolean) {
    const nodes = sketches.flatMap((sketch) => sketch.nodes);
    const roots = nodes.filter(({ parent }) => !parent);
    const isInner = ({ children }: SketchNode) => children.length > 0;
    this.#isUpright = isUpright;
    this.#nodes = nodes;
    this.#tipLabel = widestOf(
      sketches.flatMap(({ tips }) => tips),
      TIP_FONT,
    );
    this.#innerLabel = widestOf(nodes.filter(isInner), INNER_FONT);
    this.#mutationLabel = widestOf(
      nodes.flatMap(({ mutations }) => mutations),
      MUTATION_FONT,
    );
    const numAboveRoot = Math.min(3, maxOf(roots.map(({ mutations }) => mutations.length)));
    this.rootBranch = numAboveRoot && (numAboveRoot + 1) * 12;
    const rootLabel = isUpright ? 18 : Math.min(MAX_LEVEL_LABEL_WIDTH, widestOf(roots.filter(isInner), INNER_FONT)) + 8;
    this.headroom = Math.max(this.rootBranch + 2, rootLabel);
  }

  /** The room across for each of `numTips`, so that together they take no more than `room` if they can. */
  pitch(room: number, numTips: number): number {
    // Two characters are worth keeping level.
    const level = this.#isUpright && this.#tipLabel <= textWidth("00") ? this.#tipLabel + 3 : 0;
    const minPitch = Math.max(level, this.#tipLabel > 0 ? LABELLED_PITCH : BARE_PITCH);
    const hasMutations = this.#nodes.some(({ mutations }) => mutations.length > 0);
    const labels = [this.#tipLabel + 6, this.#mutationLabel + 14, this.#innerLabel + 10];
    const wanted = this.#isUpright
      ? maxOf([hasMutations ? 34 : 24, ...labels.filter((width) => width <= MAX_LEVEL_LABEL_WIDTH + 6)])
      : hasMutations || this.#innerLabel > 0
        ? 26
        : 18;
    return Math.max(minPitch, Math.min(wanted, room / numTips));
  }

  /** Whether the labels of upright trees' tips must be turned to fit. */
  turnsLabels(pitch: number): boolean {
    return this.#isUpright && this.#tipLabel + WORD_GAP >= pitch;
  }

  /** The longest that a tip's label may be, if the trees have `room` pixels along. */
  labelLength(room = Infinity): number {
    return Math.min(this.#tipLabel, MAX_LABEL_WIDTH, 0.45 * room);
  }

  /** After the youngest tip. */
  footroom(pitch: number, room?: number): number {
    const label = this.#isUpright && !this.turnsLabels(pitch) ? TIP_FONT + 2 : this.labelLength(room);
    return (this.#nodes.some(({ wedge }) => wedge) ? MIN_WEDGE_WIDTH : 0) + LABEL_GAP + (this.#tipLabel && label + 1);
  }

  /** The length of the time axis: more for many distinct times, or for many mutations on the way to a tip. */
  length({ numLevels }: TimeScale): number {
    const onPath = new Map<SketchNode | undefined, number>();
    for (const node of this.#nodes) onPath.set(node, (onPath.get(node.parent) ?? 0) + node.mutations.length);
    const numMutations = maxOf([...onPath.values()]);
    if (this.#isUpright) return Math.min(480, Math.max(Math.min(320, 40 + 22 * numLevels), 24 * numMutations));
    return Math.min(
      720,
      Math.max(Math.min(560, 120 + 30 * numLevels), Math.max(24, this.#mutationLabel + 12) * numMutations),
    );
  }
}
