/** For each of `count` consecutive rows of bits, how many it has in common with `row`, in the bytes from `start` to `end`. */
export function overlaps(
  row: usize,
  start: usize,
  end: usize,
  others: usize,
  rowBytes: usize,
  count: usize,
  out: usize,
): void {
  for (let i: usize = 0; i < count; i++) {
    const other = others + i * rowBytes;
    let shared: i64 = 0;
    for (let at = start; at < end; at += 8) shared += popcnt(load<i64>(row + at) & load<i64>(other + at));
    store<i32>(out + 4 * i, shared as i32);
  }
}
