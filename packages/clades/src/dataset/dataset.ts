import type { AlignmentParameters } from "../align/parameters.ts";
import type { DatasetId } from "../results.ts";
import type { Cds } from "./annotation.ts";
import type { Pathogen } from "./pathogen.ts";
import type { ReferenceTree, Sites } from "./tree.ts";

/** All that is known of one virus or segment. It is plain data, so it can be posted to a worker. */
export interface CladeDataset extends DatasetId {
  readonly reference: { readonly name: string; readonly sequence: string };
  /** In the order of their genes along the reference. */
  readonly cdses: readonly Cds[];
  readonly tree?: ReferenceTree;
  readonly parameters: Readonly<AlignmentParameters>;
  /** Whether a letter that is no IUPAC code is read as N. */
  readonly replaceUnknown: boolean;
  /** @internal */
  readonly sites: Sites;
  /** @internal */
  readonly pathogen: Pathogen;
}
