import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { metadataTextAt } from "@haplokit/tables/internal/metadata";
import type { TreeSequence } from "@haplokit/trees";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import type { OutputFlags } from "../../output.ts";
import { idsArgument, integerArgument } from "../../program.ts";
import { NOT_MISSING_HELP } from "./alignment-options.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { labelsFrom } from "./labels.ts";

const TRANSFORMS = {
  round: undefined,
  "plus-one": (position: number) => Math.floor(position) + 1,
  legacy: "legacy",
} as const;

interface Flags extends OutputFlags {
  ploidy?: number;
  contigId: string;
  individuals?: number[];
  labels?: string;
  positions: keyof typeof TRANSFORMS;
  allowPositionZero?: boolean;
  isolatedAsMissing: boolean;
}

/** Without individuals, a column takes the label of its first sample. One that lacks the key keeps its usual name. */
function columnNames(ts: TreeSequence, key: string, ploidy = 1): (id: number) => string {
  if (ts.numIndividuals === 0) {
    const [labels, samples] = [labelsFrom(ts, key), ts.samples()];
    return (id) => String(labels?.get(samples[id * ploidy]));
  }
  const { individuals } = ts.tables;
  const names = Array.from({ length: individuals.numRows }, (_, id) =>
    metadataTextAt(individuals.metadataObject(id), key),
  );
  if (names.some((name) => name !== undefined)) return (id) => names[id] ?? `tsk_${id}`;
  throw new HaplokitError("HAPLOKIT_NO_SUCH_KEY", `no individual has the metadata key ${quote(key)}`, {
    hint: "See the keys with haplokit trees individuals --decode.",
  });
}

export function defineVcf(program: Command, context: Context): void {
  fileCommand(
    program,
    "vcf",
    "write the genotypes as VCF",
    "chr22.trees --contig-id chr22 --positions plus-one -o chr22.vcf",
  )
    .option("-P, --ploidy <n>", "samples a column, where there are no individuals (default: 1)", integerArgument)
    .option("-c, --contig-id <name>", "the chromosome", "1")
    .option("--individuals <ids>", "only these, as in 0-9,15", idsArgument)
    .option("--labels <key>", "name columns with this key of the individuals' metadata, or without those the nodes'")
    .addOption(
      new Option("--positions <rule>", "round as tskit does, count from 1, or keep sites apart as early tskit did")
        .choices(Object.keys(TRANSFORMS))
        .default("round"),
    )
    .option("-0, --allow-position-zero", "write a site at position 0, which VCF does not have")
    .option("--no-isolated-as-missing", NOT_MISSING_HELP)
    .action((file: string, flags: Flags) =>
      withTreeSequence([file], flags, context, (ts, sink, task) => {
        const { ploidy, contigId, individuals, allowPositionZero, isolatedAsMissing } = flags;
        return ts.writeVcf(sink, {
          ...task,
          ploidy,
          contigId,
          individuals,
          allowPositionZero,
          isolatedAsMissing,
          positionTransform: TRANSFORMS[flags.positions],
          individualNames: flags.labels === undefined ? undefined : columnNames(ts, flags.labels, ploidy),
        });
      }),
    );
}
