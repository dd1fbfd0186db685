import { HaplokitError, VERSION } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import type { Contig } from "../reference.ts";

export interface HeaderOptions {
  /** Gives every record a read group, with this as its id and its sample. */
  sample?: string;
  commandLine?: string;
}

const CONTROL_CHARACTERS = /\p{Cc}/gu;

export function formatHeader(
  contigs: readonly Contig[],
  order: "unsorted" | "coordinate",
  { sample, commandLine }: HeaderOptions,
): string {
  if (sample === "" || sample?.match(CONTROL_CHARACTERS)) {
    throw invalidOption(`the sample name ${quote(sample)} is empty, or has a tab or another control character`);
  }
  const invalid = contigs.find(({ name }) => !/^[^\s\p{Cc}]+$/u.test(name));
  if (invalid) throw new HaplokitError("HAPLOKIT_REFERENCE_NAME", `SAM allows no contig named ${quote(invalid.name)}`);
  const command = commandLine ? `\tCL:${commandLine.replace(CONTROL_CHARACTERS, " ")}` : "";
  return [
    `@HD\tVN:1.6\tSO:${order}\n`,
    ...contigs.map(({ name, length }) => `@SQ\tSN:${name}\tLN:${length}\n`),
    sample ? `@RG\tID:${sample}\tSM:${sample}\n` : "",
    `@PG\tID:haplokit\tPN:haplokit\tVN:${VERSION}${command}\n`,
  ].join("");
}
