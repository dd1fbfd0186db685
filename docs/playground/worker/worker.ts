// The script of every worker. A path's packages load when it is first used.
import { plainError, withFieldNames } from "./plain-words.ts";
import type { Job, PathId, Reply, Request } from "./protocol.ts";

const JOBS: Record<PathId, () => Promise<Record<string, Job>>> = {
  trees: () => import("../trees/jobs.ts"),
  reads: () => import("../reads/jobs.ts"),
  lineages: () => import("../lineages/jobs.ts"),
  recmap: () => import("../recmap/jobs.ts"),
  reports: () => import("../reports/jobs.ts"),
};
const PROGRESS_INTERVAL_MS = 100;
/** A map of a draft assembly may have one for each scaffold. */
const MAX_WARNINGS = 100;

const reply = (message: Reply) => postMessage(message);

addEventListener("message", async ({ data: { id, path, job, input } }: MessageEvent<Request>) => {
  let lastProgress = 0;
  let warnings = 0;
  try {
    const result = await (await JOBS[path]())[job](input as never, {
      onWarning(message, details) {
        if (++warnings <= MAX_WARNINGS) reply({ id, warning: withFieldNames(message, details?.options) });
        else if (warnings === MAX_WARNINGS + 1) reply({ id, warning: "there are more, which are not shown." });
      },
      onProgress(progress) {
        if (Date.now() - lastProgress < PROGRESS_INTERVAL_MS) return;
        lastProgress = Date.now();
        reply({ id, progress });
      },
    });
    reply({ id, result });
  } catch (error) {
    reply({ id, error: plainError(error) });
  }
});
