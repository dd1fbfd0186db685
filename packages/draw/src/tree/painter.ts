import { NULL_ID } from "@haplokit/core";
import { option, tooLarge, wording } from "@haplokit/core/internal";
import { element, shortened, tooltip } from "@haplokit/core/internal/svg";
import type { TreeSequence } from "@haplokit/trees";
import { counted, formatNumber } from "../labels.ts";
import { Colours, INK } from "../svg/colours.ts";
import type { LegendEntry } from "../svg/figure.ts";
import { type Box, boxAround, LabelPlacer, type Spot } from "../svg/label-placer.ts";
import { cross, diamond, dot, line, type Point, pathThrough, polygon, square, wedgeOutline } from "../svg/symbols.ts";
import { drawMark, marksOn } from "./mutation-marks.ts";
import type { SvgOptions } from "./options.ts";
import type { Sketch, SketchNode, Wedge } from "./sketch.ts";
import { INNER_FONT, LABEL_GAP, MIN_WEDGE_WIDTH, TIP_FONT } from "./spacing.ts";

/** Where a tree goes. "Across" is from tip to tip, and "along" is from root to tip. */
export interface Panel {
  /** Holds the tree and its labels. */
  readonly bounds: Box;
  readonly isUpright: boolean;
  /** Where the tips' room starts across, and how much each has. */
  readonly start: number;
  readonly pitch: number;
  readonly along: (time: number) => number;
  readonly rootBranch: number;
  readonly turnsLabels: boolean;
  readonly labelLength: number;
}

const MAX_INNER_LABEL_WIDTH = 140;
/** Each label is tried against everything near it. */
const MAX_TIPS_PER_PIXEL = 20;

/** A fork shows an ancestor well enough, unless there is something to say of it. */
const hasSymbol = ({ isSample, label, children, wedge }: SketchNode) =>
  isSample || (!wedge && (label !== "" || children.length < 2));

function acrossOf({ nodes, tips }: Sketch, { start, pitch }: Panel): (node: SketchNode) => number {
  const across = new Map(tips.map((tip, i) => [tip, start + (i + 0.5) * pitch]));
  const at = (node: SketchNode) => across.get(node) as number;
  for (const node of nodes.toReversed()) {
    const { children } = node;
    if (children.length > 0) across.set(node, (at(children[0]) + at(children[children.length - 1])) / 2);
  }
  return at;
}

function describe({ id, time, label, wedge }: SketchNode): string {
  const node = `node ${id}, time ${formatNumber(time, 6)}`;
  if (!wedge) return label && label !== String(id) ? `${label}: ${node}` : node;
  const hidden = wedge.numMutations > 0 ? ` and ${counted(wedge.numMutations, "mutation")}` : "";
  return `${label}${hidden} ${wedge.numClades > 1 ? `in ${counted(wedge.numClades, "clade")}` : `below ${node}`}`;
}

/** Where an inner node's label may go, the best first. */
function innerSpots({ parent, children }: SketchNode, [x, y]: Point, isUpright: boolean): Spot[] {
  const [left, right, above]: Spot[] = [
    [x - 5, y, "end"],
    [x + 5, y, "start"],
    [x, y - 10, "middle"],
  ];
  const [upperLeft, upperRight, lowerLeft]: Spot[] = [
    [x - 4, y - 7, "end"],
    [x + 4, y - 7, "start"],
    [x - 4, y + 7, "end"],
  ];
  const isUnary = children.length === 1;
  if (isUpright)
    return [...(parent ? [] : [above]), ...(isUnary ? [left, right] : []), upperRight, upperLeft, right, left];
  return [
    ...(parent ? [] : [left]),
    ...(isUnary ? [above, [x, y + 10, "middle"] as const] : []),
    right,
    upperLeft,
    lowerLeft,
  ];
}

