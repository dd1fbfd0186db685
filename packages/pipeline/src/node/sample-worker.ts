import { serveJobs } from "@haplokit/io/internal/node";
import type { PlateSample } from "../plate-sample.ts";
import { type RunSetup, type UpdatedSample, updateSample } from "./update-sample.ts";

serveJobs<RunSetup, PlateSample, UpdatedSample>((setup) => async (sample) => ({
  result: await updateSample(sample, setup),
}));
