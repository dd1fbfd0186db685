import { NULL_ID } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { MAX_LABEL_CHARS, NEWICK_WORD, type Scanner } from "./scanner.ts";

/** A tree as it is written, with its nodes in preorder. */
export interface WrittenTree {
  parent: number[];
  label: string[];
  /** NaN where none is given. */
  length: number[];
  comment: Map<number, string>;
  isLeaf: boolean[];
  /** Its name in a Nexus file. */
  name?: string;
  /** The count of bases that ms and its kin write before a tree, as in `[15](1:0.2,2:0.2);`. */
  span?: number;
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE = /^[+-]?\d+$/;
const AFTER_DECIMAL_MARK = /^\d+(e[+-]?\d+)?$/i;

/** Also the limit on a file's labels, which must fit a Map. UShER's tree of SARS-CoV-2 has about ten million. */
export const MAX_TREE_NODES = 16_000_000;

const NODES_BEFORE_COUNTING = 1 << 18;

/** Counts a large tree's nodes before memory is taken for them. */
function checkRestOfTree(scanner: Scanner, nodesSoFar: number): void {
  let count = nodesSoFar;
  for (let next = scanner.peek(); next !== ";" && next !== "]" && next !== ""; next = scanner.peek()) {
    if ((next === "(" || next === ",") && ++count > MAX_TREE_NODES)
      throw scanner.tooLarge("a tree", MAX_TREE_NODES, "nodes");
    if ("(,):".includes(next)) scanner.accept(next);
    else scanner.word(NEWICK_WORD);
  }
}

/** Reads one tree, up to and including its semicolon. */
export function parseTree(scanner: Scanner): WrittenTree {
  const tree: WrittenTree = { parent: [], label: [], length: [], comment: new Map(), isLeaf: [] };
  scanner.peek();
  const span = scanner.lastComment ?? "";
  if (NUMBER.test(span) && Number(span) > 0) tree.span = Number(span);
  scanner.dropComments();

  let node = NULL_ID;
  let lastLength = "";
  do {
    do {
      node = tree.parent.push(node) - 1;
      if (node === NODES_BEFORE_COUNTING) checkRestOfTree(scanner.fork(), node + 1);
      tree.label.push("");
      tree.length.push(Number.NaN);
      tree.isLeaf.push(!scanner.accept("("));
    } while (!tree.isLeaf[node]);
    do {
      const length = readLabelAndLength(scanner, tree, node);
      // `(a:1,5,b:2,5)` would otherwise have four leaves.
      const isBare = length === "" && tree.isLeaf[node] && tree.parent[node] !== node - 1;
      if (isBare && WHOLE.test(lastLength) && AFTER_DECIMAL_MARK.test(tree.label[node])) {
        const reason = `the branch length ${quote(`${lastLength},${tree.label[node]}`)} seems to have a decimal comma`;
        throw scanner.error(reason, "Newick needs decimal points.");
      }
      lastLength = length;
      node = tree.parent[node];
    } while (node !== NULL_ID && scanner.accept(")"));
  } while (node !== NULL_ID && scanner.accept(","));

  if (node !== NULL_ID)
    throw scanner.unexpected('"," or ")"', "A label that has blanks or punctuation needs single quotes.");
  if (!scanner.accept(";")) throw scanner.unexpected('the ";" that ends a tree');
  if (tree.isLeaf[0] && tree.label[0] === "") throw scanner.error("the tree is empty");
  return tree;
}

/** Returns the length as it is written, or `""`. */
function readLabelAndLength(scanner: Scanner, tree: WrittenTree, node: number): string {
  tree.label[node] = scanner.word(NEWICK_WORD);
  if (tree.label[node].length > MAX_LABEL_CHARS) throw scanner.tooLarge("a label", MAX_LABEL_CHARS, "characters");
  let length = "";
  if (scanner.accept(":")) {
    length = scanner.word(NEWICK_WORD);
    if (!NUMBER.test(length) || !Number.isFinite(Number(length))) {
      throw scanner.error(`the branch length ${quote(length)} is not a number`);
    }
    tree.length[node] = Number(length);
  }
  scanner.peek();
  const comments = scanner.takeComments();
  if (comments.length > 0) tree.comment.set(node, comments.join(" "));
  return length;
}

export function* parseNewick(scanner: Scanner): Generator<WrittenTree> {
  while (scanner.peek() !== "") yield parseTree(scanner);
}
