import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { NamedSequence } from "@haplokit/mapper";
import type { Reference } from "./stream-reference.ts";

/** An amplicon's contigs: the native template, the internal standard and perhaps a complexity control. */
export interface AmpliconContigs {
  /** As its contigs' names have it, such as `001`. */
  readonly number: string;
  readonly NT: NamedSequence;
  readonly IS: NamedSequence;
  readonly CC?: NamedSequence;
}

type Role = "NT" | "IS" | "CC";

const PANEL_CONTIG = /-SNAQ-(NT|IS|CC)$/;
export const AMPLICON_NUMBER = /^.*-Amp(\d+)(?:-|$)/;

export const isPanelContig = (name: string): boolean => PANEL_CONTIG.test(name);

export const invalidPanel = (reason: string, file: string, line?: number): HaplokitError =>
  new HaplokitError("HAPLOKIT_SPIKEIN_PANEL", reason, { file, line });

/** In order of number. */
export function ampliconsOf({ file, panel }: Reference): AmpliconContigs[] {
  if (panel.length === 0) {
    throw invalidPanel("there are no amplicons, which have names such as PANEL-Amp001-000-SNAQ-NT", file).at({
      hint: "Append the kit's FASTA file to the host's.",
    });
  }
  const byNumber = new Map<string, Partial<Record<Role, NamedSequence>>>();
  for (const contig of panel) {
    const name = quote(contig.name);
    const number = AMPLICON_NUMBER.exec(contig.name)?.[1];
    if (number === undefined) throw invalidPanel(`${name} has no amplicon number, such as -Amp001-`, file);
    if (!/^[ACGTUNRYSWKMBDHVX]+$/i.test(contig.sequence)) throw invalidPanel(`${name} must be made of bases`, file);
    const role = contig.name.slice(-2) as Role;
    const contigs = byNumber.get(number) ?? {};
    if (contigs[role]) throw invalidPanel(`amplicon ${number} has a second ${role} contig, ${name}`, file);
    byNumber.set(number, { ...contigs, [role]: contig });
  }
  return [...byNumber]
    .sort(([a], [b]) => Number(a) - Number(b))
    .map(([number, { NT, IS, CC }]) => {
      if (!NT || !IS) throw invalidPanel(`amplicon ${number} has no ${NT ? "IS" : "NT"} contig`, file);
      const odd = [IS, CC].find((contig) => contig && contig.sequence.length !== NT.sequence.length);
      if (odd) {
        const lengths = `${odd.sequence.length} bases, but ${quote(NT.name)} has ${NT.sequence.length}`;
        throw invalidPanel(`${quote(odd.name)} has ${lengths}`, file);
      }
      return { number, NT, IS, CC };
    });
}

/** A flank, eight placeholders and a flank. */
export const TAG_LENGTH = 10;

export function tagStartOf({ name, sequence }: NamedSequence, file: string): number {
  const runs = [...sequence.matchAll(/[a-z]+/g)].filter(([run]) => run.length === TAG_LENGTH);
  if (runs.length === 1) return runs[0].index;
  throw invalidPanel(
    `${quote(name)} needs one run of exactly ten lower-case bases for its tag, and has ${runs.length}`,
    file,
  );
}
