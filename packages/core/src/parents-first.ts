/**
 * `starts` and everything above them, each once and after all its parents. It does not recurse, so depth is no limit.
 * A cycle throws what `cycleError` returns; it gets the members in order, with the first repeated at the end.
 */
export function parentsFirst<Node>(
  starts: Iterable<Node>,
  parentsOf: (node: Node) => readonly Node[],
  cycleError: (cycle: Node[]) => Error,
): Node[] {
  const ordered: Node[] = [];
  const visits = new Map<Node, Visit<Node>>();
  const path: Visit<Node>[] = [];
  const enter = (node: Node) => {
    const earlier = visits.get(node);
    if (earlier?.isOnPath) throw cycleError([...path.slice(path.indexOf(earlier)), earlier].map((each) => each.node));
    if (earlier) return;
    const visit = { node, parents: parentsOf(node), next: 0, isOnPath: true };
    visits.set(node, visit);
    path.push(visit);
  };
  for (const start of starts) {
    enter(start);
    while (path.length > 0) {
      const visit = path[path.length - 1];
      if (visit.next < visit.parents.length) {
        enter(visit.parents[visit.next++]);
      } else {
        visit.isOnPath = false;
        ordered.push(visit.node);
        path.pop();
      }
    }
  }
  return ordered;
}

interface Visit<Node> {
  readonly node: Node;
  readonly parents: readonly Node[];
  /** The index of the next parent to enter. */
  next: number;
  isOnPath: boolean;
}
