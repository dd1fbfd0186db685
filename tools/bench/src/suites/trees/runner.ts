// Runs one job of ours for each line on standard input, and reports as peer.py does.
import { createInterface } from "node:readline";
import { JOBS } from "./jobs.ts";
import { ownStatus } from "./peak-memory.ts";
import { TOPOLOGY_JOBS } from "./topology-jobs.ts";

const [key, file, shuffled] = process.argv.slice(2);
const job = TOPOLOGY_JOBS[key] ?? JOBS[key as keyof typeof JOBS];

for await (const request of createInterface({ input: process.stdin })) {
  const input = await job.prepare({ file, shuffled });
  const cpuBefore = process.cpuUsage();
  const started = performance.now();
  const result = await job.run(input);
  const seconds = (performance.now() - started) / 1000;
  const { user, system } = process.cpuUsage(cpuBefore);
  const report = { seconds, cpuSeconds: (user + system) / 1e6, status: ownStatus() };
  console.log(JSON.stringify({ ...report, answer: request === "answer" ? job.answer(result) : undefined }));
}
