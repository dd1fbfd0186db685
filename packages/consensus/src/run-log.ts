import { type TaskOptions, VERSION } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import type { ViridianLog, ViridianRunSummary } from "@haplokit/reports";

/** Viridian's names, which programs that read its logs look for. */
const STAGES = {
  start: "1/10 Start pipeline",
  schemes: "2/10 Process amplicon scheme files",
  map: "3/10 Map reads to reference",
  detect: "4/10 Detect amplicon scheme",
  sample: "5/10 Sample reads",
  build: "6/10 Initial consensus sequence",
  align: "7/10 Initial VCF and MSA of consensus/reference",
  mask: "8/10 QC using reads vs consensus sequence",
  check: "9/10 Final QC checks",
  tidy: "10/10 Tidy up final files and log",
};
export type Stage = keyof typeof STAGES;

export interface LogOptions extends TaskOptions {
  /** Called and awaited after each stage with the log so far, which the run goes on to change. */
  onStage?: (log: ViridianLog) => unknown;
  /** What the log says of how the run was started. Its `options` are added to the run's own. */
  invocation?: Partial<Pick<ViridianRunSummary, "command" | "options" | "cwd" | "hostname">>;
}

const timestamp = (): string => new Date().toISOString().replace(/\.\d+Z$/, "+00:00");

/** A log that is true at every moment, so that one from a killed run shows how far it came. */
export class RunLog {
  readonly data: ViridianLog;
  readonly #options: LogOptions;
  readonly #started = performance.now();
  #stageStarted = this.#started;

  constructor(settings: Record<string, unknown>, options: LogOptions) {
    const { command = "", cwd = "", hostname = "" } = options.invocation ?? {};
    this.#options = options;
    this.data = {
      run_summary: {
        last_stage_completed: "Start",
        command,
        options: { ...settings, ...options.invocation?.options },
        cwd,
        version: `haplokit ${VERSION}`,
        finished_running: false,
        start_time: timestamp(),
        end_time: null,
        hostname,
        result: "Unknown",
        errors: [],
        warnings: [],
      },
      stages_completed: [],
      amplicons: null,
      scheme_choice: null,
      self_qc: null,
    };
  }

  async complete(stage: Stage): Promise<void> {
    const now = performance.now();
    this.data.stages_completed.push(`${STAGES[stage]} (${((now - this.#stageStarted) / 1000).toFixed(1)}s)`);
    this.data.run_summary.last_stage_completed = STAGES[stage];
    this.#stageStarted = now;
    // The finished log follows the last stage at once.
    if (stage !== "tidy") await this.#options.onStage?.(this.data);
    throwIfAborted(this.#options.signal);
  }

  fail(stage: Stage, reasons: readonly string[]): void {
    this.data.run_summary.errors.push(...reasons, `Error during stage: ${STAGES[stage]}`);
  }

  warn(message: string): void {
    this.data.run_summary.warnings?.push(message);
    this.#options.onWarning?.(message);
  }

  finish(): void {
    const summary = this.data.run_summary;
    const seconds = (performance.now() - this.#started) / 1000;
    const minutes = String(Math.floor(seconds / 60) % 60).padStart(2, "0");
    this.data.stages_completed.push("Finished");
    summary.last_stage_completed = "Finished";
    summary.finished_running = true;
    summary.end_time = timestamp();
    summary.result = summary.errors.length === 0 ? "Success" : "Fail";
    summary.run_time = `${Math.floor(seconds / 3600)}:${minutes}:${(seconds % 60).toFixed(6).padStart(9, "0")}`;
  }
}
