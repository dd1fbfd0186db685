import type { Source } from "@haplokit/io";
import type { Lane } from "./chunk-reader.ts";

/** One file, the mates' two files, or one where they alternate. */
export type LanePaths = string | readonly [string, string] | { readonly interleaved: string };

export const pathsOfLane = (paths: LanePaths): string[] => (typeof paths === "string" ? [paths] : Object.values(paths));

export function laneAt(paths: LanePaths, sourceAt: (path: string) => Source): Lane {
  if (typeof paths === "string") return sourceAt(paths);
  return "interleaved" in paths
    ? { interleaved: sourceAt(paths.interleaved) }
    : [sourceAt(paths[0]), sourceAt(paths[1])];
}
