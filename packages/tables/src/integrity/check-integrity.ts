import { NULL_ID } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { checkIndexEntries, checkIndexes, indexEdges } from "../edge-indexes.ts";
import type { Tables } from "../tables.ts";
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
import { MutationParentFinder, type SiteVisitor, sweepTrees, type TreeLayout } from "./sweep-trees.ts";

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

const CHECKS: Record<IntegrityCheck, (tables: Tables) => void> = {
  edgeOrder: checkEdgeOrder,
  siteOrder: checkSiteOrder,
  siteDuplicates: checkSiteDuplicates,
  mutationOrder: checkMutationOrder,
  migrationOrder: checkMigrationOrder,
  individualOrder: checkIndividualOrder,
  indexes: checkIndexes,
  trees: checkTrees,
};

export function checkIntegrity(tables: Tables, ...checks: IntegrityCheck[]): void {
  const unknown = checks.find((check) => !Object.hasOwn(CHECKS, check));
  if (unknown !== undefined) {
    throw invalidOption(`there is no check ${quote(String(unknown))}`, `Use ${Object.keys(CHECKS).join(", ")}.`);
  }
  if (!checks.includes("trees")) checkRows(tables);
  for (const check of checks.toSorted((a, b) => Number(b === "trees") - Number(a === "trees"))) CHECKS[check](tables);
}

/** A class and not a closure, so that the sweep's compiled code serves every file. */
class MutationChecker implements SiteVisitor {
  readonly #node: Int32Array;
  readonly #parent: Int32Array;
  readonly #time: Float64Array;
  readonly #nodeTime: Float64Array;
  readonly #found: Int32Array;
  readonly #finder: MutationParentFinder;

  constructor(tables: Tables) {
    const { mutations } = tables;
    this.#node = mutations.node;
    this.#parent = mutations.parent;
    this.#time = mutations.time;
    this.#nodeTime = tables.nodes.time;
    this.#found = new Int32Array(mutations.numRows);
    this.#finder = new MutationParentFinder(tables, this.#found);
  }

  visit(start: number, end: number, parentOf: Int32Array): void {
    // A lone mutation has no parent: the checks of its row have seen to that.
    const isAlone = end - start === 1;
    if (!isAlone) this.#finder.visit(start, end, parentOf);
    for (let mutation = start; mutation < end; mutation++) {
      const above = parentOf[this.#node[mutation]];
      if (above !== NULL_ID && this.#time[mutation] >= this.#nodeTime[above]) {
        const reason = `is not younger than node ${above}, at the top of its branch`;
        throw rowFault("HAPLOKIT_MUTATION_OLDER_THAN_BRANCH", "mutation", mutation, reason);
      }
      if (!isAlone && this.#parent[mutation] !== this.#found[mutation]) {
        const reason = `has the parent ${this.#parent[mutation]}, but the tree makes that ${this.#found[mutation]}`;
        const hint = "Call computeMutationParents() on the tables.";
        throw rowFault("HAPLOKIT_MUTATION_PARENT_WRONG", "mutation", mutation, reason, hint);
      }
    }
  }
}

export function checkTrees(tables: Tables): TreeLayout {
  checkIntegrity(tables, "edgeOrder", "siteOrder", "siteDuplicates", "mutationOrder", "migrationOrder");
  if (tables.indexes) checkIndexEntries(tables.indexes);
  return sweepTrees(tables, tables.indexes ?? indexEdges(tables), new MutationChecker(tables));
}
