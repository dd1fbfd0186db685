import { NULL_ID } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { NEWICK_WORD, type Scanner } from "./scanner.ts";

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

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads one tree, up to and including its semicolon. */
export function parseTree(scanner: Scanner): WrittenTree {
  const tree: WrittenTree = { parent: [], label: [], length: [], comment: new Map(), isLeaf: [] };
  scanner.peek();
  const span = scanner.takeComments().findLast((comment) => NUMBER.test(comment));
  if (Number(span) > 0) tree.span = Number(span);

  let node = NULL_ID;
  do {
    do {
      node = tree.parent.push(node) - 1;
      tree.label.push("");
      tree.length.push(Number.NaN);
      tree.isLeaf.push(!scanner.accept("("));
    } while (!tree.isLeaf[node]);
    do {
      readLabelAndLength(scanner, tree, node);
      node = tree.parent[node];
    } while (node !== NULL_ID && scanner.accept(")"));
  } while (node !== NULL_ID && scanner.accept(","));

  if (node !== NULL_ID)
    throw scanner.unexpected('"," or ")"', "A label that has blanks or punctuation needs single quotes.");
  if (!scanner.accept(";")) throw scanner.unexpected('the ";" that ends a tree');
  if (tree.isLeaf[0] && tree.label[0] === "") throw scanner.error("the tree is empty");
  return tree;
}

function readLabelAndLength(scanner: Scanner, tree: WrittenTree, node: number): void {
  tree.label[node] = scanner.word(NEWICK_WORD);
  if (scanner.accept(":")) {
    const length = scanner.word(NEWICK_WORD);
    if (!NUMBER.test(length) || !Number.isFinite(Number(length))) {
      throw scanner.error(`the branch length ${quote(length)} is not a number`);
    }
    tree.length[node] = Number(length);
  }
  scanner.peek();
  const comments = scanner.takeComments();
  if (comments.length > 0) tree.comment.set(node, comments.join(" "));
}

export function parseNewick(scanner: Scanner): WrittenTree[] {
  const trees = [];
  while (scanner.peek() !== "") trees.push(parseTree(scanner));
  return trees;
}
