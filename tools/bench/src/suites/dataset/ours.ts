import { crc32 } from "node:zlib";
import { openDataset } from "@haplokit/dataset/node";

const [job, store] = process.argv.slice(2);
const started = performance.now();
const dataset = await openDataset(store);
let answer = 0;
if (job === "alignments") for await (const { sequence } of dataset.alignments()) answer = crc32(sequence, answer);
else for await (const { genotypes } of dataset.variants()) answer = crc32(genotypes, answer);
const seconds = (performance.now() - started) / 1000;
console.log(JSON.stringify({ seconds, answer }));
