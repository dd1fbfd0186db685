import type { JobResult } from "./suite.ts";

/** Null marks a missing peer. */
export type Versions = Record<string, string | null>;

const ratioOf = ({ ours, peer }: JobResult): number | undefined => peer && peer.seconds / ours.seconds;

export function jsonReport(results: JobResult[], versions: Versions): string {
  const jobs = results.map((job) => [
    job.key,
    {
      ours: job.ours.seconds,
      peer: job.peer?.seconds ?? null,
      ratio: ratioOf(job) ?? null,
      target: job.target ?? null,
      oursPeakMb: job.ours.peakMb ?? null,
      peerPeakMb: job.peer?.peakMb ?? null,
      note: job.note,
    },
  ]);
  return JSON.stringify({ jobs: Object.fromEntries(jobs), versions }, null, 2);
}

export function tableReport(results: JobResult[], versions: Versions): string {
  const rows = [
    ["job", "ours (s)", "peer (s)", "ratio", "target", "ours (MB)", "peer (MB)", ""],
    ...results.map((job) => [
      job.key,
      job.ours.seconds.toPrecision(3),
      job.peer?.seconds.toPrecision(3) ?? "-",
      ratioOf(job)?.toFixed(2) ?? "-",
      job.target?.toString() ?? "-",
      job.ours.peakMb?.toFixed(0) ?? "-",
      job.peer?.peakMb?.toFixed(0) ?? "-",
      job.note ?? "",
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const isText = (column: number) => column === 0 || column === widths.length - 1;
  const lines = rows.map((row) =>
    row
      .map((cell, column) => (isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column])))
      .join("  ")
      .trimEnd(),
  );
  const programs = Object.entries(versions).map(([program, version]) => `${program}: ${version ?? "missing"}`);
  return [...lines, "", ...programs].join("\n");
}
