import { invalidOption, NULL_ID, quote } from "@haplokit/core";
import { checkIndexes, indexEdges } from "../edge-indexes.ts";
import type { TableCollection } from "../table-collection.ts";
import {
  checkEdgeOrder,
  checkIndividualOrder,
  checkMigrationOrder,
  checkMutationOrder,
  checkSiteDuplicates,
  checkSiteOrder,
} from "./check-order.ts";
import { checkRows } from "./check-rows.ts";
import { rowFault } from "./faults.ts";
import { mutationParentFinder, sweepTrees, type TreeLayout } from "./sweep-trees.ts";

/** `trees` is all that a tree sequence needs: every other check but `individualOrder`, and the trees themselves. */
export type IntegrityCheck =
  | "edgeOrder"
  | "siteOrder"
  | "siteDuplicates"
  | "mutationOrder"
  | "migrationOrder"
  | "individualOrder"
  | "indexes"
  | "trees";

const CHECKS: Record<IntegrityCheck, (tables: TableCollection) => void> = {
  edgeOrder: checkEdgeOrder,
  siteOrder: checkSiteOrder,
  siteDuplicates: checkSiteDuplicates,
  mutationOrder: checkMutationOrder,
  migrationOrder: checkMigrationOrder,
  individualOrder: checkIndividualOrder,
  indexes: (tables) => tables.indexes && checkIndexes(tables, tables.indexes),
  trees: checkTrees,
};

export function checkIntegrity(tables: TableCollection, ...checks: IntegrityCheck[]): void {
  const unknown = checks.find((check) => !Object.hasOwn(CHECKS, check));
  if (unknown !== undefined) {
    throw invalidOption(`there is no check ${quote(String(unknown))}`, `Use ${Object.keys(CHECKS).join(", ")}.`);
  }
  if (!checks.includes("trees")) checkRows(tables);
  for (const check of checks.toSorted((a, b) => Number(b === "trees") - Number(a === "trees"))) CHECKS[check](tables);
}

export function checkTrees(tables: TableCollection): TreeLayout {
  checkIntegrity(tables, "edgeOrder", "siteOrder", "siteDuplicates", "mutationOrder", "migrationOrder", "indexes");
  const { node, time, parent } = tables.mutations;
  const nodeTime = tables.nodes.time;
  const found = new Int32Array(node.length);
  const findParents = mutationParentFinder(tables, found);
  return sweepTrees(tables, tables.indexes ?? indexEdges(tables), (start, end, parentOf) => {
    findParents(start, end, parentOf);
    for (let mutation = start; mutation < end; mutation++) {
      const above = parentOf[node[mutation]];
      if (above !== NULL_ID && time[mutation] >= nodeTime[above]) {
        const reason = `is not younger than node ${above}, at the top of its branch`;
        throw rowFault("HAPLOKIT_MUTATION_OLDER_THAN_BRANCH", "mutation", mutation, reason);
      }
      if (parent[mutation] !== found[mutation]) {
        const reason = `has the parent ${parent[mutation]}, but the tree makes that ${found[mutation]}`;
        const hint = "Call computeMutationParents() on the tables.";
        throw rowFault("HAPLOKIT_MUTATION_PARENT_WRONG", "mutation", mutation, reason, hint);
      }
    }
  });
}
