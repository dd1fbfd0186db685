const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const discards = new Set<() => void>();
let mayCatchSignals = false;
let isCatchingSignals = false;

function discardAll(): void {
  for (const discard of discards) {
    try {
      discard();
    } catch {
      // The process is ending, and the other outputs must still go.
    }
  }
}

/** Dying of the signal itself, rather than exiting, lets a calling shell script stop too. */
function stop(signal: NodeJS.Signals): void {
  discardAll();
  catchSignals(false);
  process.kill(process.pid, signal);
}

function catchSignals(wanted: boolean): void {
  if (wanted !== isCatchingSignals) for (const signal of STOP_SIGNALS) process[wanted ? "on" : "off"](signal, stop);
  isCatchingSignals = wanted;
}

const catchSignalsIfNeeded = () => catchSignals(mayCatchSignals && discards.size > 0);

/**
 * Runs a program's `work`, during which Ctrl-C, TERM and HUP remove unfinished outputs. A handler has to wait for
 * synchronous work, so there is one only while there is something to remove; otherwise the signal acts at once.
 */
export async function discardingOnSignals<Result>(work: () => Promise<Result>): Promise<Result> {
  mayCatchSignals = true;
  try {
    return await work();
  } finally {
    mayCatchSignals = false;
    catchSignalsIfNeeded();
  }
}

/**
 * Has `discard` called if the process ends early, for an output that `writeFiles` cannot make, such as a folder.
 * Call this before making the output, and call the result once the output is whole or removed.
 */
export function trackUnfinished(discard: () => void): () => void {
  if (discards.size === 0) process.on("exit", discardAll);
  discards.add(discard);
  catchSignalsIfNeeded();
  return () => {
    if (!discards.delete(discard) || discards.size > 0) return;
    process.off("exit", discardAll);
    // A signal that has come but not been handled would go with its handler, so the event loop takes a turn first.
    if (isCatchingSignals) setImmediate(() => setImmediate(catchSignalsIfNeeded));
  };
}
