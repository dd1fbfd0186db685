import { checkWhole, option, tooLarge, wording } from "@haplokit/core/internal";
import { Tree, type TreeSequence } from "@haplokit/trees";
import { counted } from "../labels.ts";
import { checkOptions } from "../option-keys.ts";
import { type TimeScale, timeCaption } from "../time-scale.ts";
import { intervalText, sketchTrees, stretchOf } from "./choose-trees.ts";
import { Collapser } from "./collapse.ts";
import { checkDrawOptions, type TextOptions } from "./options.ts";
import { type Sketch, type SketchNode, scaleOf, sketchTree } from "./sketch.ts";

const [MAX_TIPS, MAX_TREES] = [40, 10];
/** Each level of a tree takes a column, so a long ladder grows with the square of its tips. */
const MAX_CHARACTERS = 2e7;

/** A label can neither break a line nor steer the terminal. */
const printable = (text: string) => text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "\ufffd");

function cut(text: string, length: number): string {
  const letters = [...text];
  return letters.length <= length ? text : `${letters.slice(0, length - 3).join("")}...`;
}

/** A node's label, and in brackets the mutations above it: by name if they fit, or else their number. */
function captionOf({ label, mutations, wedge }: SketchNode, length: number): string {
  const name = wedge && wedge.numClades > 1 ? `${label} in ${counted(wedge.numClades, "clade")}` : label;
  const named = `${name} [${mutations.map((mutation) => mutation.label).join(", ")}]`;
  const isNamed = mutations.every((mutation) => mutation.label) && named.length <= length;
  const count = mutations.length > 0 ? ` [${counted(mutations.length, "mutation")}]` : "";
  return printable(count && isNamed ? named : cut(name, Math.max(8, length - count.length)) + count).trim();
}

/** Each node has a row of its own, between the two halves of its children, so there is always room for its label. */
function rowOrder({ nodes }: Sketch): SketchNode[] {
  const rows: SketchNode[] = [];
  const stack = nodes.filter(({ parent }) => !parent).reverse();
  const opened = new Set<SketchNode>();
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (opened.has(node)) {
      rows.push(node);
      continue;
    }
    opened.add(node);
    for (const next of node.children.toSpliced(node.children.length >> 1, 0, node).reverse()) stack.push(next);
  }
  return rows;
}

/** As near to their times as they can be, with each node at least a column to the right of its parent. */
function columnsOf({ nodes }: Sketch, scale: TimeScale, last: number): Map<SketchNode | undefined, number> {
  const heights = new Map<SketchNode | undefined, number>();
  for (const node of nodes.toReversed()) {
    if (!heights.has(node)) heights.set(node, 0);
    heights.set(node.parent, Math.max(heights.get(node.parent) ?? 0, Number(heights.get(node)) + 1));
  }
  const columns = new Map<SketchNode | undefined, number>([[undefined, -1]]);
  for (const node of nodes) {
    const wanted = Math.min(Math.round((1 - scale.fraction(node.time)) * last), last - Number(heights.get(node)));
    columns.set(node, Math.max(wanted, Number(columns.get(node.parent)) + 1));
  }
  return columns;
}

/** Returns what counts the characters of a whole drawing, before they are made. */
function characterBudget(): (count: number) => void {
  let spent = 0;
  return (count) => {
    spent += count;
    const hint = wording`Lower ${option("maxTips")}, or draw it as SVG.`;
    if (spent > MAX_CHARACTERS) throw tooLarge("the drawing", MAX_CHARACTERS, "characters", { hint });
  };
}

