export interface Measurement {
  seconds: number;
  /** Peak resident memory, where it could be measured. */
  peakMb?: number;
}

export interface JobResult {
  key: string;
  ours: Measurement;
  /** Left out when the peer is missing or the job has none. */
  peer?: Measurement;
  /** The least ratio that the project aims for. */
  target?: number;
  note?: string;
}

export interface BenchContext {
  /** A folder of inputs to use instead of making them. */
  data?: string;
  /** An empty folder, removed afterwards. */
  scratch: string;
  runs: number;
  /** Multiplies the size of the inputs that the suite makes. */
  scale: number;
  /** Whether the user asked for this job. */
  wants(key: string): boolean;
  /** Records a program's version, or with undefined that it is missing. */
  reportVersion(program: string, version: string | undefined): void;
}

/** What each file under suites/ exports as `run`. It throws if haplokit and the peer disagree. */
export type Suite = (context: BenchContext) => AsyncIterable<JobResult>;
