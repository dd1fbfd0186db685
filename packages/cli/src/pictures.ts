// What `trees draw` and `gig draw` have in common.

import { invalidOption } from "@haplokit/core/internal";
import { Option } from "commander";
import { suffixOf } from "./output.ts";

export const themeOption = (): Option =>
  new Option("--theme <page>", "the page to suit; light is best for print").choices(["any", "light", "dark"]);

export function refuseOtherPictures({ output }: { output: string }): void {
  const suffix = suffixOf(output);
  if (!/^(png|pdf|jpe?g|eps|tiff?)$/.test(suffix)) return;
  throw invalidOption(`a picture cannot be written as ${suffix}`, "Write an .svg file, and convert that.");
}
