// Sorting a file moves its header down among the data, which would then pass for titles.
import { HaplokitError } from "@haplokit/core";

const filled = (cells: readonly string[]): number => cells.filter((cell) => cell.trim() !== "").length;

/** `S12,2024-01-31,BA.2.86` and `NTC1,2024-02-01,B.1` have one shape. */
const shapeOf = (cells: readonly string[]): string =>
  cells
    .map((cell) =>
      cell
        .trim()
        .replace(/\p{L}+/gu, "a")
        .replace(/\d[\d.,]*/g, "0"),
    )
    .join("\n");

/** As `[Data]` and `Version,4`. */
const isTitleOrSetting = (cells: readonly string[]): boolean => filled(cells) < (/\d/.test(cells[0]) ? 2 : 3);

/** Refuses rows above the header that are surely data, and warns where they may be. `sample` is the first rows. */
export function checkAboveHeader(
  sample: readonly string[][],
  headerRow: number,
  { file, line, onWarning }: { file: string; line: number; onWarning?: (message: string) => void },
): void {
  const [above, header, below] = [sample.slice(0, headerRow), sample[headerRow], sample.slice(headerRow + 1)];
  const full = above.filter((cells) => filled(cells) === filled(header));
  if (full.length === 0) return;

  // Words alone have one shape, whatever they say.
  const shapes = new Set(below.map(shapeOf).filter((shape) => shape.includes("0")));
  const isLikeData = below.length === 0 || full.some((cells) => shapes.has(shapeOf(cells)));
  if (isLikeData && !above.some(isTitleOrSetting)) {
    throw new HaplokitError("HAPLOKIT_TABLE_MISPLACED_HEADER", "this is the header, but rows of data stand above it", {
      file,
      line,
      hint: "Move the header to the top. Was the file sorted?",
    });
  }
  if (header.length > 2 || full.length > 1) {
    onWarning?.(
      `${file}, line ${line}: this is the header, so the rows above it are left out, though they look like data`,
    );
  }
}
