// Runs one job of ours for each line on standard input, and reports as peer.py does.
import { createInterface } from "node:readline";
import { JOBS } from "./jobs.ts";

const [key, file, shuffled] = process.argv.slice(2);
const job = JOBS[key as keyof typeof JOBS];

for await (const request of createInterface({ input: process.stdin })) {
  const input = await job.prepare({ file, shuffled });
  const started = performance.now();
  const result = await job.run(input);
  const seconds = (performance.now() - started) / 1000;
  const peakMb = (process.resourceUsage().maxRSS * 1024) / 1e6;
  console.log(JSON.stringify({ seconds, peakMb, answer: request === "answer" ? job.answer(result) : undefined }));
}
