/** The page that a picture is for. Its background is transparent in all three. */
export type Theme = "any" | "light" | "dark";

/**
 * The colour of lines and text. A picture cannot tell the colour of its page (`prefers-color-scheme` tells that of the
 * desktop), so `any` is a middle tone with a contrast of over 4 to 1 on both white and near-black.
 */
export const INK: Readonly<Record<Theme, string>> = { any: "#777c85", light: "#1f2328", dark: "#e0e4ea" };

/**
 * Okabe and Ito's hues for colour-blind readers, in tones that show on light and dark pages: blue, vermilion, green,
 * pink, amber, sky blue and violet (for their yellow). Beyond these, vary shape as well.
 */
export const PALETTE: readonly string[] = ["#2f81d6", "#d0661c", "#009e73", "#cc79a7", "#dba400", "#56b4e9", "#8657c9"];
