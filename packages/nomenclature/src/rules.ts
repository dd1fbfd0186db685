import { checkWhole, invalidOption, quote } from "@haplokit/core/internal";

/** How a Pango-like scheme spells its names. */
export interface NamingRules {
  /** How many numbers may follow the letters before an alias is needed. 3 by default. */
  maxSublevels?: number;
  /** One character, `.` by default. */
  separator?: string;
  /** Whether aliases pile up, as in RSV's `B.D.E.1`, instead of replacing each other. */
  cumulativeAlias?: boolean;
  /** Children of the root, besides those that the alias key marks with `""`. */
  special?: readonly string[];
  /** Aliases that were dropped from the key, so that no refresh will bring them. */
  withdrawnAliases?: readonly string[];
}

export const SARS_COV_2: Readonly<NamingRules> = {
  maxSublevels: 3,
  special: ["A", "B"],
  withdrawnAliases: ["E", "F", "H", "I", "J"],
};
export const MPOX: Readonly<NamingRules> = { maxSublevels: 2, special: ["A"] };
/** For RSV-A and RSV-B alike. Each has its own alias key. */
export const RSV: Readonly<NamingRules> = { maxSublevels: 3, cumulativeAlias: true };

export function completeRules({
  maxSublevels = 3,
  separator = ".",
  cumulativeAlias = false,
  special = [],
  withdrawnAliases = [],
}: NamingRules): Required<NamingRules> {
  checkWhole("the number of sublevels", maxSublevels, 1);
  if (!/^[^A-Za-z\d\s*/()]$/.test(separator)) {
    throw invalidOption(`${quote(separator)} cannot be the separator`, "Use one character such as . or -.");
  }
  const odd = special.find((name) => !/^[A-Z]+$/.test(name));
  if (odd !== undefined) throw invalidOption(`the special name ${quote(odd)} is not capital letters`);
  return { maxSublevels, separator, cumulativeAlias, special, withdrawnAliases };
}
