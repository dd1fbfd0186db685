import { invalidOption, quote } from "@haplokit/core/internal";
import { compressionOfName } from "@haplokit/io/internal/files";
import type { Outputs } from "@haplokit/io/node";
import { formatOfName } from "@haplokit/reads/internal/formats";
import type { Demultiplexer, Destination, ReadsOutput, TrimOutputs } from "../sinks/outputs.ts";

/** For pairs, two paths take a mate each, and one takes them interleaved. */
export type ReadsPath = string | readonly [string, string];

/** A name's ending picks the format and the compression, and `-` is standard output. */
export interface OutputPaths {
  /** `{name}`, or `{name1}` and `{name2}`, in it give each adapter a file of its own, and the rest `unknown`. */
  output?: ReadsPath;
  tooShortOutput?: ReadsPath;
  tooLongOutput?: ReadsPath;
  untrimmedOutput?: ReadsPath;
  infoFile?: string;
  infoFilePaired?: string;
  restFile?: string;
  wildcardFile?: string;
  /** Writes FASTA, whatever the input, if `output` is standard output and the reads are single. */
  fasta?: boolean;
  /** 1 by default. */
  compressionLevel?: number;
}

export async function openOutputs(paths: OutputPaths, paired: boolean, files: Outputs): Promise<TrimOutputs> {
  const open = async (path: string): Promise<Destination> => ({
    // The threads that trim also compress.
    sink: await files.open(path, { compression: false }),
    compression: compressionOfName(path),
    level: paths.compressionLevel,
  });
  const openOne = async (path: string): Promise<Destination> => ({
    ...(await open(path)),
    format: path === "-" && paths.output === "-" && paths.fasta && !paired ? "fasta" : formatOfName(path),
  });
  const openReads = async (path: ReadsPath): Promise<ReadsOutput> =>
    typeof path === "string" ? openOne(path) : Promise.all([openOne(path[0]), openOne(path[1])]);
  const ifGiven = <Path, Opened>(path: Path | undefined, opener: (path: Path) => Opened) =>
    path === undefined ? undefined : opener(path);

  const demultiplex = ifGiven(paths.output, (template) => demultiplexer(template, openReads));
  return {
    demultiplex,
    output: demultiplex ? undefined : await ifGiven(paths.output, openReads),
    tooShort: await ifGiven(paths.tooShortOutput, openReads),
    tooLong: await ifGiven(paths.tooLongOutput, openReads),
    untrimmed: await ifGiven(paths.untrimmedOutput, openReads),
    info: await ifGiven(paths.infoFile, open),
    info2: await ifGiven(paths.infoFilePaired, open),
    rest: await ifGiven(paths.restFile, open),
    wildcard: await ifGiven(paths.wildcardFile, open),
  };
}

const PLACEHOLDER = /\{name[12]?\}/g;

function demultiplexer(
  template: ReadsPath,
  open: (path: ReadsPath) => Promise<ReadsOutput>,
): Demultiplexer | undefined {
  const used = [template].flat().map((path) => [...new Set(path.match(PLACEHOLDER))].sort().join(""));
  if (used.every((placeholders) => placeholders === "")) return undefined;
  if (new Set(used).size > 1 || !["{name}", "{name1}{name2}"].includes(used[0])) {
    throw invalidOption("to demultiplex, each output's name needs {name}, or each needs both {name1} and {name2}");
  }
  return {
    byBothMates: used[0] !== "{name}",
    open(name1 = "unknown", name2 = "unknown") {
      // The names may come from someone else's FASTA file.
      const escaping = [name1, name2].find((name) => /^[\\/]|(^|[\\/])\.\.([\\/]|$)/.test(name));
      if (escaping) throw invalidOption(`the adapter name ${quote(escaping)} would lead out of the outputs' folder`);
      const fill = (path: string) =>
        path.replace(PLACEHOLDER, (placeholder) => (placeholder === "{name2}" ? name2 : name1));
      return open(typeof template === "string" ? fill(template) : [fill(template[0]), fill(template[1])]);
    },
  };
}
