// Datasets of two made-up viruses, and genomes of the first.
import { simulateCladeDataset } from "@haplokit/clades/internal/simulate";
import { writeZip } from "@haplokit/codecs";
import { MemorySink } from "@haplokit/io";

async function zipOf(files: Record<string, string>): Promise<Uint8Array> {
  const sink = new MemorySink();
  await writeZip(
    Object.entries(files).map(([name, text]) => [name, new TextEncoder().encode(text)] as const),
    sink,
  );
  return sink.bytes();
}

export async function cladeFiles(): Promise<Record<string, string | Uint8Array>> {
  const { files, nodes } = simulateCladeDataset(1);
  return {
    "dataset.zip": await zipOf(files),
    "other-dataset.zip": await zipOf(simulateCladeDataset(2, { name: "other" }).files),
    "my-virus.fasta": files["reference.fasta"],
    "my-virus.gff3": files["genes.gff3"],
    "genomes.fasta": nodes.map(({ sequence }, i) => `>genome${i + 1}\n${sequence}\n`).join(""),
  };
}
