import { type ErrorCode, type ErrorDetails, HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";

/** Schemas, `JSON.stringify` and `structuredClone` recurse, and overflow the stack at a few thousand levels. */
const MAX_DEPTH = 200;

const [QUOTE, BACKSLASH, OPEN_BRACKET, CLOSE_BRACKET] = [0x22, 0x5c, 0x5b, 0x5d];
/** Clearing this bit turns a brace into a square bracket. */
const BRACE_BIT = 0x20;

export const lineAt = (text: string, offset: number): number => {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
};

/** `JSON.parse` for users' text: nesting is limited, and a fault is an error of `code` that gives the line. */
export function parseJson(text: string, code: ErrorCode, details: ErrorDetails = {}, maxDepth = MAX_DEPTH): unknown {
  checkJsonDepth(text, details.file, maxDepth);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = Number(/position (\d+)/.exec(message)?.[1]);
    const end = text.trimEnd().length;
    const isCutShort = position >= end || /end of (JSON|data)/.test(message);
    const at = isCutShort ? end : position;
    const detail = message.replace(/ (in JSON )?at position.*/, "").replace(/\p{Cc}+/gu, " ");
    throw new HaplokitError(code, isCutShort ? "the JSON is cut short" : `this is not valid JSON: ${detail}`, {
      line: Number.isNaN(at) ? undefined : lineAt(text, at),
      ...details,
      cause,
    });
  }
}

export function checkJsonDepth(text: string, file?: string, maxDepth = MAX_DEPTH): void {
  // Counting the brackets is much quicker than following them.
  let openings = 0;
  for (const bracket of "[{") {
    for (let at = text.indexOf(bracket); at >= 0 && openings <= maxDepth; at = text.indexOf(bracket, at + 1))
      openings++;
  }
  if (openings <= maxDepth) return;
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === QUOTE) inString = !inString;
    else if (inString) at += unit === BACKSLASH ? 1 : 0;
    else if ((unit & ~BRACE_BIT) === CLOSE_BRACKET) depth--;
    else if ((unit & ~BRACE_BIT) === OPEN_BRACKET && ++depth > maxDepth) {
      throw tooLarge("the nesting of the JSON", maxDepth, "levels", { file, line: lineAt(text, at) });
    }
  }
}
