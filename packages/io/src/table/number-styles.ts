// Works out each column's decimal mark, which says what `1,234` and `1.234` mean.
import { quote } from "@haplokit/core/internal";
import { DECIMAL_MARK_HINT, type DecimalMark, GIVEN, type Guess, type LayoutOptions } from "./layout.ts";
import { mayBeThousands, type NumberStyle, provenStyle } from "./numbers.ts";
import type { Dialect } from "./split-rows.ts";

export interface ColumnStyle extends NumberStyle {
  readonly reason: string;
  /** Set where the column's own numbers do not settle the mark. It warns once, of a number that depends on it. */
  readonly onGuess?: (cell: string, line: number) => void;
}

/** The style of each column that was seen, and last that of any other. */
export type NumberStyles = readonly ColumnStyle[];

type Proof = NumberStyle & { column: number; cell: string };

/** As `3,14` and `241,3037`, which may be lists, where `0,5` and `-1,5` hardly are. */
const MAY_BE_LIST = /^\s*[1-9]\d*,[1-9]\d*\s*$/;

/** A column's own numbers settle its style. Where they do not, the other columns and the delimiter make a guess. */
export function detectNumberStyles(
  sample: readonly string[][],
  names: readonly string[],
  { delimiter, decimalMark: given, isWorksheet }: LayoutOptions & Dialect,
  guess: Guess,
): NumberStyles {
  const proofs: Proof[][] = Array.from(names, () => []);
  for (const cells of sample) {
    for (const [column, cell] of cells.entries()) {
      proofs[column] ??= [];
      const proof = provenStyle(cell);
      if (proof) proofs[column].push({ decimalMark: proof.decimalMark, isGrouped: proof.isGrouped, column, cell });
    }
  }
  const hasSemicolons = delimiter === ";";
  const nameOf = (column: number) => (names[column] ? `the column ${quote(names[column])}` : `column ${column + 1}`);
  // `10.100.200` may be an address or a version, so it speaks for its own column only.
  const all = isWorksheet ? [] : proofs.flat().filter(({ isGrouped }) => !isGrouped);
  const point = all.find(({ decimalMark }) => decimalMark === ".");
  const commas = all.filter(({ decimalMark }) => decimalMark === ",");
  const sureComma = commas.find(({ cell }) => hasSemicolons || !MAY_BE_LIST.test(cell));
  // Spreadsheets that save with semicolons leave the point in text such as a version, beside their decimal commas.
  const witness = hasSemicolons ? (sureComma ?? point) : point ? undefined : (sureComma ?? commas[0]);
  const usesCommas = witness ? witness === sureComma : hasSemicolons && !isWorksheet;
  const caveat = witness?.decimalMark === "," && !usesCommas ? ", which may be a decimal or a list" : "";
  const usualReason = witness
    ? `${nameOf(witness.column)} has ${quote(witness.cell.trim())}${caveat}`
    : usesCommas
      ? "a decimal comma is usual between semicolons"
      : "a decimal point is usual";

  const style = (decimalMark: DecimalMark, isGrouped: boolean, isProven: boolean, reason: string, column = -1) => {
    let hasWarned = false;
    const onGuess = (cell: string, line: number) => {
      if (hasWarned || !mayBeThousands(cell)) return;
      const doubt = `${quote(cell)} in ${nameOf(column)} may have decimals or thousands; ${reason}`;
      guess(doubt, "it is read with decimals", { line, hint: DECIMAL_MARK_HINT });
      hasWarned = true;
    };
    const refusesComma = decimalMark === "." && isProven && !hasSemicolons;
    return { decimalMark, isGrouped, refusesComma, reason, onGuess: column < 0 ? undefined : onGuess };
  };
  // `map` gives another kind of array once it is optimised, and every reader of numbers would be compiled again.
  return Array.from([...proofs, []], (found, column) => {
    if (given) return style(given, true, true, GIVEN);
    const guessed = witness || usesCommas ? column : undefined;
    const usual = style(usesCommas ? "," : ".", false, point !== undefined, usualReason, guessed);
    const proof = found.find(({ decimalMark }) => decimalMark === ".") ?? found[0];
    // Among other columns' points, a few commas are slips.
    const isSlip = proof?.decimalMark === "," && usual.refusesComma && 2 * found.length <= sample.length + 1;
    if (!proof || isSlip) return usual;
    const agree = found.every(({ decimalMark }) => decimalMark === proof.decimalMark);
    const isGrouped = agree && found.some(({ isGrouped }) => isGrouped);
    return style(proof.decimalMark, isGrouped, true, `the column has ${quote(proof.cell.trim())}`);
  });
}
