import { NULL_ID } from "@haplokit/core";
import { renumber } from "../columns/row-order.ts";
import { fillUnknown } from "../columns/unknown-time.ts";
import { indexEdges } from "../edge-indexes.ts";
import { checkIntegrity } from "../integrity/check-integrity.ts";
import { unsorted } from "../integrity/faults.ts";
import { MutationParentFinder, sweepTrees } from "../integrity/sweep-trees.ts";
import type { SiteId } from "../rows/ids.ts";
import type { Tables } from "../tables.ts";
import { sort } from "./sort.ts";

/** Runs `fill` on a column whose old values must not fail the checks, and puts them back if it throws. */
function recompute(tables: Tables, column: Int32Array | Float64Array, fill: () => void): void {
  const before = column.slice();
  try {
    if (column instanceof Int32Array) column.fill(NULL_ID);
    else fillUnknown(column);
    checkIntegrity(tables, "edgeOrder", "siteOrder", "siteDuplicates", "mutationOrder");
    fill();
  } catch (error) {
    column.set(before);
    throw error;
  }
}

export function computeMutationParents(tables: Tables): void {
  const { parent } = tables.mutations;
  recompute(tables, parent, () => {
    sweepTrees(tables, indexEdges(tables), new MutationParentFinder(tables, parent));
    const early = parent.findIndex((above, row) => above > row);
    if (early >= 0) throw unsorted("HAPLOKIT_MUTATION_BEFORE_PARENT", "mutation", early, "with parents first");
  });
}

export function computeMutationTimes(tables: Tables): void {
  const { node, time } = tables.mutations;
  const nodeTime = tables.nodes.time;
  const onBranch = new Int32Array(nodeTime.length);
  const placed = new Int32Array(nodeTime.length);
  let isOutOfOrder = false;
  recompute(tables, time, () =>
    sweepTrees(tables, indexEdges(tables), {
      visit(start, end, parentOf) {
        for (let mutation = start; mutation < end; mutation++) onBranch[node[mutation]]++;
        for (let mutation = start; mutation < end; mutation++) {
          const below = node[mutation];
          const top = nodeTime[parentOf[below] === NULL_ID ? below : parentOf[below]];
          time[mutation] = top - ((top - nodeTime[below]) * ++placed[below]) / (onBranch[below] + 1);
          isOutOfOrder ||= mutation > start && time[mutation] > time[mutation - 1];
        }
        for (let mutation = start; mutation < end; mutation++) {
          onBranch[node[mutation]] = 0;
          placed[node[mutation]] = 0;
        }
      },
    }),
  );
  if (isOutOfOrder) sort(tables, { edgeStart: tables.edges.numRows });
}

export function deduplicateSites(tables: Tables): void {
  checkIntegrity(tables, "siteOrder");
  const { position } = tables.sites;
  const newIds = tables.sites.keepRows((site) => site === 0 || position[site] !== position[site - 1]);
  for (let site = 1; site < newIds.length; site++) if (newIds[site] === NULL_ID) newIds[site] = newIds[site - 1];
  renumber(tables.mutations.site, newIds);
}

/** Keeps the sites that `keep` accepts, and their mutations. */
export function keepSites({ sites, mutations }: Tables, keep: (site: SiteId) => unknown): void {
  const { site } = mutations;
  renumber(site, sites.keepRows(keep));
  mutations.keepRows((mutation) => site[mutation] !== NULL_ID);
}

export function deleteSites(tables: Tables, siteIds: ArrayLike<SiteId>): void {
  checkIntegrity(tables);
  const deleted = new Set(Array.from(siteIds));
  for (const site of deleted) tables.sites.checkId(site);
  keepSites(tables, (site) => !deleted.has(site));
}
