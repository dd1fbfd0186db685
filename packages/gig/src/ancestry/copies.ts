// Stretches of an ancestor, each with the place where a descendant has its copy.

export interface Stretch {
  readonly chromosome: number;
  readonly left: number;
  right: number;
}

/** Its place in the ancestor changes as it climbs, which spares an object for every generation. */
export class Copy implements Stretch {
  chromosome: number;
  left: number;
  right: number;
  readonly descendant: number;
  readonly descendantChromosome: number;
  /** The copy's lower end in the descendant, whichever way round it lies. */
  descendantMin: number;
  isInverted: boolean;
  /** Set in a bundle. Its place "in the descendant" is then one in the ancestor where these were bundled. */
  readonly parts: readonly Copy[] | undefined;

  constructor(
    chromosome: number,
    left: number,
    right: number,
    descendant: number,
    descendantChromosome: number,
    descendantMin: number,
    isInverted: boolean,
    parts?: readonly Copy[],
  ) {
    this.chromosome = chromosome;
    this.left = left;
    this.right = right;
    this.descendant = descendant;
    this.descendantChromosome = descendantChromosome;
    this.descendantMin = descendantMin;
    this.isInverted = isInverted;
    this.parts = parts;
  }

  /** A stretch of `node` as a copy of itself. */
  static own(node: number, chromosome: number, left: number, right: number): Copy {
    return new Copy(chromosome, left, right, node, chromosome, left, false);
  }

  get descendantMax(): number {
    return this.descendantMin + (this.right - this.left);
  }

  /** Where an interval's end in the ancestor lies in the descendant. */
  endInDescendant(end: number): number {
    return this.descendantMin + (this.isInverted ? this.right - end : end - this.left);
  }

  /** The same copy between other ends. */
  between(left: number, right: number): Copy {
    if (left === this.left && right === this.right) return this;
    const min = this.endInDescendant(this.isInverted ? right : left);
    const { chromosome, descendant, descendantChromosome, isInverted, parts } = this;
    return new Copy(chromosome, left, right, descendant, descendantChromosome, min, isInverted, parts);
  }
}

const byDescendant = (a: Copy, b: Copy): number =>
  a.descendant - b.descendant || a.descendantChromosome - b.descendantChromosome || a.descendantMin - b.descendantMin;
const byAncestor = (a: Copy, b: Copy): number => a.chromosome - b.chromosome || a.left - b.left;

/** Lengthens `last` by `next`, if that runs on from it without a jump in the ancestor or the descendant. */
function absorb(last: Copy, next: Copy): boolean {
  const isAlike =
    last.descendant === next.descendant &&
    last.descendantChromosome === next.descendantChromosome &&
    last.chromosome === next.chromosome &&
    last.isInverted === next.isInverted &&
    last.parts === next.parts;
  if (!isAlike) return false;
  const [lower, upper] = last.left < next.left ? [last, next] : [next, last];
  if (lower.right !== upper.left || lower.endInDescendant(lower.right) !== upper.endInDescendant(upper.left)) {
    return false;
  }
  last.descendantMin = Math.min(last.descendantMin, next.descendantMin);
  last.left = lower.left;
  last.right = upper.right;
  return true;
}

/** Up to this many, insertion beats the built-in sort's calls to a comparator: they arrive in a few ascending runs. */
const FEW_COPIES = 96;

export function sortByAncestor(copies: Copy[]): Copy[] {
  if (copies.length > FEW_COPIES) return copies.sort(byAncestor);
  for (let i = 1; i < copies.length; i++) {
    const copy = copies[i];
    const { chromosome, left } = copy;
    let at = i;
    for (; at > 0; at--) {
      const before = copies[at - 1];
      if (before.chromosome === chromosome ? before.left <= left : before.chromosome < chromosome) break;
      copies[at] = before;
    }
    copies[at] = copy;
  }
  return copies;
}

/** Sorts copies by their place in the ancestor, and joins the neighbours that run on. Enough for those that climb. */
export function tidyCopies(copies: Copy[]): void {
  sortByAncestor(copies);
  let count = 1;
  for (let i = 1; i < copies.length; i++) {
    const last = copies[count - 1];
    if (last.right !== copies[i].left || !absorb(last, copies[i])) copies[count++] = copies[i];
  }
  if (count < copies.length) copies.length = count;
}

/** The copies, with all that run on made one, by their place in the ancestor. Uses up `copies`. */
export function joinCopies(copies: Copy[]): Copy[] {
  if (copies.length < 2) return copies;
  const joined: Copy[] = [];
  for (const copy of copies.sort(byDescendant)) {
    if (joined.length === 0 || !absorb(joined[joined.length - 1], copy)) joined.push(copy);
  }
  return sortByAncestor(joined);
}

/** The longest stretches that sorted copies of two different groups cover. */
export function sharedStretches(copies: Copy[], groupOf: (copy: Copy, index: number) => number): Stretch[] {
  const shared: Stretch[] = [];
  // How far the copies so far reach: those of the leading group, and those of all others.
  let leader = -1;
  let reach = 0;
  let othersReach = 0;
  for (let i = 0; i < copies.length; i++) {
    const { chromosome, left, right } = copies[i];
    if (i > 0 && chromosome !== copies[i - 1].chromosome) reach = othersReach = 0;
    const group = groupOf(copies[i], i);
    const rivalsReach = group === leader ? othersReach : reach;
    const end = Math.min(right, rivalsReach);
    if (left < end) {
      const last = shared.at(-1);
      if (last?.chromosome === chromosome && last.right >= left) last.right = Math.max(last.right, end);
      else shared.push({ chromosome, left, right: end });
    }
    if (right > reach) {
      othersReach = rivalsReach;
      reach = right;
      leader = group;
    } else if (group !== leader) othersReach = Math.max(othersReach, right);
  }
  return shared;
}

/** Cuts sorted copies into their parts inside and outside the ascending `stretches`. */
export function splitCopies(copies: Copy[], stretches: Stretch[]): { inside: Copy[]; outside: Copy[] } {
  if (stretches.length === 0) return { inside: [], outside: copies };
  const inside: Copy[] = [];
  const outside: Copy[] = [];
  let first = 0;
  for (const copy of copies) {
    const { chromosome, right } = copy;
    let done = copy.left;
    while (
      first < stretches.length &&
      (stretches[first].chromosome - chromosome || stretches[first].right - done) <= 0
    ) {
      first++;
    }
    for (let at = first; at < stretches.length; at++) {
      const stretch = stretches[at];
      if (stretch.chromosome !== chromosome || stretch.left >= right) break;
      if (done < stretch.left) outside.push(copy.between(done, stretch.left));
      done = Math.min(right, stretch.right);
      inside.push(copy.between(Math.max(copy.left, stretch.left), done));
    }
    if (done < right) outside.push(copy.between(done, right));
  }
  return { inside, outside };
}
