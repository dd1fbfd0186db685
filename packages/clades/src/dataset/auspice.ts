import { parseJson } from "@haplokit/io/internal/text";
import { MAX_TREE_NESTING } from "../limits.ts";
import { malformed } from "./faults.ts";

/** A node of Auspice's JSON, version 2. */
export interface AuspiceNode {
  name: string;
  children?: AuspiceNode[];
  node_attrs?: Record<string, unknown>;
  branch_attrs?: { mutations?: Record<string, unknown>; [key: string]: unknown };
}

export interface Auspice {
  readonly json: { tree: AuspiceNode; meta?: Record<string, unknown> };
  /** In preorder. */
  readonly nodes: AuspiceNode[];
  readonly parents: number[];
}

export function parseAuspice(text: string, file: string): Auspice {
  const json = Object(parseJson(text, "HAPLOKIT_CLADE_DATASET_MALFORMED", { file }, MAX_TREE_NESTING));
  if (Array.isArray(json.tree) && json.tree.length === 1) json.tree = json.tree[0];
  if (!json.tree || Array.isArray(json.tree)) throw malformed("this is not Auspice's JSON of one tree", { file });
  const nodes: AuspiceNode[] = [];
  const parents: number[] = [];
  for (const stack: [AuspiceNode, number][] = [[json.tree, -1]]; stack.length > 0; ) {
    const [node, parent] = stack.pop() as [AuspiceNode, number];
    if (typeof node?.name !== "string" || !Array.isArray(node.children ?? [])) {
      throw malformed(`node ${nodes.length + 1} of the tree has no name, or its children are no list`, { file });
    }
    for (const child of (node.children ?? []).toReversed()) stack.push([child, nodes.length]);
    nodes.push(node);
    parents.push(parent);
  }
  return { json, nodes, parents };
}

export const attributeOf = ({ node_attrs }: AuspiceNode, key: string): unknown =>
  (node_attrs?.[key] as { value?: unknown } | undefined)?.value;
