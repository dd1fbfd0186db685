import { invalidOption, quote } from "@haplokit/core/internal";
import type { Action, AdapterSpec, AdapterType, PairFilter, QualityCutoff } from "@haplokit/trim";
import type { ReadsPath, TrimFilesOptions } from "@haplokit/trim/node";
import { FLAGS, type FlagKey, PAIRED } from "./flags.ts";
import { type Convert, decimal, type GivenFlags, integer } from "./given-flags.ts";

/** A cutadapt command line as the library's options. */
export function toOptions(given: GivenFlags, inputs: string[]): TrimFilesOptions {
  const pairedBy = given.all(...(Object.keys(PAIRED) as FlagKey[]))[0]?.name;
  const lengths = lengthLimits(pairedBy !== undefined);
  const [minimum, maximum] = [given.value("minimumLength", lengths), given.value("maximumLength", lengths)];
  const paths = (first: FlagKey, second: FlagKey) => readsPath(given, first, second, pairedBy !== undefined);
  const action = given.all("action", "noTrim", "maskAdapter").at(-1);
  return {
    input: input(inputs, pairedBy, given.has("interleaved")),
    threads: given.value("threads", integer),
    batchBytes: given.value("bufferSize", integer),

    adapters: adapters(given, "back", "front", "anywhere"),
    errorRate: given.value("errorRate", decimal),
    indels: !given.has("noIndels"),
    times: given.value("times", integer),
    overlap: given.value("overlap", integer),
    matchReadWildcards: given.has("matchReadWildcards"),
    matchAdapterWildcards: !given.has("noAdapterWildcards"),
    action:
      action?.key === "noTrim"
        ? "none"
        : action?.key === "maskAdapter"
          ? "mask"
          : (action?.value as Action | undefined),
    revcomp: given.has("revcomp"),
    index: !given.has("noIndex"),
    pairAdapters: given.has("pairAdapters"),

    cut: given.values("cut", integer),
    nextseqTrim: given.value("nextseqTrim", integer),
    qualityCutoff: given.value("qualityCutoff", cutoffs),
    qualityBase: given.value("qualityBase", integer),
    polyA: given.has("polyA"),
    length: given.value("length", integer),
    trimN: given.has("trimN"),
    lengthTag: given.text("lengthTag"),
    stripSuffix: given.values("stripSuffix", String),
    prefix: given.text("prefix"),
    suffix: given.text("suffix"),
    rename: given.text("rename"),
    zeroCap: given.has("zeroCap"),

    minimumLength: minimum?.[0] ?? undefined,
    maximumLength: maximum?.[0] ?? undefined,
    maxN: given.value("maxN", decimal),
    maxExpectedErrors: given.value("maxExpectedErrors", decimal),
    maxAverageErrorRate: given.value("maxAverageErrorRate", decimal),
    discardTrimmed: given.has("discardTrimmed"),
    discardUntrimmed: given.has("discardUntrimmed"),
    discardCasava: given.has("discardCasava"),
    pairFilter: given.text("pairFilter") as PairFilter | undefined,

    read2: {
      adapters: adapters(given, "back2", "front2", "anywhere2"),
      cut: given.values("cut2", integer),
      qualityCutoff: given.value("qualityCutoff2", cutoffs),
      length: given.value("length2", integer),
      minimumLength: minimum?.[1],
      maximumLength: maximum?.[1],
    },

    output: paths("output", "pairedOutput"),
    tooShortOutput: paths("tooShortOutput", "tooShortPairedOutput"),
    tooLongOutput: paths("tooLongOutput", "tooLongPairedOutput"),
    untrimmedOutput: paths("untrimmedOutput", "untrimmedPairedOutput"),
    infoFile: given.text("infoFile"),
    infoFilePaired: given.text("infoFilePaired"),
    restFile: given.text("restFile"),
    wildcardFile: given.text("wildcardFile"),
    fasta: given.has("fasta"),
    compressionLevel:
      given.all("compressionLevel", "fastCompression").at(-1)?.key === "fastCompression"
        ? 1
        : given.value("compressionLevel", integer),
    json: given.text("json"),
    gcContent: given.value("gcContent", decimal),
  };
}

function input(paths: string[], pairedBy: string | undefined, interleaved: boolean): TrimFilesOptions["input"] {
  const dashed = paths.find((path) => /^[\u2010-\u2015\u2212]/.test(path));
  if (dashed && paths.length > 1)
    throw invalidOption(`${quote(dashed)} starts with a typographic dash`, "Retype it with a plain hyphen.");
  if (paths.length === 0)
    throw invalidOption("no input file was given", "Use - for standard input, or see haplokit trim --help.");
  if (paths.length > 2) throw invalidOption(`expected one or two input files, not ${paths.map(quote).join(", ")}`);
  if (paths.length === 2 && pairedBy) return [paths[0], paths[1]];
  if (paths.length === 2)
    throw invalidOption("two input files are a pair, so R2 needs an output too", "Give -p, or --interleaved.");
  if (pairedBy && !interleaved)
    throw invalidOption(`${pairedBy} is for pairs, but there is one input file`, "Give a second, or --interleaved.");
  return interleaved ? { interleaved: paths[0] } : paths[0];
}

function readsPath(given: GivenFlags, firstKey: FlagKey, secondKey: FlagKey, paired: boolean): ReadsPath | undefined {
  const [first, second] = [given.text(firstKey), given.text(secondKey)];
  if (first !== undefined && second !== undefined) return [first, second];
  const only = first ?? (firstKey === "output" ? "-" : undefined);
  if (second === undefined && (only === undefined || !paired || given.has("interleaved"))) return only;
  const [firstName, secondName] = [firstKey, secondKey].map((key) => FLAGS[key].names.join("/"));
  throw invalidOption(
    `pairs need both ${firstName} and ${secondName}`,
    "With --interleaved, the first alone takes both mates.",
  );
}

function adapters(given: GivenFlags, ...keys: FlagKey[]): AdapterSpec[] | undefined {
  const specs = given
    .all(...keys)
    .map(({ key, value }) => ({ type: key.replace("2", "") as AdapterType, sequence: value }));
  return specs.length > 0 ? specs : undefined;
}

const cutoffs: Convert<QualityCutoff> = (text, name) => {
  const values = text.split(",").map((part) => integer(part, name));
  if (values.length > 2) throw invalidOption(`${name} takes one quality cutoff or two, not ${quote(text)}`);
  // Only a cutoff written as plain 0 turns the step off.
  return text === "0" ? 0 : [values.length === 2 ? values[0] : 0, values[values.length - 1]];
};

/** `5` is for both mates, and `5:` leaves the second without a limit. */
function lengthLimits(paired: boolean): Convert<(number | null)[]> {
  return (text, name) => {
    const parts = text.split(":");
    if (parts.length > (paired ? 2 : 1) || parts.every((part) => part === "")) {
      throw invalidOption(`${name} takes a length, or for pairs LEN:LEN2, not ${quote(text)}`);
    }
    return parts.map((part) => (part === "" ? null : integer(part, name)));
  };
}
