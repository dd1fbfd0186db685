import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";

export type ReadFormat = "fastq" | "fasta";

export interface ReadRecord {
  /** The whole header line, without its `@` or `>`. */
  name: string;
  sequence: string;
  /** Left out for FASTA. */
  qualities?: string;
}

/** The format that a file name asks for, such as FASTA for `contigs.fa.gz`. */
export function formatOfName(name: string): ReadFormat | undefined {
  const plain = withoutCompressionSuffix(name).toLowerCase();
  if (/\.(fasta|fa|fna|csfasta|csfa)$/.test(plain)) return "fasta";
  return /(\.fastq|\.fq|_sequence\.txt)$/.test(plain) ? "fastq" : undefined;
}

/** One record as FASTQ, or as FASTA if it has no qualities. */
export function formatRecord({ name, sequence, qualities }: ReadRecord): string {
  if (/[\r\n]/.test(name + sequence + (qualities ?? "")) || (qualities ?? sequence).length !== sequence.length) {
    const reason = `the read ${quote(name)} has a line break, or not as many qualities as bases`;
    throw new HaplokitError("HAPLOKIT_BAD_RECORD", reason);
  }
  return qualities === undefined ? `>${name}\n${sequence}\n` : `@${name}\n${sequence}\n+\n${qualities}\n`;
}
