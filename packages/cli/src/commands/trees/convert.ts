import type { TaskOptions } from "@haplokit/core";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import { peek } from "@haplokit/core/internal/bytes";
import type { Sink, Source } from "@haplokit/io";
import { openToKeep } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";
import { type ImportOptions, labelsFromMetadata, readNewick, TreeSequence } from "@haplokit/trees";
import { type Command, Option } from "commander";
import type { Context } from "../../context.ts";
import { aboutFile } from "../../file-errors.ts";
import { addOutputOption, refuseTerminal, suffixOf, withOutput } from "../../output.ts";
import { examples, integerArgument, numberArgument } from "../../program.ts";
import { encodingOption } from "../../table-flags.ts";

type Writer = (ts: TreeSequence, sink: Sink, task: TaskOptions) => Promise<void>;

const FORMATS: Record<string, { suffixes: string[]; write: Writer }> = {
  trees: { suffixes: ["trees", "ts"], write: (ts, sink) => ts.dump(sink) },
  tsz: { suffixes: ["tsz"], write: (ts, sink, task) => ts.dump(sink, { ...task, format: "tsz" }) },
  newick: {
    suffixes: ["nwk", "newick", "tre", "tree", "treefile"],
    write: (ts, sink, task) => ts.writeNewick(sink, { ...task, nodeLabels: labelsFromMetadata(ts, "name") }),
  },
  nexus: {
    suffixes: ["nex", "nexus", "nxs"],
    write: (ts, sink, task) =>
      ts.writeNexus(sink, {
        ...task,
        nodeLabels: labelsFromMetadata(ts, "name"),
        includeAlignments: false,
        skipEmptyTrees: true,
      }),
  },
};

type Importing = ImportOptions & { encoding?: string };

interface Flags extends Importing {
  output: string;
  to?: string;
}

/** Kastore and HDF5 start with this byte, and a zip archive with these four. */
const isBinary = (bytes: Uint8Array): boolean => bytes[0] === 0x89 || bytes.join() === "80,75,3,4";

async function read(file: string, importing: Importing, { task }: Context): Promise<TreeSequence> {
  const opened = await openToKeep(fileSource(file), task);
  try {
    const { head, reader } = await peek(opened, 4);
    const size = opened.compression ? undefined : opened.size;
    const source: Source = {
      name: opened.name,
      open: async () => ({ read: reader.read, close: async () => {}, size }),
    };
    const options = { onWarning: task.onWarning };
    if (!isBinary(head)) return await readNewick(source, { ...options, ...importing });
    const [given] = Object.keys(importing);
    if (given) throw invalidOption(wording`${option(given)} is only for Newick and Nexus input`);
    return await TreeSequence.load(source, options);
  } finally {
    await opened.close();
  }
}

export function defineConvert(program: Command, context: Context): void {
  addOutputOption(program.command("convert"))
    .description("convert between .trees, .tsz, Newick and Nexus")
    .argument("<file>", "in any of those formats; - is standard input")
    .addOption(
      new Option("--to <format>", "the format to write (default: by the output's name)").choices(Object.keys(FORMATS)),
    )
    .option("--index <n>", "import only this tree, from 0", integerArgument)
    .option("--sequence-length <length>", "that the imported trees share (default: 1 each)", numberArgument)
    .option("--min-branch-length <length>", "lengthen shorter and negative branches to this", numberArgument)
    .option("--time-tolerance <time>", "imported times that differ by no more are the same", numberArgument)
    .addOption(encodingOption())
    .addHelpText(
      "after",
      examples(
        "haplokit trees convert chr22.trees -o chr22.tsz",
        "haplokit trees convert species.nwk -o species.trees",
      ),
    )
    .action(async (file: string, { output, to, ...importing }: Flags) => {
      const format = to ?? Object.keys(FORMATS).find((name) => FORMATS[name].suffixes.includes(suffixOf(output)));
      if (!format)
        throw invalidOption(
          "the output's name does not say its format",
          "End it in .trees, .tsz, .nwk or .nex, or use --to.",
        );
      if (format === "trees" || format === "tsz") refuseTerminal({ output });
      await withOutput({ output }, [file], async (sink) =>
        FORMATS[format].write(await read(file, importing, context), sink, context.task),
      ).catch((error) => {
        throw aboutFile(error, file);
      });
    });
}
