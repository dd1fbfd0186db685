import path from "node:path";
import { checkChoice, invalidOption, option, wording } from "@haplokit/core/internal";
import type { CladeDataset } from "../dataset/dataset.ts";
import type { Output } from "./chunk-analyzer.ts";

/** Where `runClades` writes. A name that ends in `.gz` or the like is compressed, and `-` is standard output. */
export interface OutputPaths {
  outputTsv?: string;
  outputCsv?: string;
  outputJson?: string;
  outputNdjson?: string;
  /** With several datasets this and the next three need `{dataset}`, which is replaced by each one's name. */
  outputFasta?: string;
  /** It needs `{cds}`, which is replaced by each CDS's name. */
  outputTranslations?: string;
  /** Auspice's JSON. */
  outputTree?: string;
  outputTreeNwk?: string;
  /** A folder for each of those that has no path of its own. */
  outputAll?: string;
  /** What the names in that folder start with. It is `nextclade` by default. */
  outputBasename?: string;
  /** The only kinds to write there: `tsv`, `csv`, `json`, `ndjson`, `fasta`, `translations`, `tree` and `tree-nwk`. */
  outputSelection?: readonly string[];
}

const KINDS = [
  { kind: "tsv", key: "outputTsv", suffix: ".tsv" },
  { kind: "csv", key: "outputCsv", suffix: ".csv" },
  { kind: "json", key: "outputJson", suffix: ".json" },
  { kind: "ndjson", key: "outputNdjson", suffix: ".ndjson" },
  { kind: "fasta", key: "outputFasta", suffix: ".aligned.fasta", isForEach: true },
  { kind: "translations", key: "outputTranslations", suffix: ".cds_translation.{cds}.fasta", isForEach: true },
  { kind: "tree", key: "outputTree", suffix: ".auspice.json", isForEach: true },
  { kind: "tree-nwk", key: "outputTreeNwk", suffix: ".nwk", isForEach: true },
] as const;

/** Refuses what can be refused before any dataset is read. */
export function checkOutputPaths(paths: OutputPaths, datasets: number): void {
  for (const kind of paths.outputSelection ?? []) {
    checkChoice(option("outputSelection"), kind, ["all", ...KINDS.map((each) => each.kind)]);
  }
  for (const key of ["outputBasename", "outputSelection"] as const) {
    if (paths[key] !== undefined && paths.outputAll === undefined)
      throw invalidOption(wording`${option(key)} needs ${option("outputAll")}`);
  }
  if (paths.outputAll === undefined && KINDS.every(({ key }) => paths[key] === undefined)) {
    throw invalidOption(
      "there is nothing to write",
      wording`Give ${option("outputTsv")}, ${option("outputAll")} or another output.`,
    );
  }
  if (paths.outputTranslations?.includes("{cds}") === false) {
    throw invalidOption(wording`${option("outputTranslations")} needs {cds} in it, since each CDS gets a file`);
  }
  const shared = KINDS.find((each) => "isForEach" in each && paths[each.key]?.includes("{dataset}") === false);
  if (shared && datasets > 1)
    throw invalidOption(wording`${option(shared.key)} needs {dataset} in it, since each dataset gets a file`);
  if (KINDS.filter(({ key }) => paths[key] === "-").length > 1)
    throw invalidOption("only one output can be standard output");
}

/** A dataset's names must not lead out of the folder. A CDS's stays as it is where it can, since pipelines look for it. */
const UNSAFE = { "{dataset}": /[^\p{L}\p{N}.+-]+|^\./gu, "{cds}": /[\p{C}/\\:*?"<>|]|^\./gu };

const filled = (template: string, slot: keyof typeof UNSAFE, name: string): string =>
  template.replaceAll(slot, () => name.replace(UNSAFE[slot], "_"));

export function planOutputs(paths: OutputPaths, datasets: readonly CladeDataset[]): Output[] {
  const { outputAll, outputBasename = "nextclade", outputSelection = ["all"] } = paths;
  return KINDS.flatMap((each): Output[] => {
    const { kind, key, suffix } = each;
    const isSelected = outputAll !== undefined && (outputSelection.includes("all") || outputSelection.includes(kind));
    const folder = "isForEach" in each && datasets.length > 1 ? "{dataset}" : "";
    const template = paths[key] ?? (isSelected ? path.join(outputAll, folder, outputBasename + suffix) : undefined);
    if (template === undefined) return [];
    if (!("isForEach" in each)) return [{ kind, path: template, dataset: 0 }];
    const isAskedFor = paths[key] !== undefined;
    if (isAskedFor && kind === "translations" && datasets.every(({ cdses }) => cdses.length === 0))
      throw invalidOption("there is no CDS to translate", wording`Give ${option("annotation")}.`);
    return datasets.flatMap(({ name, cdses, tree }, dataset): Output[] => {
      const own = filled(template, "{dataset}", name);
      if (kind === "translations")
        return cdses.map(({ name: cds }) => ({ kind, path: filled(own, "{cds}", cds), dataset, cds }));
      // A tree that is asked for by name is refused later, if no dataset has one.
      const isSkipped = kind !== "fasta" && !tree && (!isAskedFor || datasets.some((other) => other.tree));
      return isSkipped ? [] : [{ kind, path: own, dataset }];
    });
  });
}
