import type { Compression, Sink } from "@haplokit/io";
import type { ReadFormat } from "@haplokit/reads";

/** A sink, and how to write to it. */
export interface Destination {
  sink: Sink;
  /** That of the input by default. */
  format?: ReadFormat;
  compression?: Compression;
  /** 1 by default. */
  level?: number;
}

export type Output = Sink | Destination;

/** For pairs, two outputs take a mate each, and one takes them interleaved. */
export type ReadsOutput = Output | readonly [Output, Output];

export interface Demultiplexer {
  /** Sorts pairs by the adapters of both mates, and not only the first's. */
  byBothMates?: boolean;
  /** Called before the run, once for every possible adapter name or pair of names. Undefined stands for no adapter. */
  open(name: string | undefined, name2: string | undefined): ReadsOutput | Promise<ReadsOutput>;
}

/** Where a run writes. What has no output is only counted. The run does not close the sinks. */
export interface TrimOutputs {
  output?: ReadsOutput;
  /** Takes the place of `output`. */
  demultiplex?: Demultiplexer;
  tooShort?: ReadsOutput;
  tooLong?: ReadsOutput;
  untrimmed?: ReadsOutput;
  /** cutadapt's info file, for the first and for the second mate. */
  info?: Output;
  info2?: Output;
  /** What lies beyond each first mate's adapter. */
  rest?: Output;
  /** The bases of each first mate that matched its adapter's N wildcards. */
  wildcard?: Output;
}