/** Draws the trees of one picture. */
export class Painter {
  readonly #ts: TreeSequence;
  readonly #options: SvgOptions;
  readonly #colours: Colours;
  readonly #shares = new Map<Wedge, [colour: string, share: number][]>();
  readonly #nodes: readonly SketchNode[];
  #numUnplaced = 0;
  /** Whether a mark stands for several mutations. Until a tree is painted, one may. */
  #hasDiamond?: boolean;

  constructor(ts: TreeSequence, sketches: readonly Sketch[], options: SvgOptions) {
    this.#ts = ts;
    this.#options = options;
    this.#colours = new Colours(ts, options);
    this.#nodes = sketches.flatMap((sketch) => sketch.nodes);
    for (const node of this.#nodes) {
      if (hasSymbol(node)) this.#colours.of(node.id);
      if (node.wedge) this.#shares.set(node.wedge, this.#colours.shares(node.wedge.samples));
    }
  }

  /** It may be shorter after painting than before. */
  legend(): LegendEntry[] {
    const nodes = this.#nodes;
    const wedge = (isPool: boolean) => (x: number, y: number) =>
      wedgeOutline(
        [
          [x, y - 6],
          [x + 6, y + 5],
          [x - 6, y + 5],
        ],
        isPool,
      );
    const keys = [
      { label: "mutation", symbol: cross, isUsed: nodes.some(({ mutations }) => mutations.length > 0) },
      {
        label: "several mutations",
        symbol: diamond,
        isUsed: this.#hasDiamond ?? nodes.some(({ mutations }) => mutations.length > 1),
      },
      { label: "clade", symbol: wedge(false), isUsed: nodes.some((node) => node.wedge?.numClades === 1) },
      { label: "several clades", symbol: wedge(true), isUsed: nodes.some((node) => Number(node.wedge?.numClades) > 1) },
    ];
    return this.#options.legend === false ? [] : [...this.#colours.legend(), ...keys.filter(({ isUsed }) => isUsed)];
  }

