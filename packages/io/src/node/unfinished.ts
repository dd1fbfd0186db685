const discards = new Set<() => void>();

/** Removes every output that is not yet whole. It runs at exit; a signal handler that skips the exit should call it. */
export function discardUnfinishedFiles(): void {
  for (const discard of discards) discard();
}

/**
 * Has {@link discardUnfinishedFiles} call `discard`, for an output that `writeFiles` cannot make, such as a folder.
 * Call the result once the output is whole or removed.
 */
export function trackUnfinished(discard: () => void): () => void {
  if (discards.size === 0) process.on("exit", discardUnfinishedFiles);
  discards.add(discard);
  return () => {
    discards.delete(discard);
    if (discards.size === 0) process.off("exit", discardUnfinishedFiles);
  };
}
