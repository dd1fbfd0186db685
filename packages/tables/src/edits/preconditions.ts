import { HaplokitError } from "@haplokit/core";
import type { NodeId } from "../rows/ids.ts";
import type { NodeTable } from "../rows/nodes.ts";
import type { Tables } from "../tables.ts";

export function refuseMigrations({ migrations }: Tables, edit: string, hint = "Clear them first."): void {
  if (migrations.numRows === 0) return;
  throw new HaplokitError("HAPLOKIT_MIGRATIONS_UNSUPPORTED", `cannot ${edit} tables that have migrations`, { hint });
}

/** 1 for each of `ids` and 0 for any other node. Throws if one is not a node or comes twice. */
export function markNodes(nodes: NodeTable, ids: ArrayLike<NodeId>): Uint8Array {
  const marks = new Uint8Array(nodes.numRows);
  for (let i = 0; i < ids.length; i++) {
    nodes.checkId(ids[i]);
    if (marks[ids[i]]) throw new HaplokitError("HAPLOKIT_DUPLICATE_SAMPLE", `node ${ids[i]} is listed twice`);
    marks[ids[i]] = 1;
  }
  return marks;
}