function treeLines(
  sketch: Sketch,
  scale: TimeScale,
  last: number,
  captionLength: number,
  spend: (count: number) => void,
): string[] {
  const order = rowOrder(sketch);
  const rowOf = new Map(order.map((node, row) => [node, row]));
  const columns = columnsOf(sketch, scale, last);
  spend(order.reduce((sum, node) => sum + Math.max(Number(columns.get(node)), node.wedge ? last : 0), 0));
  const grid = order.map((node) => Array<string>(Number(columns.get(node)) + 1).fill(" "));
  for (const [row, node] of order.entries()) {
    const { parent, children, wedge } = node;
    const column = Number(columns.get(node));
    if (parent) grid[row].fill("─", Number(columns.get(parent)) + 1);
    if (wedge) {
      const end = Math.max(column, Math.round((1 - scale.fraction(wedge.youngestTime)) * last));
      grid[row] = [...grid[row].slice(0, column), "<", ...Array<string>(end - column).fill("=")];
    } else if (children.length === 0) grid[row][column] = parent ? "─" : "·";
    else {
      const rows = children.map((child) => Number(rowOf.get(child)));
      const [first, final] = [Math.min(row, rows[0]), rows[rows.length - 1]];
      for (let between = first; between <= final; between++) grid[between][column] = "│";
      for (const each of rows) grid[each][column] = each === first ? "┌" : each === final ? "└" : "├";
      grid[row][column] = children.length === 1 ? "┐" : "┤";
    }
  }
  return order.map((node, row) => `${grid[row].join("")} ${captionOf(node, captionLength)}`);
}

function axisLines(scale: TimeScale, last: number, width: number, caption: string): string[] {
  const rule = Array<string>(last + 1).fill("─");
  let labels = "";
  for (const { fraction, label } of scale
    .ticks(last, (text) => text.length + 3)
    .sort((a, b) => b.fraction - a.fraction)) {
    const column = Math.round((1 - fraction) * last);
    const start = Math.max(0, Math.min(width - label.length, column - (label.length >> 1)));
    if (labels && start <= labels.length) continue;
    rule[column] = "┬";
    labels = labels.padEnd(start) + label;
  }
  return [rule.join(""), labels, " ".repeat(Math.max(0, last - caption.length) >> 1) + printable(caption)];
}

/** A drawing for a terminal, with the root at the left. A sequence's trees come one under another, on one scale. */
export function drawText(subject: Tree | TreeSequence, options: TextOptions = {}): string {
  checkOptions("drawText", options);
  checkDrawOptions(subject, options);
  checkWhole("the width", options.width, 30, 10_000);
  const { width = 80, maxTips = MAX_TIPS, maxTrees = MAX_TREES, timeAxis = true, title } = options;
  const lines = title ? [printable(title)] : [];
  let sketches: Sketch[];
  if (subject instanceof Tree)
    sketches = [sketchTree(subject, new Collapser(subject, options).collapse(maxTips), options)];
  else {
    const stretch = stretchOf(subject, options);
    sketches = sketchTrees(subject, stretch, Math.min(maxTrees, stretch.numTrees), () => maxTips, options);
    if (sketches.length < stretch.numTrees) lines.push(`${sketches.length} of ${counted(stretch.numTrees, "tree")}`);
  }
  const scale = scaleOf(sketches, options);
  const captions = sketches.flatMap(({ nodes }) => nodes.map((node) => captionOf(node, width >> 1).length));
  const last = width - 2 - captions.reduce((max, length) => Math.max(max, length), 4);
  const spend = characterBudget();
  const drawings = sketches.map((sketch) => [
    ...(subject instanceof Tree ? [] : [`Tree ${sketch.index}: ${intervalText(sketch.interval).replace("–", " to ")}`]),
    ...treeLines(sketch, scale, last, width >> 1, spend),
  ]);
  const { timeUnits } = (subject instanceof Tree ? subject.treeSequence : subject).tables;
  const axis = timeAxis ? axisLines(scale, last, width, timeCaption(timeUnits, options.timeScale ?? "time")) : [];
  const all = [...lines, ...drawings.flatMap((drawing, i) => (i > 0 ? ["", ...drawing] : drawing)), ...axis];
  const text = all.map((line) => `${line.trimEnd()}\n`).join("");
  return options.useAscii
    ? text.replace(/[─│·┌└├┐┤┬]/g, (mark) => ({ "─": "-", "│": "|", "·": "." })[mark] ?? "+")
    : text;
}