  paint(sketch: Sketch, panel: Panel): string {
    const { isUpright, along, pitch } = panel;
    if (pitch * MAX_TIPS_PER_PIXEL < 1) {
      const hint = wording`Lower ${option("maxTips")}, or make it larger.`;
      throw tooLarge("the drawing", MAX_TIPS_PER_PIXEL, "tips to a pixel", { hint });
    }
    const across = acrossOf(sketch, panel);
    const point = (side: number, depth: number): Point => (isUpright ? [side, depth] : [depth, side]);
    const placer = new LabelPlacer(panel.bounds, isUpright);
    const side = Math.max(2, Math.min(6, pitch - 1.5));

    // Lines and symbols take their room first, then the labels in order of importance.
    const shapes = sketch.nodes.map((node) => {
      const { parent, wedge, mutations } = node;
      const [middle, depth] = [across(node), along(node.time)];
      const at = point(middle, depth);
      const top = parent ? along(parent.time) : depth - (mutations.length && panel.rootBranch);
      const edge = [at, point(middle, top), point(across(parent ?? node), top)];
      const end = wedge ? Math.max(along(wedge.youngestTime), depth + MIN_WEDGE_WIDTH) : depth;
      const half = Math.min(14, 0.42 * pitch);
      const base = (share: number) => point(middle + (2 * share - 1) * half, end);
      const marks = marksOn(mutations, [top, depth], isUpright, parent && along);
      placer.occupy(boxAround(...edge[0], 0.5, ...edge[1]));
      // One bar for all the children, as a bar for each would take the square of their number.
      const [first, last] = [node.children[0], node.children.at(-1)];
      if (last) placer.occupy(boxAround(...point(across(first), depth), 0.5, ...point(across(last), depth)));
      if (hasSymbol(node)) placer.occupy(boxAround(...at, side / 2));
      if (wedge) placer.occupy(boxAround(...point(middle - half, depth), 0, ...base(1)));
      for (const mark of marks) placer.occupy(boxAround(...point(middle, mark.along), 3.5));
      const lines = [
        parent || top < depth ? line(pathThrough(...edge), { class: "edge", "stroke-linecap": "square" }) : "",
        ...(wedge ? this.#wedge(wedge, at, base) : []),
      ];
      return { node, at, middle, end, marks, lines, label: "" };
    });
    for (const shape of shapes.filter(({ node }) => node.children.length === 0)) {
      const [x, y] = point(shape.middle, shape.end + LABEL_GAP);
      const isLevel = isUpright && !panel.turnsLabels;
      const spot: Spot = isLevel ? [x, y + TIP_FONT / 2, "middle"] : [x, y, isUpright ? "end" : "start", isUpright];
      shape.label = this.#label(placer, shape.node, isLevel ? pitch : panel.labelLength, TIP_FONT, [spot]);
    }
    this.#hasDiamond ||= shapes.some(({ marks }) => marks.some(({ mutations }) => mutations.length > 1));
    const marks = shapes.flatMap(({ marks, middle }) =>
      marks.map((mark) => drawMark(this.#ts, mark, point(middle, mark.along), isUpright, placer)),
    );
    if (this.#options.mutationLabels) for (const { numUnplaced } of marks) this.#numUnplaced += numUnplaced;
    for (const shape of shapes.filter(({ node }) => node.children.length > 0)) {
      const spots = innerSpots(shape.node, shape.at, isUpright);
      shape.label = this.#label(placer, shape.node, MAX_INNER_LABEL_WIDTH, INNER_FONT, spots);
    }

    // Children come first, so that their branches end under their parent's symbol.
    const groups = shapes
      .toReversed()
      .map(({ node, at, lines, label }) =>
        element("g", { class: this.#classesOf(node) }, [
          tooltip(describe(node)),
          ...lines,
          this.#symbol(node, at, side),
          label,
        ]),
      );
    return element("g", { class: `tree t${sketch.index}` }, [...groups, ...marks.map(({ markup }) => markup)]);
  }

  warnOfUnplacedLabels(): void {
    if (this.#numUnplaced === 0) return;
    const advice = "a larger picture or the rank time scale makes more";
    this.#options.onWarning?.(`there was no room for ${counted(this.#numUnplaced, "label")}; ${advice}`);
  }

  #label(placer: LabelPlacer, { label }: SketchNode, longest: number, size: number, spots: Spot[]): string {
    const markup = placer.place(shortened(label, longest, { size }), size, spots, { class: "lab" });
    if (label && !markup && this.#options.nodeLabels) this.#numUnplaced++;
    return markup;
  }

  #symbol(node: SketchNode, at: Point, side: number): string {
    if (!hasSymbol(node)) return "";
    const fill = this.#colours.of(node.id);
    return node.isSample ? square(...at, side, { fill }) : dot(...at, 0.8 * side, { fill });
  }

  /** A slice for each colour among its samples. */
  #wedge(wedge: Wedge, apex: Point, base: (share: number) => Point): string[] {
    let done = 0;
    const slices = (this.#shares.get(wedge) ?? []).map(([fill, share]) => {
      done += share;
      return polygon([apex, base(done - share), base(done)], {
        class: "slice",
        fill,
        "fill-opacity": fill === INK ? 0.3 : undefined,
      });
    });
    return [...slices, wedgeOutline([apex, base(0), base(1)], wedge.numClades > 1)];
  }

  /** The names are tskit's. */
  #classesOf({ id, parent, children, isSample, wedge }: SketchNode): string {
    const place = parent ? `a${parent.id}` : "root";
    if (wedge && wedge.numClades > 1) return `pool ${place}`;
    const { population, individual } = this.#ts.tables.nodes;
    return [
      `node n${id} ${place}`,
      population[id] !== NULL_ID && `p${population[id]}`,
      individual[id] !== NULL_ID && `i${individual[id]}`,
      isSample && "sample",
      wedge ? "clade" : children.length === 0 && "leaf",
    ]
      .filter(Boolean)
      .join(" ");
  }
}
