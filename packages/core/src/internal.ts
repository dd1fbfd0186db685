// For haplokit's own packages only: checks, messages, and what their WebAssembly kernels run on.
export { iupacBases } from "./alleles.ts";
export { addTo, pushTo, sum } from "./collections.ts";
export { COMPARISON_HINT, type Comparison, type FieldTest, fieldTests, parseComparison } from "./comparisons.ts";
export { formatFixed, formatFloat } from "./decimals.ts";
export { checkChoice, checkWhole, type GivenDetails, invalidOption, quote, tooLarge } from "./errors.ts";
export { checkInterval, checkWindows } from "./intervals.ts";
export { decodeBase64, defineKernel } from "./kernel/define-kernel.ts";
export { Heap } from "./kernel/heap.ts";
export { counted, listed } from "./listed.ts";
export { median } from "./median.ts";
export { keyChecker, optionChecker } from "./option-checker.ts";
export { parentsFirst } from "./parents-first.ts";
export { throwIfAborted, warnOf } from "./progress.ts";
export { snakeCase } from "./snake-case.ts";
export { option, respell, type Wording, wording } from "./wording.ts";
