import { quote } from "./errors.ts";

/** Users' names for a message: `"a", "b" and 3 more`. */
export function listed(names: readonly string[], most = 5): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).map(quote).join(", ") + rest;
}
