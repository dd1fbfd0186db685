// For haplokit's own packages only: checks, and the messages that they give.
export { checkChoice, checkWhole, type GivenDetails, invalidOption, quote, tooLarge } from "./errors.ts";
export { checkInterval, checkWindows } from "./intervals.ts";
export { counted, listed } from "./listed.ts";
export { keyChecker, optionChecker } from "./option-checker.ts";
export { throwIfAborted, warnOf } from "./progress.ts";
export { option, respell, type Wording, wording } from "./wording.ts";
