import type { Input, TextOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { readTextFasta } from "@haplokit/reads/internal/formats";
import { checkOptions } from "../option-keys.ts";
import type { AdapterSpec, AdapterType } from "../options.ts";
import { checkAdapterCount } from "./limits.ts";

export interface AdapterFileOptions extends TextOptions {
  type: AdapterType;
  /** Anchors every adapter at the read's start or end. */
  anchor?: "^" | "$";
  /** As {@link AdapterSpec.parameters}. */
  parameters?: string;
}

/** The adapters of a FASTA file, named by the first word of their headers. Each may use the whole adapter notation. */
export async function adaptersFromFasta(input: Input, options: AdapterFileOptions): Promise<AdapterSpec[]> {
  const { type, anchor, parameters, name: file = inputName(input) } = checkOptions("adaptersFromFasta", options);
  const adapters: AdapterSpec[] = [];
  for await (const { name, sequence, line } of readTextFasta(input, options)) {
    const anchored = anchor === "$" ? anchorEnd(sequence) : (anchor ?? "") + sequence;
    adapters.push({ type, name: name || undefined, parameters, sequence: anchored, place: { file, line } });
    checkAdapterCount(adapters.length, { file });
  }
  if (adapters.length === 0) options.onWarning?.(`${file} holds no adapters`);
  return adapters;
}

/** The `$` belongs after the last part's bases, before its parameters. */
function anchorEnd(sequence: string): string {
  const parameters = sequence.indexOf(";", sequence.lastIndexOf("..."));
  return parameters < 0 ? `${sequence}$` : `${sequence.slice(0, parameters)}$${sequence.slice(parameters)}`;
}
