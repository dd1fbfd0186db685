/** Widths in ems of DejaVu Sans, which is wider than the other common sans-serif fonts. The first match counts. */
const WIDTHS: readonly [characters: RegExp, ems: number][] = [
  [/[ijlIJ.,:;'|/\\ ]/, 0.34],
  [/[frt()[\]!-]/, 0.42],
  [/[mwMW%@]/, 1],
  [/[a-z0-9_]/, 0.64],
  [/[A-Z]/, 0.78],
  [/\p{M}/u, 0],
  [/[\0-\u052f]/, 0.86],
];
const MAX_GLYPH_WIDTH = 1.25;
const BOLD = 1.15;

const ems = (character: string): number =>
  WIDTHS.find(([characters]) => characters.test(character))?.[1] ?? MAX_GLYPH_WIDTH;

export interface Font {
  /** In pixels: 12 by default. */
  size?: number;
  bold?: boolean;
}

/** The pixels to leave for a line of text. It is an estimate on the generous side, as there is no font to measure. */
export function textWidth(content: string, { size = 12, bold = false }: Font = {}): number {
  let width = 0;
  for (const character of content) width += ems(character);
  return width * size * (bold ? BOLD : 1);
}

/** `content`, cut and ended with an ellipsis if it is wider than `pixels`. */
export function shortened(content: string, pixels: number, font?: Font): string {
  let [room, fitting] = [pixels, ""];
  const ellipsis = textWidth("…", font);
  for (const character of content) {
    room -= textWidth(character, font);
    if (room >= ellipsis) fitting += character;
    // Less than a hundredth of a pixel is rounding.
    else if (room < -0.01) return `${fitting}…`;
  }
  return content;
}
