// One adapter's part of the text report.

import { sum } from "@haplokit/core/internal/collections";
import { formatFixed } from "@haplokit/core/internal/text";
import type { CutadaptAdapter, CutadaptAdapterEnd } from "@haplokit/reports";
import { type Adapter, effectiveLength, type Pattern } from "../adapters/adapter.ts";

export const percent = (part: number, whole: number): string =>
  `${formatFixed(whole === 0 ? 0 : (part / whole) * 100, 1)}%`;

/** One base before nearly every match suggests that it is part of the adapter. Only plain 3' adapters are judged. */
export function hasSuspectNeighbour({ five_prime_end, three_prime_end }: CutadaptAdapter): boolean {
  return five_prime_end === null && Boolean(three_prime_end?.dominant_adjacent_base);
}

export function adapterSection(
  prefix: string,
  counts: CutadaptAdapter,
  { parts }: Adapter,
  isRevcomp: boolean,
): string[] {
  const { five_prime_end: front, three_prime_end: back } = counts;
  const [first, second] = parts;
  const trimmed = second
    ? `5' trimmed: ${front?.matches} times; 3' trimmed: ${back?.matches} times`
    : `Trimmed: ${counts.total_matches} times`;
  const facts = [
    `Sequence: ${parts.map(({ sequence }) => sequence).join("...")}`,
    `Type: ${second ? "linked" : describeType(first)}`,
    `Length: ${parts.map(({ sequence }) => sequence.length).join("+")}`,
    trimmed,
    ...(isRevcomp ? [`Reverse-complemented: ${counts.on_reverse_complement ?? 0} times`] : []),
  ];
  const heading = [`=== ${prefix}Adapter ${counts.name} ===`, "", facts.join("; ")];
  if (counts.total_matches === 0) return [...heading, ""];

  const overlap = `Minimum overlap: ${parts.map(({ minOverlap }) => minOverlap).join("+")}`;
  if (front && back && second) {
    const tables = [...lengthTable(" at 5' end", front, first), "", ...lengthTable(" at 3' end", back, second)];
    return [...heading, "", overlap, ...allowedErrors(front, first), ...allowedErrors(back, second), ...tables];
  }
  if (front && back) {
    const sides = [
      `${front.matches} times, it overlapped the 5' end of a read`,
      `${back.matches} times, it overlapped the 3' end or was within the read`,
    ];
    const tables = [...lengthTable(" (5')", front, first), "", ...lengthTable(" (3' or within)", back, first)];
    return [...heading, ...sides, "", overlap, ...allowedErrors(front, first), ...tables];
  }
  const end = (front ?? back) as CutadaptAdapterEnd;
  const overlaps = first.placement === "anchored" ? [] : [overlap];
  return [
    ...heading,
    "",
    ...overlaps,
    ...allowedErrors(end, first),
    ...neighbours(end),
    ...lengthTable("", end, first),
  ];
}

function describeType({ type, placement }: Pattern): string {
  if (type === "anywhere") return "variable 5'/3'";
  return `${placement === "noninternal" ? "non-internal" : placement} ${type === "front" ? "5'" : "3'"}`;
}

const errorsAllowed = (pattern: Pattern, length: number): number =>
  Math.trunc(pattern.errorRate * Math.min(length, effectiveLength(pattern)));

function allowedErrors({ error_lengths: lengths }: CutadaptAdapterEnd, pattern: Pattern): string[] {
  if (!lengths) return [`No. of allowed errors: ${errorsAllowed(pattern, Infinity)}`, ""];
  const ranges = lengths.map((longest, errors) => {
    const shortest = errors === 0 ? 1 : lengths[errors - 1] + 1;
    return `${errors === lengths.length - 1 && shortest === longest ? longest : `${shortest}-${longest}`} bp: ${errors}`;
  });
  return ["No. of allowed errors:", ranges.join("; "), ""];
}

function neighbours({
  adjacent_bases: counts,
  dominant_adjacent_base: dominant,
  matches,
}: CutadaptAdapterEnd): string[] {
  if (!counts) return [];
  const warning = [
    "WARNING:",
    `    The adapter is preceded by '${dominant}' extremely often.`,
    "    The provided adapter sequence could be incomplete at its 5' end.",
    "    Ignore this warning when trimming primers.",
  ];
  const rows = Object.entries(counts).map(([base, count]) => `  ${base || "none/other"}: ${percent(count, matches)}`);
  return ["Bases preceding removed adapters:", ...rows, ...(dominant ? warning : []), ""];
}

function lengthTable(where: string, end: CutadaptAdapterEnd, pattern: Pattern): string[] {
  const rows = end.trimmed_lengths.map(({ len, expect, counts }) =>
    [len, sum(counts), formatFixed(expect, 1), errorsAllowed(pattern, len), counts.join(" ")].join("\t"),
  );
  return [`Overview of removed sequences${where}`, "length\tcount\texpect\tmax.err\terror counts", ...rows, "", ""];
}
