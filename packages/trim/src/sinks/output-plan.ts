import { HaplokitError, type Wording } from "@haplokit/core";
import { invalidOption, option, tooLarge, wording } from "@haplokit/core/internal";
import type { Compression, Sink } from "@haplokit/io";
import type { ReadFormat } from "@haplokit/reads";
import { isLinked } from "../adapters/adapter.ts";
import type { FilterName } from "../report/statistics.ts";
import type { Settings } from "../settings.ts";
import type { Demultiplexer, Output, ReadsOutput, TrimOutputs } from "./outputs.ts";

export interface FilePlan {
  format: ReadFormat;
  compression?: Compression;
  level: number;
}

export const NOWHERE = -1;

/** The outputs without their sinks, so that a worker can be sent them. Files and routes go by number. */
export interface OutputPlan {
  files: FilePlan[];
  /** For each mate, the file of each route. */
  routes: [number[], number[]];
  main: number;
  /** The routes of the filters that have an output. */
  filtered: Partial<Record<FilterName, number>>;
  /** The route for adapters `a` and `b`, either of which may be -1, is at `(a + 1) * width + b + 1`. */
  demultiplex?: { byBothMates: boolean; width: number; routes: number[] };
  info: [number?, number?];
  rest?: number;
  wildcard?: number;
}

const DEFAULT_LEVEL = 1;
const MAX_DEMULTIPLEXED = 1_000_000;

/** Refuses outputs that cannot go with the settings, before any is opened. */
export function checkOutputs(
  settings: Settings,
  paired: boolean,
  wanted: { [Key in keyof TrimOutputs]?: unknown },
): void {
  const { discardTrimmed, discardUntrimmed, mates } = settings;
  const conflicts: [unknown, string | Wording][] = [
    [!paired && (settings.needsPairs || wanted.info2), "options for the second mate need paired input"],
    [
      wanted.tooShort && mates.every((mate) => mate.minimumLength === undefined),
      wording`an output for short reads needs ${option("minimumLength")}`,
    ],
    [
      wanted.tooLong && mates.every((mate) => mate.maximumLength === undefined),
      wording`an output for long reads needs ${option("maximumLength")}`,
    ],
    [
      wanted.untrimmed && (discardTrimmed || discardUntrimmed),
      wording`an output for untrimmed reads cannot be combined with ${option("discardTrimmed")} or ${option("discardUntrimmed")}`,
    ],
    [wanted.demultiplex && discardTrimmed, wording`${option("discardTrimmed")} would leave nothing to demultiplex`],
    [wanted.demultiplex && wanted.output, "demultiplex takes the place of output, so give only one"],
    [
      (wanted.rest || wanted.wildcard) && mates[0].adapters.some(isLinked),
      "a rest file or a wildcard file cannot be written for a linked adapter",
    ],
  ];
  const conflict = conflicts.find(([holds]) => holds);
  if (conflict) throw invalidOption(conflict[1]);
}

export async function planOutputs(
  outputs: TrimOutputs,
  settings: Settings,
  paired: boolean,
  inputFormat: ReadFormat,
): Promise<{ plan: OutputPlan; sinks: Sink[] }> {
  const plan: OutputPlan = { files: [], routes: [[], []], main: NOWHERE, filtered: {}, info: [] };
  const fileOfSink = new Map<Sink, number>();

  function addFile(output: Output): number {
    const {
      sink,
      format = inputFormat,
      compression,
      level = DEFAULT_LEVEL,
    } = "sink" in output ? output : { sink: output };
    if (format === "fastq" && inputFormat === "fasta") {
      throw new HaplokitError(
        "HAPLOKIT_NO_QUALITIES",
        "cannot write FASTQ: the input is FASTA, which has no quality values",
      );
    }
    const file = fileOfSink.get(sink) ?? plan.files.push({ format, compression, level }) - 1;
    fileOfSink.set(sink, file);
    return file;
  }

  function addRoute(output: ReadsOutput): number {
    const files = [output].flat().map(addFile);
    if (files.length > (paired ? 2 : 1)) throw invalidOption("two outputs for the mates need paired input");
    plan.routes[1].push(files[1] ?? files[0]);
    return plan.routes[0].push(files[0]) - 1;
  }

  if (outputs.output) plan.main = addRoute(outputs.output);
  if (outputs.tooShort) plan.filtered.too_short = addRoute(outputs.tooShort);
  if (outputs.tooLong) plan.filtered.too_long = addRoute(outputs.tooLong);
  if (outputs.demultiplex) {
    if (outputs.demultiplex.byBothMates && (!paired || settings.pairAdapters || outputs.untrimmed)) {
      throw invalidOption(
        wording`demultiplexing by {name1} and {name2} needs pairs, and neither ${option("pairAdapters")} nor an output for untrimmed reads`,
      );
    }
    plan.demultiplex = await planDemultiplexing(outputs.demultiplex, outputs.untrimmed, settings, addRoute);
  } else if (outputs.untrimmed) {
    plan.filtered.discard_untrimmed = addRoute(outputs.untrimmed);
  }
  plan.info = [outputs.info && addFile(outputs.info), outputs.info2 && addFile(outputs.info2)];
  plan.rest = outputs.rest && addFile(outputs.rest);
  plan.wildcard = outputs.wildcard && addFile(outputs.wildcard);
  return { plan, sinks: [...fileOfSink.keys()] };
}

async function planDemultiplexing(
  demultiplexer: Demultiplexer,
  untrimmed: ReadsOutput | undefined,
  { mates, discardUntrimmed }: Settings,
  addRoute: (output: ReadsOutput) => number,
): Promise<OutputPlan["demultiplex"]> {
  const { byBothMates = false } = demultiplexer;
  const [names1, names2] = mates.map(({ adapters }) => [undefined, ...adapters.map(({ name }) => name)]);
  if (!byBothMates) names2.length = 1;
  if (names1.length * names2.length > MAX_DEMULTIPLEXED) {
    throw tooLarge("demultiplexing", MAX_DEMULTIPLEXED, "outputs");
  }

  const routeOfNames = new Map<string, number>();
  const routes: number[] = [];
  for (const name1 of names1) {
    for (const name2 of names2) {
      const isUntrimmed = name1 === undefined || (byBothMates && name2 === undefined);
      const key = JSON.stringify([name1, name2]);
      let route = isUntrimmed && discardUntrimmed ? NOWHERE : routeOfNames.get(key);
      route ??= addRoute((isUntrimmed && untrimmed) || (await demultiplexer.open(name1, name2)));
      routeOfNames.set(key, route);
      routes.push(route);
    }
  }
  return { byBothMates, width: names2.length, routes };
}
