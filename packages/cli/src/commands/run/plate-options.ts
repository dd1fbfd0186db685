import { loadSchemes } from "@haplokit/consensus/node";
import { invalidOption } from "@haplokit/core/internal";
import { fileSource } from "@haplokit/io/node";
import type { PlateSample } from "@haplokit/pipeline";
import type { PlateOptions } from "@haplokit/pipeline/node";
import { readPanel } from "@haplokit/spikein";
import { expandAdapterFiles } from "@haplokit/trim/internal/node";
import type { Context } from "../../context.ts";
import { checkedInputs } from "../../output.ts";
import { limitsOf, schemeInputsOf, schemeOptionsOf } from "../consensus/scheme-flags.ts";
import { checkLineageFlags, lineageFiles, lineagesOf } from "../report/lineages.ts";
import { thresholdsOf } from "../report/thresholds.ts";
import type { Flags } from "./flags.ts";

/** The files that the flags name. */
export function inputsOf(flags: Flags, sheet: string): string[] {
  const schemeFiles = [...schemeInputsOf(flags), flags.schemeDir];
  const panelFiles = [flags.spikeinReference, flags.spikeinBasechange, flags.spikeinNorm];
  return checkedInputs(sheet, flags.thresholds, ...schemeFiles, ...panelFiles, ...lineageFiles(flags));
}

/** Reads every file that the flags name, so that a fault in one shows before any sample is processed. */
export async function plateOptionsOf(
  flags: Flags,
  samples: PlateSample[],
  inputs: string[],
  context: Context,
): Promise<PlateOptions> {
  checkLineageFlags(flags);
  const { outdir, threads, keepReads, keepBam, qualityCutoff, minimumLength, title } = flags;
  const gather = flags.only === undefined;
  const dated = samples.map(({ name, date }) => ({ sample: name, date }));
  const adapterFiles: string[] = [];
  const adapters = await expandAdapterFiles(flags.adapter, adapterFiles, context.task);
  const adapters2 = await expandAdapterFiles(flags.adapter2, adapterFiles, context.task);
  return {
    ...context.task,
    inputs: checkedInputs(...inputs, ...adapterFiles),
    outdir,
    threads,
    gather,
    keepReads,
    title,
    thresholds: await thresholdsOf(flags),
    trim: flags.trim && { adapters, adapters2, qualityCutoff, minimumLength },
    spikein: await spikeinOf(flags, context),
    consensus: {
      ...(await loadSchemes({ ...context.reading, ...schemeOptionsOf(flags) })),
      ...limitsOf(flags),
      keepBam,
    },
    lineages: gather ? await lineagesOf(flags, dated, context) : undefined,
  };
}

async function spikeinOf(flags: Flags, context: Context): Promise<PlateOptions["spikein"]> {
  const { spikeinReference, spikeinIs: IS, spikeinCc: CC, spikeinBasechange, spikeinNorm } = flags;
  if ((spikeinReference ?? IS ?? CC ?? spikeinBasechange ?? spikeinNorm) === undefined) return undefined;
  if (spikeinReference === undefined || IS === undefined || CC === undefined) {
    throw invalidOption("the spike-in QC needs --spikein-reference, --spikein-is and --spikein-cc");
  }
  const [baseChanges, normalization] = [spikeinBasechange, spikeinNorm].map((file) =>
    file ? fileSource(file) : undefined,
  );
  const panel = await readPanel(
    { reference: fileSource(spikeinReference), baseChanges, normalization },
    context.reading,
  );
  return { panel, IS, CC };
}
