import { NULL_ID } from "@haplokit/core";
import { checkWhole, option, tooLarge, wording } from "@haplokit/core/internal";
import { element } from "@haplokit/core/internal/svg";
import type { Graph } from "@haplokit/gig";
import { NODE_IS_SAMPLE, type NodeId } from "@haplokit/tables";
import { counted, type Labels } from "../labels.ts";
import { checkOptions } from "../option-keys.ts";
import { Figure, type FigureOptions, MARGIN } from "../svg/figure.ts";
import { linksOf } from "./bands.ts";
import { Layers } from "./layers.ts";
import { BAR_HEIGHT, GraphPainter, genomesOf } from "./painter.ts";
import { legendOf } from "./ribbons.ts";

export interface GraphDrawOptions extends FigureOptions {
  /** In pixels. A picture is made wider if its labels need it. */
  width?: number;
  height?: number;
  /** Draw only the simplified history of these nodes, up to their oldest ancestors. Nodes keep their ids. */
  samples?: ArrayLike<NodeId>;
  /** By default a node's id, with its time unless that is 0. */
  nodeLabels?: Labels;
  legend?: boolean;
}

const [MAX_NODES, MAX_IEDGES] = [100, 1000];
const LAYER_STEP = 88;
/** The longest genome's width where there is room, and the least that it is given. */
const [GENOME_WIDTH, MIN_GENOME_WIDTH] = [200, 60];
const MAX_DEFAULT_WIDTH = 1100;
const MAX_PIXELS = 100_000;

function subjectOf(whole: Graph, samples: ArrayLike<NodeId> | undefined): { graph: Graph; ids: NodeId[] } {
  const all = [...whole.nodes.time.keys()];
  if (samples === undefined) return { graph: whole, ids: all };
  const tables = whole.dumpTables();
  const newIds = tables.simplify(samples, { keepInputRoots: true });
  return {
    graph: tables.graph(),
    ids: all.filter((id) => newIds[id] !== NULL_ID).sort((a, b) => newIds[a] - newIds[b]),
  };
}

/** A small inheritance graph as SVG: each genome a bar to one scale, below its parents, and each copy a ribbon. */
export function drawGraph(whole: Graph, options: GraphDrawOptions = {}): string {
  checkOptions("drawGraph", options);
  checkWhole("width", options.width, 1, MAX_PIXELS);
  checkWhole("height", options.height, 1, MAX_PIXELS);
  const { graph, ids } = subjectOf(whole, options.samples);
  const size = `${counted(graph.numNodes, "node")} and ${counted(graph.numIedges, "iedge")}`;
  const hint = wording`Draw the history of two or three nodes, with ${option("samples")}.`;
  if (graph.numNodes > MAX_NODES) throw tooLarge(`a drawing of ${size}`, MAX_NODES, "nodes", { hint });
  if (graph.numIedges > MAX_IEDGES) throw tooLarge(`a drawing of ${size}`, MAX_IEDGES, "iedges", { hint });
  const genomes = genomesOf(graph, ids, options.nodeLabels);
  const links = linksOf(graph);
  const layers = new Layers(genomes, links);
  const figure = new Figure(options, options.legend === false ? [] : legendOf(links));

  const longest = Math.max(1, ...genomes.map(({ bases }) => bases));
  const [roomy, min] = [GENOME_WIDTH, MIN_GENOME_WIDTH].map((pixels) => 2 * MARGIN + layers.widthAt(pixels / longest));
  const width = Math.max(min, options.width ?? Math.max(figure.minWidth, Math.min(roomy, MAX_DEFAULT_WIDTH)));
  const frame = figure.top + BAR_HEIGHT + figure.bottom(width);
  const steps = Math.max(0, layers.count - 1);
  const step = options.height && steps ? Math.max(2 * BAR_HEIGHT, (options.height - frame) / steps) : LAYER_STEP;
  const scale = layers.place(width - 2 * MARGIN);
  const painter = new GraphPainter(genomes, layers, scale, ({ layer }) => figure.top + (steps - layer) * step);

  const ribbons = links.flatMap((link, i) => painter.ribbons(link, layers.lanes[i]));
  const nodes = Array.from(graph.nodes.flags, (flags, node) => painter.node(node, (flags & NODE_IS_SAMPLE) !== 0));
  return figure.render("graph", `An inheritance graph of ${size}`, width, frame + steps * step, [
    element("g", { class: "bands" }, ribbons),
    element("g", { class: "nodes" }, nodes),
  ]);
}
