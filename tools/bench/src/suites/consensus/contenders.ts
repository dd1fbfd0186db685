import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { formatPrimerBed } from "@haplokit/consensus/internal/simulate";
import type { SchemeSet } from "@haplokit/consensus/node";
import { HAPLOKIT, measureProcess, ONE_CORE } from "../../measure.ts";
import type { Measurement } from "../../suite.ts";
import type { Sample } from "./samples.ts";

/** Makes one sample's consensus in an empty folder. */
export interface Contender {
  command(sample: Sample, folder: string): string[];
  consensusFile: string;
}

function viridianFlags({ tech, reads }: Sample): string[] {
  const files = reads.length === 1 ? ["--reads", reads[0]] : ["--reads1", reads[0], "--reads2", reads[1]];
  return ["--tech", tech, ...files, "--outdir", "out"];
}

export const haplokit = (schemeDir: string): Contender => ({
  command: (sample) => [...HAPLOKIT, "consensus", "--scheme-dir", schemeDir, ...viridianFlags(sample)],
  consensusFile: "out/consensus.fa.gz",
});

export const viridian = (program: string): Contender => ({
  command: (sample) => [program, "run_one_sample", ...viridianFlags(sample)],
  consensusFile: "out/consensus.fa.gz",
});

const IVAR_SCRIPT = `set -eo pipefail
minimap2=$1 samtools=$2 ivar=$3 preset=$4 quality=$5; shift 5
"$minimap2" -t 1 -a -x "$preset" ref.fa "$@" | "$samtools" sort -o mapped.bam
"$samtools" index mapped.bam
"$ivar" trim -e -q "$quality" -m 30 -i mapped.bam -b primers.bed -p trimmed
"$samtools" sort -o sorted.bam trimmed.bam
"$samtools" mpileup -aa -A -B -d 0 -Q 0 sorted.bam | "$ivar" consensus -q "$quality" -m 20 -n N -p consensus`;

/** minimap2, samtools and iVar, told the true primers. */
export const ivar = (programs: string[], { reference, schemes }: SchemeSet): Contender => ({
  command(sample, folder) {
    const scheme = schemes.find(({ name }) => name === sample.scheme);
    if (!scheme) throw new Error(`there is no scheme ${sample.scheme}`);
    writeFileSync(path.join(folder, "ref.fa"), `>${reference.name}\n${reference.sequence}\n`);
    writeFileSync(path.join(folder, "primers.bed"), formatPrimerBed(scheme, reference).replace(/\t[^\t]*\n/g, "\n"));
    const settings = sample.tech === "ont" ? ["map-ont", "0"] : ["sr", "20"];
    return ["bash", "-c", IVAR_SCRIPT, "ivar", ...programs, ...settings, ...sample.reads];
  },
  consensusFile: "consensus.fa",
});

/** The CPU seconds of all the samples as whole processes on one core. Each consensus goes into `results`. */
export async function runAll(
  contender: Contender,
  samples: Sample[],
  folder: string,
  results: string[],
): Promise<Measurement> {
  const total = { seconds: 0, peakMb: 0 };
  for (const [index, sample] of samples.entries()) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    const timed = [...ONE_CORE, "bash", "-c", '"$@" >&2 && times', "timed", ...contender.command(sample, folder)];
    const { stdout, peakMb = 0 } = await measureProcess(timed, folder);
    for (const [, minutes, seconds] of stdout.matchAll(/(\d+)m([\d.,]+)s/g)) {
      total.seconds += 60 * Number(minutes) + Number(seconds.replace(",", "."));
    }
    total.peakMb = Math.max(total.peakMb, peakMb);
    const stored = readFileSync(path.join(folder, contender.consensusFile));
    results[index] = String(contender.consensusFile.endsWith(".gz") ? gunzipSync(stored) : stored).replace(
      /^>.*|\s/g,
      "",
    );
  }
  return { seconds: total.seconds, peakMb: total.peakMb || undefined };
}
