import { isHaplokitError } from "@haplokit/core";

/** The libraries' advice names command-line flags. The page has a field for each, under the same name. */
export const withoutFlags = (message: string): string =>
  message.replace(/ \(--[a-z-]+\)| --(column|date-column|date-order)\b/g, (_, flag?: string) =>
    flag ? ` the ${flag.replace("-", " ")} option` : "",
  );

export function plainError(error: unknown): string {
  if (isHaplokitError(error)) return withoutFlags(error.message);
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === "NotReadableError" || name === "NotFoundError") {
    return "A file could not be read. It may have moved or changed: choose it again.";
  }
  if (/allocation failed|out of memory|maximum memory/i.test(message)) {
    return "The browser has too little memory for this. The haplokit command can use more.";
  }
  return `Something went wrong that we did not foresee: ${message}`;
}
