import { quote } from "./errors.ts";

/** Users' names for a message: `"a", "b" and 3 more`. */
export function listed(names: readonly string[], max = 5): string {
  const rest = names.length > max ? ` and ${names.length - max} more` : "";
  return names.slice(0, max).map(quote).join(", ") + rest;
}

/** `1 sample` or `3 samples`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
