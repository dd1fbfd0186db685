import { invalidOption } from "@haplokit/core/internal";
import type { ReadRecord, ReadsInput, ReadsOptions } from "@haplokit/reads";
import { isPaired, openChunks } from "@haplokit/reads/internal/chunks";
import type { Batch } from "./batch.ts";
import { checkOptions } from "./option-keys.ts";
import type { TrimOptions } from "./options.ts";
import { PASSED, Pipeline } from "./pipeline.ts";
import { TrimReport } from "./report/trim-report.ts";
import { run } from "./run.ts";
import { NO_MATCH } from "./search/matches.ts";
import { resolveOptions, type Settings } from "./settings.ts";
import { checkOutputs, planOutputs } from "./sinks/output-plan.ts";
import type { TrimOutputs } from "./sinks/outputs.ts";

export interface TrimmedRead extends ReadRecord {
  /** The name of the last adapter that was found in it. */
  adapter?: string;
  /** For pairs, the second mate. */
  mate?: TrimmedRead;
}

/** The reads that pass the filters, to be iterated once. */
export interface TrimmedReads extends AsyncIterable<TrimmedRead> {
  /** There once the iteration has reached the end. */
  report(): TrimReport;
}

/** Trims any number of inputs by one set of options. */
export interface Trimmer {
  /** Writes the results to sinks. This is the fast way. */
  run(input: ReadsInput, outputs?: TrimOutputs, options?: ReadsOptions): Promise<TrimReport>;
  /** Gives an object for each read or pair. */
  records(input: ReadsInput, options?: ReadsOptions): TrimmedReads;
}

/** Throws at once if the options are wrong. */
export function createTrimmer(options: TrimOptions = {}): Trimmer {
  checkOptions("createTrimmer", options);
  const settings = resolveOptions(options);
  return {
    run: async (input, outputs = {}, options = {}) =>
      run(settings, input, checkOptions("Trimmer.run outputs", outputs), checkOptions("Trimmer.run", options)),
    records: (input, options) => trimmedReads(settings, input, checkOptions("Trimmer.records", options)),
  };
}

function trimmedReads(settings: Settings, input: ReadsInput, options?: ReadsOptions): TrimmedReads {
  const paired = isPaired(input);
  checkOutputs(settings, paired, {});
  let report: TrimReport | undefined;

  function recordOf({ mates, matches }: Batch, mate: number, read: number): TrimmedRead {
    const match = mates[mate].lastMatch[read];
    const record: TrimmedRead = mates[mate].reads.record(read);
    if (match !== NO_MATCH) record.adapter = settings.mates[mate].adapters[matches.adapter(match)].name;
    return record;
  }

  return {
    report() {
      if (!report) throw invalidOption("the report is ready only when all the reads have been iterated");
      return report;
    },
    async *[Symbol.asyncIterator]() {
      const reader = await openChunks(input, options);
      try {
        const { plan } = await planOutputs({}, settings, paired, reader.format);
        const job = { settings, plan, paired, format: reader.format };
        const pipeline = new Pipeline(job);
        for (let chunk = await reader.next(); chunk; chunk = await reader.next()) {
          const batch = pipeline.load(chunk);
          const outcomes = pipeline.trim(batch);
          for (let read = 0; read < batch.count; read++) {
            if (outcomes[read] !== PASSED) continue;
            yield paired ? { ...recordOf(batch, 0, read), mate: recordOf(batch, 1, read) } : recordOf(batch, 0, read);
          }
        }
        report = new TrimReport(pipeline.statistics, job, { inputs: reader.names, cores: 1, commandLine: [] });
      } finally {
        await reader.close();
      }
    },
  };
}
