/**
 * `starts` and everything above them, each once and after all its parents. It does not recurse, so depth is no limit.
 * A cycle throws what `cycleError` returns; it gets the members in order, with the first repeated at the end.
 */
export function parentsFirst<Node>(
  starts: Iterable<Node>,
  parentsOf: (node: Node) => Iterable<Node>,
  cycleError: (cycle: Node[]) => Error,
): Node[] {
  const ordered: Node[] = [];
  const finished = new Map<Node, boolean>();
  const path: Node[] = [];
  const pending = [starts[Symbol.iterator]()];
  while (pending.length > 0) {
    const next = pending[pending.length - 1].next();
    if (next.done) {
      pending.pop();
      if (path.length === 0) break;
      const node = path.pop() as Node;
      finished.set(node, true);
      ordered.push(node);
      continue;
    }
    const state = finished.get(next.value);
    if (state === false) throw cycleError([...path.slice(path.indexOf(next.value)), next.value]);
    if (state) continue;
    finished.set(next.value, false);
    path.push(next.value);
    pending.push(parentsOf(next.value)[Symbol.iterator]());
  }
  return ordered;
}
