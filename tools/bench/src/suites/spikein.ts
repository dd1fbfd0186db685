// SNAQ-Vsoft needs Docker, so the peer is its first step alone: bwa mem, with its index already made.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, createReadStream, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { gzipSync } from "node:zlib";
import { median } from "@haplokit/core/internal/collections";
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import type { BenchContext, Suite } from "../suite.ts";
import { type SimulatedPanel, simulatePanel, simulateSample } from "./spikein/simulate.ts";

const COPIES = { load: 900, IS: 300, CC: 300 };
const JOBS = [
  { pairs: 11_800, target: 1, note: "; SNAQ-Vsoft as a whole takes 6.3" },
  { pairs: 118_000, target: 1, note: "" },
  { pairs: 472_000, target: 1, note: "" },
];
const READS = ["s_R1.fastq.gz", "s_R2.fastq.gz"];
const PAIRS_A_MEMBER = 10_000;

export const run: Suite = async function* (context) {
  const cwd = context.scratch;
  const panel = simulatePanel(1);
  writeFileSync(path.join(cwd, "kit.fasta"), panel.fasta);
  writeFileSync(path.join(cwd, "norm.txt"), panel.normalization);
  execFileSync(HAPLOKIT[0], [HAPLOKIT[1], "spikein", "-b", "kit.fasta"], { cwd });
  const bwa = indexWithBwa(context);
  const keys = `input=${READS} output=out rg=kit.fasta bc=amplicon-basechange.txt norm=norm.txt IS=${COPIES.IS} CC=${COPIES.CC}`;

  for (const { pairs, target, note } of JOBS) {
    const key = `pairs${pairs}`;
    if (!context.wants(key)) continue;
    writeReads(panel, Math.round(pairs * context.scale), cwd);
    const cpuSeconds: number[] = [];
    let row: Record<string, number> = {};
    const ours = async () => {
      const before = childrenCpuSeconds();
      const { stdout, ...measured } = await measureProcess([...HAPLOKIT, "spikein", ...keys.split(" "), "--json"], cwd);
      cpuSeconds.push(childrenCpuSeconds() - before);
      [{ row }] = JSON.parse(stdout);
      return measured;
    };
    const peer = bwa ? () => measureProcess([bwa, "mem", "-o", "bwa.sam", "kit.fasta", ...READS], cwd) : undefined;
    const measured = await inTurn(context.runs, ours, peer);
    if (bwa) await checkAgreement(row, path.join(cwd, "bwa.sam"));
    const load = `load ${row.Viral_Load.toFixed(0)} of ${COPIES.load}`;
    yield { key, target, ...measured, note: `${load}; ${median(cpuSeconds).toFixed(2)} CPU seconds${note}` };
  }
};

/** bwa has no option that prints its version and succeeds, but indexing does both. */
function indexWithBwa({ scratch, reportVersion }: BenchContext): string | undefined {
  const bwa = process.env.BWA || "bwa";
  const { status, stderr } = spawnSync(bwa, ["index", "kit.fasta"], { cwd: scratch, encoding: "utf8" });
  reportVersion("bwa", status === 0 ? /Version: (\S+)/.exec(stderr)?.[1] : undefined);
  if (status !== 0) console.error(`bwa is missing: ${bwa} does not run it. Set BWA or put it on PATH.`);
  return status === 0 ? bwa : undefined;
}

function writeReads(panel: SimulatedPanel, pairs: number, folder: string): void {
  for (const file of READS) writeFileSync(path.join(folder, file), "");
  const sample = simulateSample(panel, { seed: 2, pairs, ...COPIES });
  for (let done = 0; done < pairs; done += PAIRS_A_MEMBER) {
    const member = Array.from({ length: PAIRS_A_MEMBER }, () => sample.next().value);
    READS.forEach((file, mate) => {
      appendFileSync(path.join(folder, file), gzipSync(member.map((pair) => pair?.[mate]).join("")));
    });
  }
}

/** The user and system time of the children that have ended, from Linux's /proc, in its hundredths of a second. */
function childrenCpuSeconds(): number {
  if (!existsSync("/proc/self/stat")) return Number.NaN;
  const fields = readFileSync("/proc/self/stat", "utf8")
    .replace(/^.*\) /, "")
    .split(" ");
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

async function checkAgreement(row: Record<string, number>, sam: string): Promise<void> {
  let theirs = 0;
  for await (const line of createInterface({ input: createReadStream(sam) })) {
    if (/^r\S+\t\d+\t\S+-SNAQ-NT\t/.test(line)) theirs++;
  }
  const ours = Object.entries(row).reduce(
    (sum, [column, reads]) => (/^(NR|NX|NBA)\d/.test(column) ? sum + reads : sum),
    0,
  );
  if (Math.abs(ours - theirs) > 0.02 * theirs)
    throw new Error(`haplokit has ${ours} native reads where bwa has ${theirs}`);
}
