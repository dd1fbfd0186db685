import { facts, note } from "../page/dom.ts";
import { formatCount } from "../page/numbers.ts";
import type { Path } from "../page/path.ts";
import { Step } from "../page/step.ts";
import type * as jobs from "./jobs.ts";
import { statisticStep } from "./statistic-step.ts";
import { treeStep } from "./tree-step.ts";

export const treesPath: Path<"trees"> = {
  id: "trees",
  title: "Tree sequence",
  about: "Walk along a genome through its trees, and plot a statistic in windows",
  example: "A Wright-Fisher simulation of 1 Mb in three small populations, with a little migration.",
  slots: { trees: { label: "Tree sequence", hint: ".trees or .tsz, as from tskit, msprime, SLiM or tsinfer" } },
  views: [
    {
      needs: ["trees"],
      render({ trees: [file] }, runner) {
        const step = new Step<typeof jobs>(runner, "Summary");
        step.start(async (run) => {
          const summary = await run("Reading", "summarise", file);
          const figures = facts({
            "Sequence length": formatCount(summary.sequenceLength),
            Trees: formatCount(summary.numTrees),
            "Sample nodes": formatCount(summary.numSamples),
            Populations: formatCount(summary.numPopulations),
            Nodes: formatCount(summary.numNodes),
            Edges: formatCount(summary.numEdges),
            Sites: formatCount(summary.numSites),
            Mutations: formatCount(summary.numMutations),
            "Time units": summary.timeUnits,
          });
          if (summary.numSamples === 0) return [figures, note("Without samples there is nothing to draw.")];
          const statistic = statisticStep(file, summary, runner, (position) => tree.goTo(position));
          const tree = treeStep(file, summary, runner, statistic.mark);
          return [figures, tree.element, statistic.element];
        });
        return [step.element];
      },
    },
  ],
};
