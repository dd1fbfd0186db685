import * as stats from "@haplokit/stats";
import type { Suite } from "../../suite.ts";
import { onTreeSequence } from "./inputs.ts";

const { groupSamples, namedSampleSets, samplesByPopulation, generalStat, sampleCountStat, ...statistics } = stats;

export const statsCalls: Suite = Object.fromEntries(
  Object.entries(statistics).map(([name, statistic]) => [
    name,
    onTreeSequence((ts, options) => statistic(ts, options as never).toArray()),
  ]),
);
