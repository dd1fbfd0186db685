import { z } from "zod";
import { count } from "./counts.ts";

const file = z.looseObject({ path: z.string(), sha256: z.string() });

const sample = z.looseObject({
  name: z.string(),
  /** Null if the reads were too damaged to tell. */
  tech: z.enum(["illumina", "ont", "iontorrent"]).nullable(),
  date: z.string().nullable(),
  control: z.enum(["negative", "positive"]).nullable(),
  /** One file for each lane, or the mates' two. */
  lanes: z.array(z.array(file)),
  status: z.enum(["pass", "warn", "fail"]),
  /** Why the sample could not be processed. */
  error: z.string().nullable(),
});

/** The `run.json` of `haplokit run`. It holds no time, so the same run gives the same record. */
export const runRecordSchema = z.looseObject({
  tag: z.literal("haplokit run"),
  schemaVersion: z.tuple([z.literal(1), count]),
  versions: z.looseObject({ haplokit: z.string(), node: z.string() }),
  /** Each step's options, with their defaults. References, schemes and panels are given by name and checksum. */
  options: z.record(z.string(), z.unknown()),
  samples: z.array(sample),
});

export type RunRecord = z.infer<typeof runRecordSchema>;
