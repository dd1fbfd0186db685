import { HaplokitError } from "@haplokit/core";
import { type Input, readLines, type TextOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import type { AdapterSpec, AdapterType } from "../options.ts";

export interface AdapterFileOptions extends TextOptions {
  type: AdapterType;
  /** Anchors every adapter at the read's start or end. */
  anchor?: "^" | "$";
  /** As {@link AdapterSpec.parameters}. */
  parameters?: string;
}

/** The adapters of a FASTA file, named by the first word of their headers. Each may use the whole adapter notation. */
export async function adaptersFromFasta(input: Input, options: AdapterFileOptions): Promise<AdapterSpec[]> {
  const { type, anchor, parameters, name: file = inputName(input) } = options;
  // People type these files or export them from spreadsheets, so they are read as text and not as reads.
  const records: { name?: string; sequence: string }[] = [];
  for (const [index, text] of (await readLines(input, options)).entries()) {
    const line = text.trim();
    const last = records.at(-1);
    if (line === "" || line.startsWith("#")) continue;
    if (line.startsWith(">")) records.push({ name: line.slice(1).match(/\S+/)?.[0], sequence: "" });
    else if (last) last.sequence += line;
    else
      throw new HaplokitError("HAPLOKIT_FASTA_MALFORMED", "expected a FASTA header, which starts with >", {
        file,
        line: index + 1,
      });
  }
  if (records.length === 0) options.onWarning?.(`${file} holds no adapters`);
  return records.map(({ name, sequence }) => ({
    type,
    name,
    parameters,
    sequence: anchor === "$" ? anchorEnd(sequence) : (anchor ?? "") + sequence,
  }));
}

/** The `$` belongs after the last part's bases, before its parameters. */
function anchorEnd(sequence: string): string {
  const parameters = sequence.indexOf(";", sequence.lastIndexOf("..."));
  return parameters < 0 ? `${sequence}$` : `${sequence.slice(0, parameters)}$${sequence.slice(parameters)}`;
}
