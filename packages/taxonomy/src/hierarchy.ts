import { type ErrorCode, HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { parentsFirst } from "@haplokit/core/internal/collections";
import type { Input, TableReadOptions } from "@haplokit/io";
import { withTable } from "@haplokit/io/internal/table";
import { MAX_LEVELS, MAX_NAME_LENGTH, MAX_NAMES } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import { isTip, isUnassigned } from "./taxon.ts";

/** Whatever knows each name's parents: a `Nomenclature`, or a {@link CladeHierarchy}. */
export interface Hierarchy {
  readonly root: string;
  /** The proper name. `lenient` allows for case, stray spaces and a note in brackets. Throws on an unknown name. */
  coaxName(name: string, options?: { lenient?: boolean }): string;
  /** Proper names. A recombinant has several, the root none. */
  allParents(name: string): readonly string[];
}

export interface CladeEdge {
  clade: string;
  /** Empty for the root, which needs no edge. */
  parent: string;
  /** For error messages. */
  line?: number;
}

const MAX_CYCLE_SHOWN = 12;

export function cycleError(cycle: string[]): HaplokitError {
  const shown = cycle.slice(0, MAX_CYCLE_SHOWN).map(quote).join(" → ");
  const more = cycle.length > MAX_CYCLE_SHOWN ? " → …" : "";
  return new HaplokitError("HAPLOKIT_HIERARCHY_CYCLE", `the clades form a cycle: ${shown}${more}`);
}

/** `21K (Omicron)` and `21k` are `21K`, and an accent or a space may be encoded in any way. */
const looseKey = (name: string): string =>
  name.split("(", 1)[0].normalize("NFKC").trim().replace(/\*$/, "").toLowerCase();

/** Clades whose names do not tell their ancestry, such as Nextstrain's. A clade with several edges is a recombinant. */
export class CladeHierarchy implements Hierarchy {
  readonly root: string;
  readonly #parents = new Map<string, Set<string>>();
  /** Undefined where two clades would match. */
  readonly #byLooseKey = new Map<string, string | undefined>();
  readonly #file?: string;

  constructor(edges: Iterable<CladeEdge>, options: { name?: string } = {}) {
    const { name: file } = checkOptions("new CladeHierarchy", options);
    this.#file = file;
    const lines = new Map<string, number | undefined>();
    const fault = (code: ErrorCode, reason: string, line?: number) => new HaplokitError(code, reason, { file, line });
    for (const { clade, parent, line } of edges) {
      for (const name of parent === "" ? [clade] : [clade, parent]) {
        if (name === "" || !isTip(name)) {
          throw fault("HAPLOKIT_HIERARCHY_INVALID", "a clade's name is empty or ends in a slash", line);
        }
        if (name.length > MAX_NAME_LENGTH) throw tooLarge(quote(name), MAX_NAME_LENGTH, "characters", { file, line });
        if (!this.#parents.has(name)) this.#parents.set(name, new Set());
        if (name === clade || !lines.has(name)) lines.set(name, line);
      }
      if (parent !== "") this.#parents.get(clade)?.add(parent);
    }
    const names = parentsFirst(
      this.#parents.keys(),
      (name) => this.allParents(name),
      (cycle) => cycleError(cycle).at({ file, line: lines.get(cycle[0]) }),
    );
    const [root, second] = names.filter((name) => this.#parents.get(name)?.size === 0);
    if (root === undefined) throw fault("HAPLOKIT_EMPTY_FILE", "the hierarchy has no clades");
    if (second !== undefined) {
      const reason = `there are two roots: neither ${quote(root)} nor ${quote(second)} has a parent`;
      throw fault("HAPLOKIT_HIERARCHY_INVALID", reason, lines.get(second));
    }
    this.root = root;
    const levels = new Map<string, number>();
    for (const name of names) {
      const level = this.allParents(name).reduce((max, parent) => Math.max(max, (levels.get(parent) as number) + 1), 0);
      if (level > MAX_LEVELS) {
        throw tooLarge(`the ancestry of ${quote(name)}`, MAX_LEVELS, "levels", { file, line: lines.get(name) });
      }
      levels.set(name, level);
      const key = looseKey(name);
      this.#byLooseKey.set(key, this.#byLooseKey.has(key) ? undefined : name);
    }
  }

  coaxName(name: string, options: { lenient?: boolean } = {}): string {
    const { lenient = false } = checkOptions("CladeHierarchy.coaxName", options);
    const exact = lenient ? name.trim() : name;
    const found = this.#parents.has(exact) ? exact : lenient ? this.#byLooseKey.get(looseKey(name)) : undefined;
    if (found !== undefined) return found;
    throw new HaplokitError("HAPLOKIT_UNKNOWN_CLADE", `the clade ${quote(name)} is not in the hierarchy`, {
      hint: `It may be newer than ${this.#file ?? "the hierarchy"}: refresh it with the latest table.`,
    });
  }

  allParents(name: string): string[] {
    return [...(this.#parents.get(this.coaxName(name)) ?? [])];
  }
}

const CLADE_COLUMNS = ["clade", "child", "lineage"];

/** Reads a table with the columns `clade` and `parent`, such as Nextstrain's `clade_hierarchy.tsv`. */
export async function readHierarchy(input: Input, options: TableReadOptions = {}): Promise<CladeHierarchy> {
  checkOptions("readHierarchy", options);
  return withTable(input, { ...options, header: ["parent"] }, async (table) => {
    const edges: CladeEdge[] = [];
    const [clade, parent] = [table.column(...CLADE_COLUMNS), table.column("parent")];
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        if (edges.length === MAX_NAMES) throw tooLarge("the hierarchy", MAX_NAMES, "rows", { file: table.name });
        edges.push({
          clade: rows.cell(row, clade).trim(),
          parent: rows.cell(row, parent).trim(),
          line: rows.line(row),
        });
      }
    }
    return new CladeHierarchy(withoutPlaceholder(edges), { name: table.name });
  });
}

/** R and pandas write the root's missing parent as `NA` or the like, which is no clade above it. */
function withoutPlaceholder(edges: CladeEdge[]): CladeEdge[] {
  const tops = edges.filter(({ parent }) => isUnassigned(parent));
  const isRoot = tops.length === 1 && !edges.some(({ clade }) => clade === tops[0].parent);
  return isRoot ? edges.map((edge) => (edge === tops[0] ? { ...edge, parent: "" } : edge)) : edges;
}
