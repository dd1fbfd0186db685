/** Enough to hide a server's latency, and little enough to keep in memory. */
const LOADS_AHEAD = 8;

/** Each item with what `load` gives for it, in order, while the next few are loading. */
export async function* loadAhead<Item, Loaded>(
  items: Iterable<Item>,
  load: (item: Item) => Promise<Loaded>,
): AsyncGenerator<[Item, Loaded], void> {
  const pending: Promise<[Item, Loaded]>[] = [];
  for (const item of items) {
    const loading = load(item).then((loaded): [Item, Loaded] => [item, loaded]);
    // A failure is thrown in its turn, or never if the caller stops first.
    loading.catch(() => {});
    pending.push(loading);
    if (pending.length === LOADS_AHEAD) yield pending.shift() as Promise<[Item, Loaded]>;
  }
  yield* pending;
}
