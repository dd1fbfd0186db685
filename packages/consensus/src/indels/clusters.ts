/** The positions that have more events than any other within `reach`, each with the events in that reach, if `least`. */
export function clustersOf<Event extends { readonly position: number }>(
  events: Event[],
  reach: number,
  least: number,
): { position: number; members: Event[] }[] {
  const counts = new Map<number, number>();
  for (const { position } of events) counts.set(position, (counts.get(position) ?? 0) + 1);
  events.sort((a, b) => a.position - b.position);
  const clusters = [];
  for (let at = 0, first = 0, end = 0; at < events.length; at += counts.get(events[at].position) ?? 1) {
    const { position } = events[at];
    while (events[first].position < position - reach) first++;
    while (end < events.length && events[end].position <= position + reach) end++;
    if (end - first < least) continue;
    const members = events.slice(first, end);
    // Of equals, the first is the peak.
    const rank = (other: number) => (counts.get(other) ?? 0) + (other < position ? 1 : 0);
    if (members.every((member) => rank(member.position) <= rank(position))) clusters.push({ position, members });
  }
  return clusters;
}
