import type { Mate } from "./batch.ts";
import { expectedErrors } from "./expected-errors.ts";
import type { PairFilter } from "./options.ts";
import type { FilterName } from "./report/statistics.ts";
import { NO_MATCH } from "./search/matches.ts";
import type { Settings } from "./settings.ts";
import type { OutputPlan } from "./sinks/output-plan.ts";

type Predicate = (mate: Mate, read: number) => boolean;

export interface Filter {
  name: FilterName;
  /** Whether the filter takes a read or pair. */
  takes(mates: Mate[], read: number): boolean;
}

function tooShort(limit: number): Predicate {
  return ({ reads }, read) => reads.columns.length[read] < limit;
}

function tooLong(limit: number): Predicate {
  return ({ reads }, read) => reads.columns.length[read] > limit;
}

const LOWER_CASE_BIT = 0x20;
const [SPACE, COLON, Y, LOWER_N] = [32, 58, 89, 110];

function tooManyN(limit: number): Predicate {
  return ({ reads: { bytes, columns } }, read) => {
    const start = columns.sequenceStart[read];
    const length = columns.length[read];
    let count = 0;
    for (let at = start; at < start + length; at++) if ((bytes[at] | LOWER_CASE_BIT) === LOWER_N) count++;
    return (limit < 1 ? count / length : count) > limit;
  };
}

function tooManyErrors(limit: number): Predicate {
  return ({ reads }, read) => expectedErrors(reads, read) > limit;
}

function highErrorRate(limit: number): Predicate {
  return ({ reads }, read) => expectedErrors(reads, read) / reads.columns.length[read] > limit;
}

/** The comment of a read that failed looks like `1:Y:0:ACGT`. */
const failedCasava: Predicate = ({ reads: { bytes, columns } }, read) => {
  const end = columns.nameStart[read] + columns.nameLength[read];
  let at = columns.nameStart[read];
  while (at < end && bytes[at] !== SPACE) at++;
  return at + 4 < end && bytes[at + 2] === COLON && bytes[at + 3] === Y && bytes[at + 4] === COLON;
};

const isTrimmed: Predicate = ({ lastMatch }, read) => lastMatch[read] !== NO_MATCH;
const isUntrimmed: Predicate = ({ lastMatch }, read) => lastMatch[read] === NO_MATCH;

/** Takes a predicate for each mate. A mate without one has no say. */
function filter(name: FilterName, [first, second]: (Predicate | undefined)[], mode: PairFilter): Filter[] {
  const named = (takes: Filter["takes"]) => [{ name, takes }];
  if (!first) return second ? named((mates, read) => second(mates[1], read)) : [];
  if (!second || mode === "first") return named((mates, read) => first(mates[0], read));
  if (mode === "any") return named((mates, read) => first(mates[0], read) || second(mates[1], read));
  return named((mates, read) => first(mates[0], read) && second(mates[1], read));
}

/** The filters that the settings and outputs ask for. The first that takes a read counts it. */
export function filtersFor(settings: Settings, plan: OutputPlan, paired: boolean, hasQualities: boolean): Filter[] {
  const mates = settings.mates.slice(0, paired ? 2 : 1);
  const mode = settings.pairFilter;
  const limited = (limit: number | undefined, make: (limit: number) => Predicate) =>
    limit === undefined ? undefined : make(limit);
  const onBoth = (name: FilterName, predicate: Predicate | false | undefined, pairMode = mode) =>
    predicate
      ? filter(
          name,
          mates.map(() => predicate),
          pairMode,
        )
      : [];

  // A mate without adapters is always untrimmed, which must not doom every pair.
  let untrimmedMode = mates.every(({ adapters }) => adapters.length > 0) ? mode : "both";
  if (plan.demultiplex) untrimmedMode = plan.demultiplex.byBothMates ? "any" : "first";
  return [
    ...filter(
      "too_short",
      mates.map((mate) => limited(mate.minimumLength, tooShort)),
      mode,
    ),
    ...filter(
      "too_long",
      mates.map((mate) => limited(mate.maximumLength, tooLong)),
      mode,
    ),
    ...onBoth("too_many_n", limited(settings.maxN, tooManyN)),
    ...onBoth("too_many_expected_errors", hasQualities && limited(settings.maxExpectedErrors, tooManyErrors)),
    ...onBoth("high_error_rate", hasQualities && limited(settings.maxAverageErrorRate, highErrorRate)),
    ...onBoth("casava_filtered", settings.discardCasava && failedCasava),
    ...onBoth("discard_trimmed", settings.discardTrimmed && isTrimmed),
    ...onBoth(
      "discard_untrimmed",
      (settings.discardUntrimmed || "discard_untrimmed" in plan.filtered) && isUntrimmed,
      untrimmedMode,
    ),
  ];
}
