/** Turns a path in a case into a path on disk. */
export type Resolve = (path: string) => string;

/**
 * A suite's calls by name. Each declares the arguments that its cases have, renames them, calls the public API and
 * reshapes the result. It computes nothing.
 */
export type Suite = Record<string, (args: never, resolve: Resolve) => unknown>;
