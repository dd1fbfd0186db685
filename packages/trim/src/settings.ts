import type { Wording } from "@haplokit/core";
import { checkChoice, invalidOption, option, wording } from "@haplokit/core/internal";
import { type Adapter, isLinked } from "./adapters/adapter.ts";
import { AdapterBudget } from "./adapters/limits.ts";
import { parseAdapter } from "./adapters/parse-adapter.ts";
import { checkTemplate } from "./modifiers/name-template.ts";
import type { AdapterSpec, Read2Options, TrimOptions } from "./options.ts";

export interface MateSettings {
  adapters: Adapter[];
  cut: number[];
  qualityCutoff?: readonly [number, number];
  length?: number;
  minimumLength?: number;
  maximumLength?: number;
}

const DEFAULTS = {
  qualityBase: 33,
  errorRate: 0.1,
  overlap: 3,
  indels: true,
  matchReadWildcards: false,
  matchAdapterWildcards: true,
  index: true,
  times: 1,
  action: "trim",
  revcomp: false,
  pairAdapters: false,
  polyA: false,
  trimN: false,
  stripSuffix: [],
  prefix: "",
  suffix: "",
  zeroCap: false,
  discardCasava: false,
  discardTrimmed: false,
  discardUntrimmed: false,
  pairFilter: "any",
  gcContent: 50,
} satisfies TrimOptions;

const WITHOUT_DEFAULT = [
  "nextseqTrim",
  "lengthTag",
  "rename",
  "maxN",
  "maxExpectedErrors",
  "maxAverageErrorRate",
] as const;

type Shared = Required<Pick<TrimOptions, keyof typeof DEFAULTS>> & Pick<TrimOptions, (typeof WITHOUT_DEFAULT)[number]>;

/** Options that have been checked and completed. They are plain data, so that a worker can be sent them. */
export interface Settings extends Shared {
  mates: [MateSettings, MateSettings];
  /** Whether any option makes sense only for pairs. */
  needsPairs: boolean;
}

export function resolveOptions(options: TrimOptions): Settings {
  const keys = [...Object.keys(DEFAULTS), ...WITHOUT_DEFAULT] as (keyof Shared)[];
  const given = keys.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]);
  const shared: Shared = { ...DEFAULTS, ...Object.fromEntries(given) };
  checkValues(shared);
  if (shared.rename) checkTemplate(shared.rename);

  const parse = adapterParser(shared);
  const { adapters: _, cut: __, ...inherited } = options;
  const read2 = Object.entries(options.read2 ?? {}).filter(([, value]) => value !== undefined);
  const settings: Settings = {
    ...shared,
    mates: [resolveMate(options, parse), resolveMate({ ...inherited, ...Object.fromEntries(read2) }, parse)],
    needsPairs: read2.length > 0 || shared.pairAdapters,
  };
  checkCombinations(settings);
  return settings;
}

type AdapterParser = (adapter: string | AdapterSpec) => Adapter;

/** One serves both mates, whose unnamed adapters are numbered in one series. */
function adapterParser(shared: Shared): AdapterParser {
  let unnamed = 0;
  const budget = new AdapterBudget();
  const defaults = {
    errorRate: shared.errorRate,
    minOverlap: shared.overlap,
    indels: shared.indels,
    adapterWildcards: shared.matchAdapterWildcards,
    readWildcards: shared.matchReadWildcards,
  };
  return (adapter) => {
    const spec = typeof adapter === "string" ? ({ type: "back", sequence: adapter } as const) : adapter;
    checkChoice("an adapter's type", spec.type, ["back", "front", "anywhere"]);
    const parsed = parseAdapter(spec, defaults, () => String(++unnamed));
    budget.add(parsed);
    return parsed;
  };
}

