import { quote } from "./errors.ts";

/** Users' names for a message: `"a", "b" and 3 more`. */
export function listed(names: readonly string[], most = 5): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).map(quote).join(", ") + rest;
}

/** `1 sample` or `3 samples`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
