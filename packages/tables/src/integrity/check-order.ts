// What must hold of the order of each table. The rows themselves have been checked.
import type { Tables } from "../tables.ts";
import { rowFault, unsorted } from "./faults.ts";

export function checkEdgeOrder({ edges, nodes }: Tables): void {
  const { left, parent, child } = edges;
  const { time } = nodes;
  const isFinished = new Uint8Array(time.length);
  for (let row = 1; row < left.length; row++) {
    const earlier = row - 1;
    if (parent[row] !== parent[earlier]) {
      if (time[parent[row]] < time[parent[earlier]]) {
        throw unsorted("HAPLOKIT_EDGES_UNSORTED_TIME", "edge", row, "by their parents' times");
      }
      if (isFinished[parent[row]])
        throw unsorted("HAPLOKIT_EDGES_PARENT_SPLIT", "edge", row, "with each parent's together");
      isFinished[parent[earlier]] = 1;
    } else if (child[row] < child[earlier]) {
      throw unsorted("HAPLOKIT_EDGES_UNSORTED_CHILD", "edge", row, "by child within a parent");
    } else if (child[row] === child[earlier] && left[row] <= left[earlier]) {
      if (left[row] === left[earlier]) throw rowFault("HAPLOKIT_DUPLICATE_EDGE", "edge", row, "repeats the one before");
      throw unsorted("HAPLOKIT_EDGES_UNSORTED_LEFT", "edge", row, "by left within a parent and child");
    }
  }
}

export function checkSiteOrder({ sites: { position } }: Tables): void {
  for (let row = 1; row < position.length; row++) {
    if (position[row] < position[row - 1]) throw unsorted("HAPLOKIT_SITES_UNSORTED", "site", row, "by position");
  }
}

export function checkSiteDuplicates({ sites: { position } }: Tables): void {
  for (let row = 1; row < position.length; row++) {
    if (position[row] !== position[row - 1]) continue;
    const reason = `is at ${position[row]}, as the one before is`;
    throw rowFault("HAPLOKIT_DUPLICATE_SITE", "site", row, reason, "Merge them with deduplicateSites().");
  }
}

export function checkMutationOrder({ mutations: { site, parent, time } }: Tables): void {
  for (let row = 0; row < site.length; row++) {
    if (row > 0 && site[row] < site[row - 1])
      throw unsorted("HAPLOKIT_MUTATIONS_UNSORTED_SITE", "mutation", row, "by site");
    if (parent[row] > row) throw unsorted("HAPLOKIT_MUTATION_BEFORE_PARENT", "mutation", row, "with parents first");
    if (row > 0 && site[row] === site[row - 1] && time[row] > time[row - 1]) {
      throw unsorted("HAPLOKIT_MUTATIONS_UNSORTED_TIME", "mutation", row, "oldest first within a site");
    }
  }
}

export function checkMigrationOrder({ migrations: { time } }: Tables): void {
  for (let row = 1; row < time.length; row++) {
    if (time[row] < time[row - 1]) throw unsorted("HAPLOKIT_MIGRATIONS_UNSORTED", "migration", row, "by time");
  }
}

export function checkIndividualOrder({ individuals: { parents, parentsOffset, numRows } }: Tables): void {
  for (let row = 0; row < numRows; row++) {
    for (let at = parentsOffset[row]; at < parentsOffset[row + 1]; at++) {
      if (parents[at] < row) continue;
      const hint = "Call sortIndividuals() first.";
      throw rowFault("HAPLOKIT_INDIVIDUALS_UNSORTED", "individual", row, "comes before one of its parents", hint);
    }
  }
}
