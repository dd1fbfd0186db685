// The adapter that the conformance corpus's checker calls. Suites of command lines run the bin and need none.
import type { Resolve, Suite } from "./suite.ts";

const SUITES: Record<string, () => Promise<{ calls: Suite }>> = {
  trees: () => import("./suites/trees.ts"),
  recmap: () => import("./suites/recmap.ts"),
  gig: () => import("./suites/gig.ts"),
  lineages: () => import("./suites/lineages.ts"),
  dataset: () => import("./suites/dataset.ts"),
};

export async function answer(
  suite: string,
  { call, args }: { call: string; args: Record<string, unknown> },
  resolve: Resolve,
): Promise<unknown> {
  const handler = (await SUITES[suite]?.())?.calls[call];
  if (!handler) throw new Error(`the adapter has no call ${call} in suite ${suite}`);
  return handler(args as never, resolve);
}
