// For haplokit's command only.
export { QUERY_KINDS } from "./query/query-file.ts";
export { readPositions } from "./query/read-positions.ts";
export { MAP_FORMATS } from "./read/layout.ts";
export { WRITTEN_FORMATS } from "./write-rec-map.ts";
