// Which primers make an amplicon: by name, then by amplicon number, and only then, with a warning, by order or place.
import type { Interval, TaskOptions } from "@haplokit/core";
import { listed, quote } from "@haplokit/core/internal";
import { median } from "@haplokit/core/internal/collections";
import { MAX_PRIMER_BASES, MAX_UNPAIRED_PRIMERS } from "../sizes.ts";
import { groupBy } from "./group-by.ts";
import { ampliconNumber, UNNAMED } from "./primer-name.ts";
import type { PrimerRow } from "./primer-rows.ts";
import { lengthOf, malformedScheme, sideOrderOf, spanOf, type Warn } from "./scheme.ts";

/** Primers of one sequence that belong together. With both sides, they are an amplicon. */
export interface PrimerGroup extends Interval {
  name: string;
  sequenceName?: string;
  primers: PrimerRow[];
  sideOrder: string;
}

/** A product is believable up to this many times the length of the scheme's median amplicon. */
export const MAX_STRETCH = 2;
/** Even a pair that is named as one is in doubt at this many times that length. Published schemes stay under 3. */
const SUSPECT_STRETCH = 5;
/** The alternative primers of published schemes span up to a third of their amplicon. Two amplicons' span nearly half. */
const MAX_SPREAD = 0.4;
/** If the names leave more than this share of the primers unpaired, the pairs that they do give may be chance. */
const MAX_UNPAIRED_SHARE = 0.2;

function groupOf(name: string, primers: PrimerRow[]): PrimerGroup {
  return { name, sequenceName: primers[0].sequenceName, primers, sideOrder: sideOrderOf(primers), ...spanOf(primers) };
}

const primersOf = (groups: readonly PrimerGroup[]) => groups.flatMap(({ primers }) => primers);
const isPaired = ({ sideOrder }: PrimerGroup) => sideOrder.length > 1;
const isLone = (group: PrimerGroup) => !isPaired(group);
/** `LRL` may be one amplicon, whose left primers lie on both sides of the origin. */
const isSeveral = ({ sideOrder }: PrimerGroup) => sideOrder.length > 3;
const isSpread = (group: PrimerGroup) =>
  group.sideOrder === "LR" &&
  [...groupBy(group.primers, ({ side }) => side).values()].some(
    (side) => lengthOf(spanOf(side)) > Math.max(MAX_PRIMER_BASES, MAX_SPREAD * lengthOf(group)),
  );

function merged(groups: readonly PrimerGroup[]): PrimerGroup {
  return groupOf((groups.find(isPaired) ?? groups[0]).name, primersOf(groups));
}

function groupsBy(primers: readonly PrimerRow[], nameOf: (primer: PrimerRow) => string): PrimerGroup[] {
  const groups = groupBy(primers, (primer) => `${primer.sequenceName}\n${nameOf(primer)}`);
  return [...groups.values()].map((group) => groupOf(nameOf(group[0]), group));
}

function medianLength(groups: readonly PrimerGroup[]): number {
  const lengths = groups.filter(({ sideOrder }) => sideOrder === "LR").map(lengthOf);
  return lengths.length > 0 ? median(lengths) : Number.POSITIVE_INFINITY;
}

export function pairPrimers(primers: readonly PrimerRow[], file: string, { onWarning }: TaskOptions): PrimerGroup[] {
  const warn: Warn = (message) => onWarning?.(`${file}: ${message}`);
  const named = groupsBy(primers, ({ stem }) => stem).flatMap(splitBySuffix);
  const several = named.find(isSeveral);
  if (several) {
    const reason = `the primers of ${quote(several.name)} lie in several places, and make no single amplicon`;
    throw malformedScheme(reason, { file, line: several.primers[0].line, hint: "Give each amplicon its own name." });
  }
  const groups = joinByNumber(joinVariants(named));
  const lone = primersOf(groups.filter(isLone));
  if (lone.length <= Math.min(MAX_UNPAIRED_SHARE * primers.length, MAX_UNPAIRED_PRIMERS)) {
    const sequences = groupBy(groups, ({ sequenceName }) => sequenceName);
    const stray = lone.find(({ sequenceName }) => sequences.get(sequenceName)?.length === 1);
    if (stray) {
      const reason = `${quote(stray.name)} has no partner on ${quote(stray.sequenceName ?? "")}`;
      throw malformedScheme(reason, { file, line: stray.line, hint: "Is the sequence's name mistyped?" });
    }
    return withLengthsChecked(joinByPlace(groups, warn), warn);
  }
  const inOrder = pairByOrder(primers);
  if (inOrder) {
    warn("the names do not pair the primers, so each left primer is paired with the right primer on the next row");
    return withLengthsChecked(inOrder, warn);
  }
  const [{ stem, side, line }] = lone;
  const reason = `amplicon ${quote(stem)} has no ${side === "left" ? "right" : "left"} primer, and ${lone.length} of the ${primers.length} primers have no partner`;
  throw malformedScheme(reason, { file, line, hint: "Name each pair alike, as in NAME_1_LEFT and NAME_1_RIGHT." });
}

/** In `HBV_F1` and `HBV_F2`, what follows the side is the amplicon's number, and not an alternative primer's. */
function splitBySuffix(group: PrimerGroup): PrimerGroup[] {
  const parts = groupsBy(group.primers, ({ stem, suffix }) => (suffix === "" ? stem : `${stem}_${suffix}`));
  const isNumbered = ampliconNumber(group.name) === undefined && parts.length > 1 && parts.every(isPaired);
  // Two amplicons that overlap, as `PB2_F1` to `PB2_R1` and `PB2_F2` to `PB2_R2` may, have the order of one.
  const isTwo = isSpread(group) && (parts.filter(isPaired).length > 1 || group.name === UNNAMED);
  return isNumbered || isTwo || isSeveral(group) ? parts : [group];
}

