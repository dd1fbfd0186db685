// The geometry of chunks within an array.
import type { ZarrValues } from "./values.ts";

export const product = (shape: readonly number[]): number => shape.reduce((all, length) => all * length, 1);

/** How far apart the neighbours along each axis are, in row order. */
export const stridesOf = (shape: readonly number[]): number[] => shape.map((_, axis) => product(shape.slice(axis + 1)));

/** How many chunks there are along each axis. */
export const gridOf = (shape: readonly number[], chunks: readonly number[]): number[] =>
  shape.map((length, axis) => Math.ceil(length / chunks[axis]));

/** The coordinates of each chunk, in row order. */
export function* coordinatesIn(grid: number[]): Generator<number[]> {
  const [strides, count] = [stridesOf(grid), product(grid)];
  for (let i = 0; i < count; i++) yield grid.map((length, axis) => Math.floor(i / strides[axis]) % length);
}

export interface Block {
  values: ZarrValues;
  shape: readonly number[];
  /** Row order by default. */
  strides?: number[];
}

/** Copies a chunk to its place in a larger block, leaving out the padding that lies beyond that block's edges. */
export function placeChunk(chunk: Block, coordinates: readonly number[], whole: Block): void {
  const [from, to] = [chunk.values, whole.values] as unknown[][];
  const [fromStrides, toStrides] = [chunk.strides ?? stridesOf(chunk.shape), stridesOf(whole.shape)];
  const copy = (axis: number, source: number, target: number): void => {
    const first = coordinates[axis] * chunk.shape[axis];
    const count = Math.min(chunk.shape[axis], whole.shape[axis] - first);
    const [step, isLast] = [fromStrides[axis], axis === coordinates.length - 1];
    for (let i = 0; i < count; i++) {
      if (isLast) to[target + first + i] = from[source + i * step];
      else copy(axis + 1, source + i * step, target + (first + i) * toStrides[axis]);
    }
  };
  if (coordinates.length === 0) to[0] = from[0];
  else copy(0, 0, 0);
}
