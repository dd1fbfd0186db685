// Arrays of 32-bit integers, and the carving of one block into working buffers.

export function get(array: usize, index: i32): i32 {
  return load<i32>(array + ((<usize>index) << 2));
}

export function set(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((<usize>index) << 2), value);
}

let top: usize = 0;

export function carveFrom(address: usize): void {
  top = address;
}

/** The next `bytes` bytes of the block, with room after them for a vector to overrun. */
export function carve(bytes: i32): usize {
  const address = top;
  top += (<usize>bytes + 31) & ~15;
  return address;
}
