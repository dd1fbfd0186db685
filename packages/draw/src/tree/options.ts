import type { Interval } from "@haplokit/core";
import { checkChoice, checkWhole, invalidOption } from "@haplokit/core/internal";
import type { NodeId } from "@haplokit/tables";
import { Tree, TreeSequence } from "@haplokit/trees";
import type { Labels } from "../labels.ts";
import type { ColourOptions } from "../svg/colours.ts";
import type { FigureOptions } from "../svg/figure.ts";
import type { TimeScaleName } from "../time-scale.ts";

/** `left` and `right` choose the part of a tree sequence to draw. */
export interface DrawOptions extends Partial<Interval> {
  title?: string;
  /** `time` by default. */
  timeScale?: TimeScaleName;
  /** Stretch the time axis to reach these, as to give several pictures one scale. */
  minTime?: number;
  maxTime?: number;
  /** True by default. */
  timeAxis?: boolean;
  /** By default the ids of tips, and in small trees of all nodes. */
  nodeLabels?: Labels;
  /** `change` is as in `C241T`, with the site's position as stored. By default their ids, if they are few. */
  mutationLabels?: Labels | "id" | "change";
  /** Leaves mutations out. */
  omitSites?: boolean;
  /** Of a node's children: by their least leaf (the default), as the tree has them, or the smallest clade first. */
  order?: "minlex" | "tree" | "size";
  /** Of one tree, draws only the clade of this node. */
  root?: NodeId;
  /** A tree with more tips has clades collapsed. By default as many as are legible. */
  maxTips?: number;
  /** Of a sequence with more trees, this many are drawn, evenly spread. By default as many as are legible. */
  maxTrees?: number;
}

export interface SvgOptions extends DrawOptions, FigureOptions, ColourOptions {
  /** In pixels. By default what the trees and their labels need. */
  width?: number;
  height?: number;
  /** Where the root of one tree is. By default `top`, unless the tips' labels would not fit side by side. */
  orientation?: "top" | "left";
  /** The time axis's caption. By default it names the units and the scale. */
  timeLabel?: string;
  /** True by default. */
  legend?: boolean;
  /** Is told if labels that were asked for had no room. */
  onWarning?: (message: string) => void;
}

export interface TextOptions extends DrawOptions {
  /** In characters: 80 by default. */
  width?: number;
  /** Draws without box-drawing characters. */
  useAscii?: boolean;
}

export function checkDrawOptions(subject: Tree | TreeSequence, options: DrawOptions): void {
  if (!(subject instanceof Tree || subject instanceof TreeSequence)) {
    throw invalidOption("only a Tree or a TreeSequence can be drawn");
  }
  checkChoice("the order", options.order ?? "minlex", ["minlex", "tree", "size"]);
  if (typeof options.mutationLabels === "string")
    checkChoice("mutation labels given as text", options.mutationLabels, ["id", "change"]);
  checkWhole("the most tips to draw", options.maxTips, 1, 100_000);
  checkWhole("the most trees to draw", options.maxTrees, 1, 1000);
  for (const time of [options.minTime, options.maxTime]) {
    if (!Number.isFinite(time ?? 0)) throw invalidOption(`the time axis cannot reach ${time}`);
  }
  if (subject instanceof TreeSequence) {
    if (options.root !== undefined) throw invalidOption("a root can be chosen in one tree, not in a tree sequence");
  } else if (options.left !== undefined || options.right !== undefined) {
    throw invalidOption("left and right choose part of a tree sequence, not of one tree");
  } else if (options.root !== undefined) subject.treeSequence.tables.nodes.checkId(options.root);
}
