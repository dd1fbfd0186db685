/** At `position` of the reference, `deleted` bases give way to `inserted`. */
export interface Mutation {
  readonly position: number;
  readonly deleted: number;
  readonly inserted: string;
}

/** The reference from `left` to `right`, with the mutations, which must be in order. */
export function mutate(reference: string, mutations: readonly Mutation[], left = 0, right = reference.length): string {
  let [sequence, from] = ["", left];
  for (const { position, deleted, inserted } of mutations) {
    if (position >= right || position + Math.max(1, deleted) <= left) continue;
    sequence += reference.slice(from, position) + (position >= left ? inserted : "");
    from = position + deleted;
  }
  return sequence + reference.slice(from, right);
}
