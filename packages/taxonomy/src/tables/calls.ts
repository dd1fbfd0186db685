import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { option, quote, tooLarge, warnOf, wording } from "@haplokit/core/internal";
import type { Hierarchy } from "../hierarchy.ts";
import { MAX_NAME_LENGTH, MAX_NAMES } from "../limits.ts";
import { isUnassigned, RECOMBINANT, taxonName } from "../taxon.ts";

export interface CallOptions {
  /** Puts a name that the hierarchy does not know in the group `unknown`, with a warning, instead of stopping. */
  allowUnknown?: boolean;
  onWarning?: TaskOptions["onWarning"];
}

interface Place {
  file?: string;
  line?: number;
}

/** One of the distinct things that the lineage column holds. */
export interface Call {
  /** A proper name, or the group of a cell that names no lineage. */
  readonly name: string;
  readonly isLineage: boolean;
  /** Counts from 0, in the order of first appearance. */
  readonly id: number;
}

export const UNASSIGNED = "unassigned";
const UNKNOWN = "unknown";
const GO_ON = wording`With ${option("allowUnknown")}, such rows go to the group ${UNKNOWN}.`;

export const MAX_WARNINGS = 20;

/** The distinct cells of a lineage column, each looked up once. */
export class Calls {
  readonly all: Call[] = [];
  readonly byCell = new Map<string, Call>();
  readonly #hierarchy: Hierarchy;
  readonly #options: CallOptions;
  #unknownNames = 0;

  constructor(hierarchy: Hierarchy, options: CallOptions) {
    this.#hierarchy = hierarchy;
    this.#options = options;
  }

  /** For a cell that `byCell` lacks. */
  add(cell: string, place: Place = {}): Call {
    if (this.all.length >= MAX_NAMES) throw tooLarge("the lineage column", MAX_NAMES, "different values", place);
    if (cell.length > MAX_NAME_LENGTH) throw tooLarge(quote(cell), MAX_NAME_LENGTH, "characters", place);
    const { name, isLineage } = this.#interpret(cell, place);
    const call = { name, isLineage, id: this.all.length };
    this.all.push(call);
    this.byCell.set(cell, call);
    return call;
  }

  #interpret(cell: string, place: Place): Omit<Call, "id"> {
    const word = cell.trim().toLowerCase();
    if (isUnassigned(word)) return { name: UNASSIGNED, isLineage: false };
    try {
      const name = this.#hierarchy.coaxName(cell, { lenient: true });
      // `ND` and `QC` happen to be aliases, but no program calls a sample by an alias alone.
      if (/^[a-z]+$/.test(word) && /\d$/.test(name)) {
        throw new HaplokitError("HAPLOKIT_INVALID_LINEAGE", `${quote(cell)} is not a lineage name`, {
          hint: "An alias needs a number after it.",
        });
      }
      return { name, isLineage: true };
    } catch (error) {
      if (!isHaplokitError(error)) throw error;
      // Nextclade's word for a recombinant that has no clade.
      if (word === taxonName(RECOMBINANT)) return { name: word, isLineage: false };
      const isWithdrawn =
        error.code === "HAPLOKIT_WITHDRAWN_ALIAS" || (error.code === "HAPLOKIT_UNKNOWN_ALIAS" && word.startsWith("*"));
      if (!isWithdrawn && !this.#options.allowUnknown) {
        throw new HaplokitError(error.code, error.reason, {
          ...error,
          ...place,
          hint: wording`${error.hint ?? ""} ${GO_ON}`,
        });
      }
      const text = `${error.at(place).message} Its rows are in the group ${UNKNOWN}.`;
      if (++this.#unknownNames <= MAX_WARNINGS) warnOf(this.#options.onWarning, { text, options: error.options ?? [] });
      else if (this.#unknownNames === MAX_WARNINGS + 1)
        this.#options.onWarning?.(`more names went to the group ${UNKNOWN}, and are not listed`);
      return { name: UNKNOWN, isLineage: false };
    }
  }
}
