// What browser.test.ts runs in a worker.
import { MemorySink } from "@haplokit/io";
import { analyzeGenomes, readCladeDataset, writeCladeTable } from "../src/index.ts";
import { simulateCladeDataset } from "../src/simulate.ts";

self.onmessage = async ({ data: copies }) => {
  const { files, nodes } = simulateCladeDataset(1);
  const dataset = await readCladeDataset(Object.entries(files).map(([name, text]) => new File([text], name)));
  const fasta = new Blob(nodes.map(({ name, sequence }) => `>${name}\n${sequence}\n`));

  const sink = new MemorySink();
  const genomes = analyzeGenomes(dataset, new Blob(Array(copies).fill(fasta)));
  await writeCladeTable(genomes, sink, { dataset, columns: ["seqName", "lineage"] });
  postMessage(sink.text());
};
