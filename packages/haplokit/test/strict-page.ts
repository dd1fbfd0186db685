// Runs in a browser: everything that compresses is written, and read back.
import { compress, decompress } from "../src/codecs.ts";
import { decodeAlleles } from "../src/core.ts";
import { Dataset, writeDataset } from "../src/dataset.ts";
import { MemorySink } from "../src/io.ts";
import { TableCollection } from "../src/tables.ts";

async function roundTrips() {
  const [vcz, tsz] = [new MemorySink(), new MemorySink()];
  const alignments = [{ id: "a", sequence: "ACGT-N" }];
  await writeDataset(vcz, { reference: { id: "toy", length: 6 }, alignments });
  const tables = new TableCollection(10);
  tables.nodes.setColumns({ time: new Float64Array(5000).fill(3) });
  await tables.dump(tsz, { format: "tsz" });
  const sizes = [];
  for (const format of ["gzip", "bzip2", "xz", "zstd"]) {
    sizes.push((await decompress(await compress(new Uint8Array(99), format))).length);
  }
  return {
    sequence: decodeAlleles(await (await Dataset.open(vcz.bytes())).alignment("a")),
    hasSameTables: (await TableCollection.load(tsz.bytes())).equals(tables),
    sizes,
  };
}

// This runs as the page's own script, since the policy does not bind what the test injects.
function mayEvaluate() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

globalThis.outcome = roundTrips().then((results) => ({ ...results, mayEvaluate: mayEvaluate() }));
