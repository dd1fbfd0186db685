// For haplokit's own packages only: the paths of a sample's lanes.
export { type LanePaths, laneAt, pathsOfLane } from "../lane-paths.ts";
