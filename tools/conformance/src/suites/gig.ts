import { type Direction, GraphTables, type IedgeRow, type Locus, type MrcaOptions } from "@haplokit/gig";
import { readTablesFile } from "@haplokit/tables/node";
import type { Resolve, Suite } from "../suite.ts";

interface Rows {
  nodes: { time: number; flags: number }[];
  iedges: Omit<IedgeRow, "id" | "edge" | "metadata">[];
}

type Question<Rest = object> = { tables: Rows } & Rest;
type OnNode = Question<{ node: number; chromosome?: number }>;
type OnIedge<Rest> = Question<{ iedge: number; direction: Direction } & Rest>;

function tablesOf({ tables: rows }: Question): GraphTables {
  const tables = new GraphTables();
  for (const node of rows.nodes) tables.nodes.addRow(node);
  for (const iedge of rows.iedges) tables.iedges.addRow(iedge);
  return tables;
}

const graphOf = (question: Question) => tablesOf(question).graph();

function rowsOf({ nodes, iedges }: Pick<GraphTables, "nodes" | "iedges">): Rows {
  return {
    nodes: Array.from(nodes, ({ time, flags }) => ({ time, flags })),
    iedges: Array.from(iedges, ({ id: _id, edge: _edge, metadata: _metadata, ...row }) => row),
  };
}

export const calls: Suite = {
  graph(question: Question) {
    const graph = graphOf(question);
    return { numNodes: graph.numNodes, numIedges: graph.numIedges, samples: graph.samples() };
  },
  sort(question: Question) {
    const tables = tablesOf(question);
    tables.sort();
    return rowsOf(tables);
  },
  iedges(question: Question) {
    const graph = graphOf(question);
    return Array.from(graph.iedges, ({ id }) => {
      const { span, isInversion, isSimpleInversion, parentMin, parentMax } = graph.iedge(id);
      return { span, isInversion, isSimpleInversion, parentMin, parentMax };
    });
  },
  transformPosition: (question: OnIedge<{ position: number }>) =>
    graphOf(question).iedge(question.iedge).transformPosition(question.position, question.direction),
  transformInterval: (question: OnIedge<{ interval: [number, number] }>) =>
    graphOf(question).iedge(question.iedge).transformInterval(question.interval, question.direction),
  translate: (question: Question<Locus & { parent: number; child: number; direction: Direction }>) =>
    graphOf(question).translate(question.parent, question.child, question, question.direction),
  iedgesForChild: (question: OnNode) => graphOf(question).iedgesForChild(question.node, question.chromosome),
  iedgesForParent: (question: OnNode) => graphOf(question).iedgesForParent(question.node, question.chromosome),
  node({ node, ...question }: OnNode) {
    const graph = graphOf(question);
    return {
      parents: graph.parents(node),
      children: graph.children(node),
      chromosomes: graph.chromosomes(node),
      sequenceLengths: graph.chromosomes(node).map((chromosome) => graph.sequenceLength(node, chromosome)),
      totalSequenceLength: graph.totalSequenceLength(node),
    };
  },
  sampleResolve: (question: Question) => rowsOf(graphOf(question).sampleResolve()),
  removeUnusedNodes: (question: Question) => rowsOf(graphOf(question).removeUnusedNodes()),
  decapitate: (question: Question<{ time: number }>) => rowsOf(graphOf(question).decapitate(question.time)),
  findMrcaRegions: (question: Question<MrcaOptions & { u: number; v: number }>) =>
    graphOf(question).findMrcaRegions(question.u, question.v, question),
  async fromTreeSequence({ file, chromosome }: { file: string; chromosome?: number }, resolve: Resolve) {
    return rowsOf(GraphTables.fromTreeSequence(await readTablesFile(resolve(file)), { chromosome }));
  },
  toTreeSequence(question: Question<{ sequenceLength?: number }>) {
    const tables = graphOf(question).toTreeSequence(question);
    return {
      sequenceLength: tables.sequenceLength,
      numTrees: tables.treeLayout().breakpoints.length - 1,
      samples: tables.nodes.samples(),
      edges: Array.from(tables.edges, ({ left, right, parent, child }) => ({ left, right, parent, child })),
    };
  },
};
