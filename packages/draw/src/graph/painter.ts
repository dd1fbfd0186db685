import { element, textWidth, tooltip } from "@haplokit/core/internal/svg";
import type { Graph } from "@haplokit/gig";
import type { NodeId } from "@haplokit/tables";
import { counted, formatNumber, type Labels, labeller } from "../labels.ts";
import { MARGIN } from "../svg/figure.ts";
import { textAt } from "../svg/label-placer.ts";
import type { Point } from "../svg/symbols.ts";
import type { Ends, Link } from "./bands.ts";
import type { Layers, Slot } from "./layers.ts";
import { ribbon } from "./ribbons.ts";

export const BAR_HEIGHT = 16;
const LABEL_SIZE = 11;
const NODE_GAP = 18;
const CHROMOSOME_GAP = 5;

/** A node as it is drawn: its chromosomes side by side. */
interface Genome {
  /** In the graph that was given, before any simplifying. */
  readonly id: NodeId;
  readonly label: string;
  readonly lengths: ReadonlyMap<number, number>;
  readonly bases: number;
  readonly padding: number;
}

export function genomesOf(graph: Graph, ids: NodeId[], labels: Labels | undefined): Genome[] {
  const { time } = graph.nodes;
  return ids.map((id, node) => {
    const lengths = new Map(graph.chromosomes(node).map((name) => [name, graph.sequenceLength(node, name)]));
    const label = labels ? labeller(labels)(id) : `${id}${time[node] ? ` (t=${formatNumber(time[node], 6)})` : ""}`;
    // A short genome's label sticks out at both ends.
    const overhang = Math.max(0, textWidth(label, { size: LABEL_SIZE }) - NODE_GAP);
    const padding = NODE_GAP + overhang + CHROMOSOME_GAP * Math.max(0, lengths.size - 1);
    return { id, label, lengths, bases: graph.totalSequenceLength(node), padding };
  });
}

/** Turns nodes, lanes and positions into pixels, and paints them. */
export class GraphPainter {
  readonly #genomes: Genome[];
  readonly #layers: Layers;
  readonly #scale: number;
  readonly #topOf: (slot: Slot) => number;

  constructor(genomes: Genome[], layers: Layers, scale: number, topOf: (slot: Slot) => number) {
    this.#genomes = genomes;
    this.#layers = layers;
    this.#scale = scale;
    this.#topOf = topOf;
  }

  ribbons(link: Link, lanes: Slot[]): string[] {
    const childTop = this.#topOf(this.#layers.nodes[link.child]);
    const parentBottom = this.#topOf(this.#layers.nodes[link.parent]) + BAR_HEIGHT;
    let basesBefore = 0;
    return link.bands.map((band) => {
      const { inChild, inParent } = band;
      const side = (end: "left" | "right"): Point[] => [
        [this.#x(link.child, inChild, end), childTop],
        ...lanes.flatMap((lane): Point[] => {
          const x = MARGIN + lane.centre + (basesBefore + inChild[end] - inChild.left - lane.bases / 2) * this.#scale;
          return [BAR_HEIGHT, 0].map((down) => [x, this.#topOf(lane) + down]);
        }),
        [this.#x(link.parent, inParent, end), parentBottom],
      ];
      const markup = ribbon(
        this.#genomes[link.parent].id,
        this.#genomes[link.child].id,
        band,
        side("left"),
        side("right"),
      );
      basesBefore += inChild.right - inChild.left;
      return markup;
    });
  }

  node(node: number, isSample: boolean): string {
    const { id, label, lengths } = this.#genomes[node];
    const slot = this.#layers.nodes[node];
    const y = this.#topOf(slot);
    const paint = { stroke: "currentColor", "stroke-width": isSample ? 2 : 1, "fill-opacity": 0.06 };
    const bars = Array.from(lengths, ([chromosome, right]) => {
      const x = this.#x(node, { chromosome, left: 0, right }, "left");
      return element("rect", { x, y, width: right * this.#scale, height: BAR_HEIGHT, ...paint }, [
        tooltip(`node ${id}, chromosome ${chromosome}: ${counted(right, "base")}`),
      ]);
    });
    return element("g", { class: `node n${id}${isSample ? " sample" : ""}` }, [
      ...bars,
      label && textAt([MARGIN + slot.centre, y + BAR_HEIGHT / 2, "middle"], label, LABEL_SIZE, { class: "lab" }),
    ]);
  }

  #x(node: number, ends: Ends, end: "left" | "right"): number {
    const { lengths, bases } = this.#genomes[node];
    let x = MARGIN + this.#layers.nodes[node].centre - (bases * this.#scale + CHROMOSOME_GAP * (lengths.size - 1)) / 2;
    for (const [chromosome, length] of lengths) {
      if (chromosome < ends.chromosome) x += length * this.#scale + CHROMOSOME_GAP;
    }
    return x + ends[end] * this.#scale;
  }
}
