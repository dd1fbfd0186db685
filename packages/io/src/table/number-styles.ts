import { type NumberStyle, provenStyle } from "./numbers.ts";
import type { Delimiter } from "./split-rows.ts";

/** The style of each column that was seen, and last that of any other. */
export type NumberStyles = readonly NumberStyle[];

/** A column's own numbers settle its style. Where they do not, the other columns do, and then the delimiter. */
export function detectNumberStyles(sample: readonly string[][], delimiter: Delimiter): NumberStyles {
  const proofs: NumberStyle[][] = [];
  for (const cells of sample) {
    for (const [column, cell] of cells.entries()) {
      proofs[column] ??= [];
      const proof = provenStyle(cell);
      if (proof) proofs[column].push(proof);
    }
  }
  const hasSemicolons = delimiter === ";";
  const style = (decimalMark: "." | ",", isGrouped: boolean, isProven: boolean): NumberStyle => ({
    decimalMark,
    isGrouped,
    refusesComma: decimalMark === "." && isProven && !hasSemicolons,
  });
  // `10.100.200` may be an address or a version, so it speaks for its own column only.
  const all = proofs.flat().filter(({ isGrouped }) => !isGrouped);
  const hasPoints = all.some(({ decimalMark }) => decimalMark === ".");
  const hasCommas = all.some(({ decimalMark }) => decimalMark === ",");
  // Spreadsheets that save with semicolons leave the point in text such as a version, beside their decimal commas.
  const usesCommas = hasSemicolons ? hasCommas || !hasPoints : hasCommas && !hasPoints;
  const usual = style(usesCommas ? "," : ".", false, hasPoints);
  // `map` gives another kind of array once it is optimised, and every reader of numbers would be compiled again.
  const own = Array.from(proofs, (found) => {
    if (found.length === 0) return usual;
    const mark = found.some(({ decimalMark }) => decimalMark === ".") ? "." : ",";
    // Among other columns' points, a few commas are slips.
    const isSlip = mark === "," && usual.refusesComma && 2 * found.length <= sample.length + 1;
    if (isSlip) return usual;
    const agree = found.every(({ decimalMark }) => decimalMark === mark);
    return style(mark, agree && found.some(({ isGrouped }) => isGrouped), true);
  });
  return [...own, usual];
}
