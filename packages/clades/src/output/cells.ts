// How Nextclade writes things in a cell. Positions count from 1, and a range includes its end.
import type { Interval } from "@haplokit/core";
import { formatFixed } from "@haplokit/core/internal/text";
import type { InCds, Insertion, Mutation } from "../results.ts";

export type Cell = string | number | boolean | null | undefined;

const prefixOf = (thing: object): string => ("cds" in thing ? `${thing.cds}:` : "");

export const mutationText = ({ from, position, to }: Mutation): string => `${from}${position + 1}${to}`;

export function rangeText({ left, right }: Interval): string {
  if (right <= left) return "empty range";
  return right - left === 1 ? `${right}` : `${left + 1}-${right}`;
}

export const mutations = (list: readonly Mutation[]): string =>
  list.map((each) => prefixOf(each) + mutationText(each)).join();

export const labeledMutations = (list: readonly (Mutation & { labels: readonly string[] })[]): string =>
  list.map((each) => `${mutations([each])}|${each.labels.join("&")}`).join();

export const ranges = (list: readonly Interval[]): string =>
  list.map((each) => prefixOf(each) + rangeText(each)).join();

export const insertions = (list: readonly Insertion[]): string =>
  list.map((each) => `${prefixOf(each)}${each.position}:${each.letters}`).join();

export const motifs = (list: readonly InCds<Insertion>[]): string =>
  list.map(({ cds, position, letters }) => `${cds}:${position + 1}:${letters}`).join(";");

export const scoreText = (score: number): string => (Number.isInteger(score) ? `${score}` : formatFixed(score, 6));

/** A number has its shortest digits, and no exponent. */
export function cellText(cell: Cell): string {
  if (typeof cell !== "number") return `${cell ?? ""}`;
  const small = /^(-?)(\d)\.?(\d*)e-(\d+)$/.exec(`${cell}`);
  return small ? `${small[1]}0.${"0".repeat(Number(small[4]) - 1)}${small[2]}${small[3]}` : `${cell}`;
}
