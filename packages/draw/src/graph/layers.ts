// Sugiyama's layout: nodes go in layers, and a link that skips layers gets a lane in each, so it passes behind no node.
import { sum } from "@haplokit/core/internal/collections";
import type { Link } from "./bands.ts";

/** A place in a layer, for a node or a lane. Its width is `bases` to scale, and `padding` in pixels. */
export class Slot {
  readonly bases: number;
  readonly padding: number;
  readonly above: Slot[] = [];
  readonly below: Slot[] = [];
  /** From 0 at the bottom. */
  readonly layer: number;
  centre = 0;

  constructor(layer: number, bases: number, padding: number) {
    this.layer = layer;
    this.bases = bases;
    this.padding = padding;
  }
}

const LANE_PADDING = 6;
const SWEEPS = 4;

export class Layers {
  readonly nodes: Slot[];
  /** For each link, its lanes from the child up. */
  readonly lanes: Slot[][];
  readonly #layers: Slot[][] = [];

  /** `links` have older children first, as a graph's iedges do. */
  constructor(sizes: { bases: number; padding: number }[], links: readonly Link[]) {
    const layerOf = sizes.map(() => 0);
    for (const { child, parent } of links.toReversed()) layerOf[parent] = Math.max(layerOf[parent], layerOf[child] + 1);
    this.nodes = sizes.map(({ bases, padding }, node) => this.#add(new Slot(layerOf[node], bases, padding)));
    this.lanes = links.map(({ child, parent, bands }) => {
      const bases = sum(bands.map(({ inChild }) => inChild.right - inChild.left));
      const lanes = Array.from({ length: layerOf[parent] - layerOf[child] - 1 }, (_, i) =>
        this.#add(new Slot(layerOf[child] + 1 + i, bases, LANE_PADDING)),
      );
      const path = [this.nodes[child], ...lanes, this.nodes[parent]];
      for (let i = 1; i < path.length; i++) {
        path[i - 1].above.push(path[i]);
        path[i].below.push(path[i - 1]);
      }
      return lanes;
    });
  }

  get count(): number {
    return this.#layers.length;
  }

  /** The width that the fullest layer takes. */
  widthAt(pixelsPerBase: number): number {
    return Math.max(0, ...this.#layers.map((slots) => sum(slots.map((slot) => widthOf(slot, pixelsPerBase)))));
  }

  /** Sets the slots' centres between 0 and `width`, and returns the pixels that a base gets. */
  place(width: number): number {
    const scales = this.#layers.map(
      (slots) => (width - sum(slots.map(({ padding }) => padding))) / Math.max(1, sum(slots.map(({ bases }) => bases))),
    );
    const scale = Math.min(...scales);
    for (const slots of this.#layers) spread(slots, () => width / 2, scale, width);
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      for (const slots of this.#layers.toReversed()) spread(slots, towards("above"), scale, width);
      for (const slots of this.#layers) spread(slots, towards("below"), scale, width);
    }
    return scale;
  }

  #add(slot: Slot): Slot {
    this.#layers[slot.layer] ??= [];
    this.#layers[slot.layer].push(slot);
    return slot;
  }
}

const widthOf = ({ bases, padding }: Slot, scale: number): number => bases * scale + padding;

const towards = (side: "above" | "below") => (slot: Slot) =>
  slot[side].length > 0 ? sum(slot[side].map(({ centre }) => centre)) / slot[side].length : slot.centre;

/** Orders a layer by where its slots would like to be, and puts them as near there as they can be without overlap. */
function spread(slots: Slot[], wishOf: (slot: Slot) => number, scale: number, width: number): void {
  const wishes = new Map(slots.map((slot) => [slot, wishOf(slot)]));
  slots.sort((a, b) => (wishes.get(a) as number) - (wishes.get(b) as number));
  // Packed tight, each would like to move by some shift. Neighbours whose shifts would cross move as one, by the mean.
  const runs: { slots: Slot[]; shift: number }[] = [];
  let packed = 0;
  for (const slot of slots) {
    slot.centre = packed + widthOf(slot, scale) / 2;
    packed += widthOf(slot, scale);
    let run = { slots: [slot], shift: (wishes.get(slot) as number) - slot.centre };
    for (let last = runs.at(-1); last && last.shift > run.shift; last = runs.at(-1)) {
      runs.pop();
      const together = last.slots.concat(run.slots);
      run = {
        slots: together,
        shift: (last.shift * last.slots.length + run.shift * run.slots.length) / together.length,
      };
    }
    runs.push(run);
  }
  for (const run of runs) for (const slot of run.slots) slot.centre += Math.max(0, Math.min(width - packed, run.shift));
}
