import type { Random } from "@haplokit/core";

interface Lineage {
  name: string;
  unaliased: string;
  sublevels: number;
  children: number;
  /** What its children's names start with. */
  stem?: string;
}

// These give a key and a depth close to Pango's, with about 600 aliases and 180 recombinants.
const RECOMBINANT_SHARE = 0.03;
const NEW_BRANCH_SHARE = 0.3;
const RECENT = 250;

/** A, B, … Z, AA, AB, …, without X. */
function letters(index: number): string {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWYZ";
  const last = alphabet[index % alphabet.length];
  return index < alphabet.length ? last : letters(Math.floor(index / alphabet.length) - 1) + last;
}

/** Lineages named by Pango's rules, and their alias key. */
export function madeUpLineages(
  count: number,
  random: Random,
): { key: Record<string, string | string[]>; names: string[] } {
  const key: Record<string, string | string[]> = { A: "", B: "" };
  const founder = (name: string): Lineage => ({ name, unaliased: name, sublevels: 0, children: 0 });
  const lineages = [founder("A"), founder("B")];
  const parents = [...lineages];
  const recent = (among: Lineage[]) => among[among.length - 1 - random.below(Math.min(RECENT, among.length))];
  let [aliases, recombinants] = [2, 0];
  while (lineages.length < count) {
    if (random.float() < RECOMBINANT_SHARE) {
      const name = `X${letters(recombinants++)}`;
      key[name] = [recent(lineages).name, recent(lineages).name];
      lineages.push(founder(name));
      parents.push(lineages[lineages.length - 1]);
      continue;
    }
    const parent = random.float() < NEW_BRANCH_SHARE ? recent(lineages) : recent(parents);
    parent.stem ??= parent.sublevels === 3 ? letters(aliases++) : parent.name;
    if (parent.sublevels === 3) key[parent.stem] = parent.unaliased;
    const level = ++parent.children;
    const sublevels = (parent.sublevels % 3) + 1;
    lineages.push({
      name: `${parent.stem}.${level}`,
      unaliased: `${parent.unaliased}.${level}`,
      sublevels,
      children: 0,
    });
    parents.push(parent);
  }
  return { key, names: lineages.map(({ name }) => name) };
}
