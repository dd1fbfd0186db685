export function getInt(array: usize, index: i32): i32 {
  return load<i32>(array + ((index as usize) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + ((index as usize) << 2), value);
}

export function getFloat(array: usize, index: i32): f64 {
  return load<f64>(array + ((index as usize) << 3));
}

export function setFloat(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((index as usize) << 3), value);
}

export function addFloat(array: usize, index: i32, value: f64): void {
  const at = array + ((index as usize) << 3);
  store<f64>(at, load<f64>(at) + value);
}
