/** As `JSON.stringify(items, null, 2)`, an item at a time, since the whole may be too long for one string. */
export function* jsonList(items: Iterable<object>): Generator<string> {
  let before = "[";
  for (const item of items) {
    yield `${before}\n  ${JSON.stringify(item, null, 2).replaceAll("\n", "\n  ")}`;
    before = ",";
  }
  yield before === "[" ? "[]\n" : "\n]\n";
}
