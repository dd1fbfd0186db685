import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import type { DrawOptions, SvgOptions } from "@haplokit/draw";
import { readText, writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { metadataTextAt } from "@haplokit/tables/internal/metadata";
import type { TreeSequence } from "@haplokit/trees";
import { type Command, InvalidArgumentError, Option } from "commander";
import type { Context } from "../../context.ts";
import { type OutputFlags, suffixOf } from "../../output.ts";
import { refuseOtherPictures, themeOption } from "../../pictures.ts";
import { integerArgument, numberArgument } from "../../program.ts";
import { fileCommand, withTreeSequence } from "./files.ts";
import { labelsFrom, labelsOption } from "./labels.ts";

type SameAsLibrary = Omit<SvgOptions, "nodeLabels" | "mutationLabels" | "colourBy" | "colours">;

interface Flags extends OutputFlags, SameAsLibrary {
  format?: "svg" | "text";
  index?: number;
  position?: number;
  labels?: string | false;
  mutationLabels?: "id" | "change" | "none";
  mutations: boolean;
  colourBy?: string;
  css?: string;
  ascii?: boolean;
}

const choice = (flag: string, description: string, ...choices: string[]) =>
  new Option(flag, description).choices(choices);

/** The library's name, which is tskit's, will do too. */
function scaleArgument(text: string): string {
  if (/^(time|log[-_]time|rank)$/.test(text)) return text.replace("-", "_");
  throw new InvalidArgumentError("Allowed choices are time, log-time, rank.");
}

function formatOf({ format, output }: Flags): "svg" | "text" {
  return format ?? (output === "-" || suffixOf(output) === "txt" ? "text" : "svg");
}

/** `population`, `none`, or a key such as `population.region`. */
function groupingFrom(ts: TreeSequence, key: string | undefined): SvgOptions["colourBy"] {
  if (key === undefined || key === "population" || key === "none") return key;
  const [, owner, path] = /^(node|individual|population)\.(.+)$/s.exec(key) ?? [];
  if (!owner) {
    throw invalidOption(
      `nodes cannot be coloured by ${quote(key)}`,
      "Use population, none, or a key that starts with node., individual. or population.",
    );
  }
  const { nodes, individuals, populations } = ts.tables;
  const [table, ids] =
    owner === "node"
      ? [nodes]
      : owner === "individual"
        ? [individuals, nodes.individual]
        : [populations, nodes.population];
  const groups = new Map<number, string | undefined>([[NULL_ID, undefined]]);
  const groupOf = (node: number) => {
    const id = ids?.[node] ?? node;
    if (!groups.has(id)) groups.set(id, metadataTextAt(table.metadataObject(id), path));
    return groups.get(id);
  };
  if (nodes.flags.some((_, node) => groupOf(node) !== undefined)) return groupOf;
  throw new HaplokitError("HAPLOKIT_NO_SUCH_KEY", `no ${owner} has the metadata key ${quote(path)}`, {
    hint: `See the keys with haplokit trees ${owner}s --decode.`,
  });
}

async function draw(ts: TreeSequence, flags: Flags, context: Context): Promise<string> {
  const { drawSvg, drawText } = await import("@haplokit/draw");
  const { index, position, labels, mutationLabels, mutations, colourBy, css, ascii, ...same } = flags;
  const isWhole = ts.numTrees > 1 || flags.left !== undefined || flags.right !== undefined;
  const subject =
    position !== undefined ? ts.at(position) : index === undefined && isWhole ? ts : ts.atIndex(index ?? 0);
  const options: DrawOptions = {
    ...same,
    nodeLabels: labels === false ? {} : labelsFrom(ts, labels),
    mutationLabels: mutationLabels === "none" ? {} : mutationLabels,
    omitSites: !mutations,
  };
  if (formatOf(flags) === "text") {
    const columns = flags.output === "-" && process.stdout.columns;
    return drawText(subject, {
      ...options,
      width: flags.width ?? Math.max(30, Math.min(100, columns || 80)),
      useAscii: ascii,
    });
  }
  return drawSvg(subject, {
    ...options,
    colourBy: groupingFrom(ts, colourBy),
    style: css === undefined ? undefined : await readText(fileSource(css), { onWarning: context.task.onWarning }),
    onWarning: context.task.onWarning,
  });
}

export function defineDraw(program: Command, context: Context): void {
  fileCommand(
    program,
    "draw",
    "draw a tree, or the trees along the genome, as SVG or text",
    "chr22.trees --index 0",
    "chr22.trees --left 1e6 --right 1.01e6 -o region.svg",
    "sars-cov-2.tsz --position 23000 --labels sample_id --colour-by node.pango -o spike.svg",
  )
    .addOption(
      choice("--format <format>", "by default text on standard output or in a .txt file, else SVG", "svg", "text"),
    )
    .optionsGroup("What to draw:")
    .addOption(new Option("--index <n>", "only this tree, from 0").argParser(integerArgument).conflicts("position"))
    .option("--position <x>", "only the tree that covers this position", numberArgument)
    .option("--root <node>", "of one tree, only this node's clade", integerArgument)
    .option("--left <x>", "only the trees from this position", numberArgument)
    .option("--right <x>", "only the trees before this position", numberArgument)
    .option("--max-trees <n>", "of more trees, draw this many, evenly spread", integerArgument)
    .option("--max-tips <n>", "collapse clades to leave this many tips", integerArgument)
    .option("--no-mutations", "leave mutations out")
    .optionsGroup("How:")
    .option("--title <text>", "a heading")
    .addOption(labelsOption())
    .option("--no-labels", "leave nodes unlabelled")
    .addOption(choice("--mutation-labels <kind>", "change is as in C241T", "id", "change", "none"))
    .addOption(
      choice("--time-scale <scale>", "rank spaces node times evenly", "time", "log-time", "rank").argParser(
        scaleArgument,
      ),
    )
    .option("--no-time-axis", "leave the time axis out")
    .addOption(
      choice("--order <order>", "of children: by least leaf, as stored, or smallest first", "minlex", "tree", "size"),
    )
    .option("--width <n>", "in pixels, or for text in characters", integerArgument)
    .option("--ascii", "draw text without box-drawing characters")
    .optionsGroup("SVG only:")
    .option("--height <n>", "in pixels", integerArgument)
    .addOption(choice("--orientation <side>", "where one tree's root is", "top", "left"))
    .option("--colour-by <key>", "population, none, or a metadata key such as population.region")
    .addOption(themeOption())
    .option("--no-legend", "leave the legend out")
    .option("--css <file>", "a style sheet to put in the picture")
    .action((file: string, flags: Flags) => {
      refuseOtherPictures(flags);
      const svgOnly = [flags.height, flags.orientation, flags.colourBy, flags.theme, flags.css];
      if (formatOf(flags) === "text" && svgOnly.some((value) => value !== undefined)) {
        throw invalidOption(
          "--height, --orientation, --colour-by, --theme and --css are for SVG",
          "Add -o FILE.svg or --format svg.",
        );
      }
      return withTreeSequence([file, flags.css], flags, context, async (ts, sink) =>
        writeText(sink, await draw(ts, flags, context)),
      );
    });
}
