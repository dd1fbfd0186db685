import { Random } from "@haplokit/core";
import { ByteBuilder } from "@haplokit/core/internal/bytes";

const READ_LENGTH = 150;
const BASES = Buffer.from("ACGT");
const BINNED_QUALITIES = Buffer.from(`${"F".repeat(42)}::,`);

/** FASTQ with random bases and a NovaSeq's names and qualities. */
export function madeUpReads(count: number): Uint8Array {
  const random = new Random(1);
  const out = new ByteBuilder();
  const putLetters = (alphabet: Uint8Array) => {
    for (let i = 0; i < READ_LENGTH; i++) out.byte(alphabet[random.below(alphabet.length)]);
  };
  for (let read = 0; read < count; read++) {
    out.text(`@A00001:1:HXXXXXXXX:1:1101:${1000 + random.below(30_000)}:${1000 + (read >> 6)} 1:N:0:ATCACG\n`);
    putLetters(BASES);
    out.text("\n+\n");
    putLetters(BINNED_QUALITIES);
    out.text("\n");
  }
  return out.view();
}