function resolveMate(options: Read2Options, parse: AdapterParser): MateSettings {
  const cut = [options.cut ?? []].flat();
  const cutoff = options.qualityCutoff || undefined;
  const mate: MateSettings = {
    adapters: (options.adapters ?? []).map(parse),
    cut: cut.filter((count) => count !== 0),
    qualityCutoff: typeof cutoff === "number" ? [0, cutoff] : cutoff,
    length: options.length ?? undefined,
    minimumLength: options.minimumLength ?? undefined,
    maximumLength: options.maximumLength ?? undefined,
  };
  for (const value of [...cut, ...(mate.qualityCutoff ?? []), mate.length, mate.minimumLength, mate.maximumLength]) {
    checkNumber("a length or quality cutoff", value, "a whole number", Number.isInteger);
  }
  if (cut.length > 2 || cut[0] * cut[1] > 0)
    throw invalidOption(wording`${option("cut")} cannot remove bases from the same end twice`);
  return mate;
}

function checkNumber(
  name: string | Wording,
  value: number | undefined,
  what: string,
  holds: (value: number) => boolean,
): void {
  if (value !== undefined && !(typeof value === "number" && holds(value)))
    throw invalidOption(wording`${name} must be ${what}, not ${value}`);
}

export function checkQualityBase(base: number): void {
  checkNumber("the quality base", base, "from 0 to 126", () => Number.isInteger(base) && base >= 0 && base < 127);
}

function checkValues(options: Shared): void {
  checkNumber(option("errorRate"), options.errorRate, "from 0 to 10,000", (rate) => rate >= 0 && rate <= 10_000);
  checkNumber(option("overlap"), options.overlap, "at least 1", (bases) => Number.isInteger(bases) && bases >= 1);
  checkNumber(option("times"), options.times, "a whole number", Number.isInteger);
  checkQualityBase(options.qualityBase);
  checkNumber("the NextSeq cutoff", options.nextseqTrim, "a whole number", Number.isInteger);
  checkNumber("the limit on N bases", options.maxN, "0 or more", (limit) => limit >= 0);
  checkNumber("the limit on expected errors", options.maxExpectedErrors, "0 or more", (limit) => limit >= 0);
  checkNumber("the average error rate", options.maxAverageErrorRate, "between 0 and 1", (rate) => rate > 0 && rate < 1);
  checkNumber("the GC content", options.gcContent, "a percentage from 0 to 100", (share) => share >= 0 && share <= 100);
  checkChoice("the action", options.action, ["trim", "retain", "mask", "lowercase", "crop", "none"]);
  checkChoice("the pair filter", options.pairFilter, ["any", "both", "first"]);
}

function checkCombinations({
  mates,
  action,
  times,
  pairAdapters,
  revcomp,
  rename,
  prefix,
  suffix,
  ...rest
}: Settings): void {
  const [count1, count2] = mates.map(({ adapters }) => adapters.length);
  const conflicts: [boolean, string | Wording][] = [
    [
      rest.discardTrimmed && rest.discardUntrimmed,
      wording`${option("discardTrimmed")} and ${option("discardUntrimmed")} would together discard every read`,
    ],
    [Boolean(rename && (prefix || suffix)), wording`${option("rename")} cannot be combined with a prefix or suffix`],
    [/[\r\n]/.test((rename ?? "") + prefix + suffix), "a read's name cannot be given a line break"],
    [
      (action === "retain" || action === "crop") && times > 1 && count1 + count2 > 0,
      wording`the action ${action} cannot be combined with ${option("times")} above 1`,
    ],
    [
      action === "crop" && !pairAdapters && mates.some(({ adapters }) => adapters.some(isLinked)),
      "the action crop cannot be used with a linked adapter",
    ],
    [pairAdapters && revcomp, wording`${option("pairAdapters")} cannot be combined with ${option("revcomp")}`],
    [pairAdapters && times !== 1, wording`${option("pairAdapters")} cannot be combined with ${option("times")}`],
    [
      pairAdapters && (count1 !== count2 || count1 === 0),
      wording`${option("pairAdapters")} needs the same number of adapters for each mate, not ${count1} and ${count2}`,
    ],
  ];
  const conflict = conflicts.find(([holds]) => holds);
  if (conflict) throw invalidOption(conflict[1]);
}
