import path from "node:path";
import { fetchBuiltInData, fetchRegistrySchemes, listRegistrySchemes } from "@haplokit/consensus/node";
import { invalidOption, quote } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { loadSarsCov2 } from "@haplokit/nomenclature/node";
import { Option } from "commander";
import type { Context } from "../context.ts";
import { addOutputOption, withOutput } from "../output.ts";
import { examples, listArgument, runProgram } from "../program.ts";
import { jsonText } from "../summary-text.ts";

interface Flags {
  species?: string[];
  primers?: string[];
  outdir?: string;
  schemeDir?: string;
  aliasKey?: boolean;
  json?: boolean;
}

type ListFlags = Pick<Flags, "schemeDir" | "json"> & { output: string };

export function run(argv: string[], context: Context): Promise<void> {
  return runProgram("data", argv, context, (program) => {
    program
      .description("Manage the outside data that commands download on first use.")
      .addHelpText("after", examples("haplokit data fetch", "haplokit data schemes"));
    program
      .command("fetch")
      .description("download primer schemes and references, so that later runs need no connection")
      .option("--species <names>", "built-in ones: sars-cov-2, mpox or both, with commas (default: both)", listArgument)
      .addOption(
        new Option("--primers <schemes>", "the registry's instead: each as NAME/SIZE/VERSION, with commas")
          .argParser(listArgument)
          .conflicts("species"),
      )
      .option("-o, --outdir <folder>", "also copy them to this folder, for --scheme-dir on another machine")
      .option("--scheme-dir <folder>", "take them from such a folder instead of downloading")
      .option("--alias-key", "also cache Pango's alias key for haplokit lineage (it is licensed CC BY-NC)")
      .option("--json", "print the files as JSON")
      .addHelpText(
        "after",
        examples(
          "haplokit data fetch",
          "haplokit data fetch --species mpox --outdir schemes",
          "haplokit data fetch --primers artic-measles/400/v1.0.0 --outdir schemes",
        ),
      )
      .action((flags: Flags) => fetchData(flags, context));
    addOutputOption(program.command("schemes"))
      .description(
        "list the primer schemes of the registry quick-lab/primerschemes, which --primers takes, with their status and licence",
      )
      .argument("[word]", "list only those whose NAME/SIZE/VERSION holds this")
      .option("--scheme-dir <folder>", "read the index that haplokit data fetch --primers wrote there")
      .option("--json", "print them as JSON, with their authors, addresses and MD5s")
      .addHelpText("after", examples("haplokit data schemes", "haplokit data schemes mpox --json"))
      .action((word: string | undefined, flags: ListFlags) => listSchemes(word, flags, context));
  });
}

async function fetchData({ species, primers, outdir, schemeDir, aliasKey, json }: Flags, context: Context) {
  if (species?.length === 0) throw invalidOption("--species needs a name");
  if (schemeDir !== undefined && outdir === undefined) throw invalidOption("--scheme-dir needs --outdir");
  const options = { ...context.task, schemeDir, outdir };
  const files = await (primers
    ? fetchRegistrySchemes({ ...options, primers })
    : fetchBuiltInData({ ...options, species }));
  const key = aliasKey ? (await loadSarsCov2(context.task)).origin?.name : undefined;
  const lines = [...files.map((file) => `${file.name}\t${file.path}\n`), key ? `alias_key.json\t${key}\n` : ""];
  await context.print(json ? jsonText({ files, aliasKey: key }) : lines);
}

async function listSchemes(word: string | undefined, flags: ListFlags, context: Context) {
  const { schemeDir, json } = flags;
  const schemes = await listRegistrySchemes({ ...context.task, schemeDir, word });
  const width = schemes.reduce((max, { id }) => Math.max(max, id.length), 0);
  const rows = [{ id: "scheme", status: "status", license: "licence" }, ...schemes];
  const lines = rows.map(({ id, status, license }) => `${id.padEnd(width)}  ${status.padEnd(10)}  ${license}\n`);
  await withOutput(flags, [schemeDir && path.join(schemeDir, "index.json")], (sink) =>
    writeText(sink, json ? jsonText(schemes) : lines),
  );
  if (schemes.length === 0) context.note(`No scheme's name holds ${quote(word ?? "")}.\n`);
}
