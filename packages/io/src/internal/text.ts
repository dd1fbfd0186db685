// For haplokit's own packages only: text and JSON.
export { decodeWindows1252 } from "../text/code-pages.ts";
export { checkJsonDepth, lineAt, parseJson } from "../text/parse-json.ts";
export { readLongText } from "../text/read-text.ts";