/**
 * Whether they make one amplicon. Whole pairs do only if they lie in the same place. An amplicon across the origin is
 * judged later, when the sequence's length is known.
 */
function isBelievable(parts: readonly PrimerGroup[], whole: PrimerGroup, usualLength: number): boolean {
  const paired = parts.filter(isPaired);
  if (!["LR", "RL"].includes(whole.sideOrder)) return false;
  if (paired.length > 1) return paired.every((part) => lengthOf(whole) - lengthOf(part) <= MAX_PRIMER_BASES);
  if (whole.sideOrder === "RL") return true;
  return lengthOf(whole) <= MAX_STRETCH * Math.max(usualLength, ...paired.map(lengthOf));
}

/** Merges the groups that share a key, wherever that makes one believable amplicon. */
function joinBy(groups: readonly PrimerGroup[], keyOf: (group: PrimerGroup) => string | undefined): PrimerGroup[] {
  const buckets = groupBy(groups, (group) => {
    const key = keyOf(group);
    return key === undefined ? group : `${group.sequenceName}\n${key}`;
  });
  const joins = [...buckets.values()].map((parts) => ({ parts, whole: merged(parts) }));
  const usualLength = medianLength(joins.flatMap(({ parts, whole }) => (parts.some(isPaired) ? parts : [whole])));
  return joins.flatMap(({ parts, whole }) => (isBelievable(parts, whole, usualLength) ? [whole] : parts));
}

/** A lone `QIAseq_7-2` or `400_7b` is a variant of amplicon 7. */
const joinVariants = (groups: readonly PrimerGroup[]) =>
  joinBy(groups, (group) => (isLone(group) ? group.name.replace(/(?<=\d)(?:-\d+|[_.-]?[a-z]+\d*)$/i, "") : group.name));

/** ARTIC's format pairs by number alone, so a spiked-in primer keeps the prefix of the design that it came from. */
const joinByNumber = (groups: readonly PrimerGroup[]) => joinBy(groups, ({ name }) => ampliconNumber(name));

function pairByOrder(primers: readonly PrimerRow[]): PrimerGroup[] | undefined {
  const pairs = [];
  for (let i = 0; i < primers.length; i += 2) {
    const [left, right] = primers.slice(i, i + 2);
    if (left.side !== "left" || right?.side !== "right" || left.sequenceName !== right.sequenceName) return undefined;
    if (left.left >= right.left) return undefined;
    pairs.push(groupOf(`${left.name}+${right.name}`, [left, right]));
  }
  return pairs;
}

/** A lone primer is still in the tube. As an alternative primer of an amplicon, its bases are kept out of the evidence. */
function joinByPlace(groups: readonly PrimerGroup[], warn: Warn): PrimerGroup[] {
  const usualLength = medianLength(groups);
  const all = new Set(groups);
  const [joined, leftOut]: string[][] = [[], []];
  for (const lone of groups.filter(isLone)) {
    if (!all.delete(lone)) continue;
    const partner = partnerOf(lone, [...all], usualLength);
    const names = lone.primers.map(({ name }) => name);
    if (!partner) {
      leftOut.push(...names);
      continue;
    }
    all.delete(partner);
    all.add(merged([partner, lone]));
    joined.push(...names, ...(isLone(partner) ? partner.primers.map(({ name }) => name) : []));
  }
  if (joined.length > 0) {
    warn(`no name pairs with ${listed(joined)}, so each joins the nearest primers that it can make a product with`);
  }
  if (leftOut.length > 0) {
    warn(`no name pairs with ${listed(leftOut)}, and no primer is near enough to make a product, so each is left out`);
  }
  return [...all];
}

/** Another lone primer if there is one, for those two fill a gap. Otherwise the amplicon that changes least. */
function partnerOf(lone: PrimerGroup, groups: readonly PrimerGroup[], usualLength: number): PrimerGroup | undefined {
  const edge = lone.sideOrder === "L" ? "left" : "right";
  const distance = (group: PrimerGroup) =>
    isPaired(group) ? Math.abs(group[edge] - lone[edge]) : lengthOf(spanOf([group, lone]));
  return groups
    .filter((group) => group.sequenceName === lone.sequenceName && distance(group) <= MAX_STRETCH * usualLength)
    .sort((a, b) => Number(isPaired(a)) - Number(isPaired(b)) || distance(a) - distance(b))
    .find((group) => merged([group, lone]).sideOrder === "LR");
}

function withLengthsChecked(amplicons: PrimerGroup[], warn: Warn): PrimerGroup[] {
  const usualLength = medianLength(amplicons);
  const long = amplicons.filter((each) => each.sideOrder === "LR" && lengthOf(each) > SUSPECT_STRETCH * usualLength);
  const doubt = (groups: PrimerGroup[], reason: string) => {
    if (groups.length > 0) warn(`check the primers of ${listed(groups.map(({ name }) => name))}: ${reason}`);
  };
  doubt(long, `they are over ${SUSPECT_STRETCH} times as far apart as most pairs`);
  doubt(amplicons.filter(isSpread), "those of one side lie far apart, as if two amplicons had one name");
  return amplicons;
}
