import { fetchBuiltInData } from "@haplokit/consensus/node";
import { invalidOption } from "@haplokit/core/internal";
import { loadSarsCov2 } from "@haplokit/nomenclature/node";
import type { Context } from "../context.ts";
import { examples, listArgument, runProgram } from "../program.ts";
import { jsonText } from "../summary-text.ts";

interface Flags {
  species?: string[];
  outdir?: string;
  schemeDir?: string;
  aliasKey?: boolean;
  json?: boolean;
}

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("data", argv, context, (program) =>
    program
      .description("Manage the outside data that commands download on first use.")
      .addHelpText("after", examples("haplokit data fetch"))
      .command("fetch")
      .description("download the built-in primer schemes and references, so that later runs need no connection")
      .option("--species <names>", "sars-cov-2, mpox or both, with commas (default: both)", listArgument)
      .option("-o, --outdir <folder>", "also copy them to this folder, for --scheme-dir on another machine")
      .option("--scheme-dir <folder>", "take them from such a folder instead of downloading")
      .option("--alias-key", "also cache Pango's alias key for haplokit lineage (it is licensed CC BY-NC)")
      .option("--json", "print the files as JSON")
      .addHelpText("after", examples("haplokit data fetch", "haplokit data fetch --species mpox --outdir schemes"))
      .action(async ({ species, outdir, schemeDir, aliasKey, json }: Flags) => {
        if (species?.length === 0) throw invalidOption("--species needs a name");
        if (schemeDir !== undefined && outdir === undefined) throw invalidOption("--scheme-dir needs --outdir");
        const files = await fetchBuiltInData({ ...context.task, species, schemeDir, outdir });
        const key = aliasKey ? (await loadSarsCov2(context.task)).origin?.name : undefined;
        const lines = [...files.map(({ name, path }) => `${name}\t${path}\n`), key ? `alias_key.json\t${key}\n` : ""];
        await context.print(json ? jsonText({ files, aliasKey: key }) : lines);
      }),
  );
}
