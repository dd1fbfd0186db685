import { isHaplokitError } from "@haplokit/core";
import { respell } from "@haplokit/core/internal";

/** The libraries' advice names an option, such as `dateColumn`. The page has a field for each: “Date column”. */
export const withFieldNames = (message: string, options: readonly string[] = []): string =>
  respell(message, options, (name) => {
    return `the option “${name[0].toUpperCase()}${name.slice(1).replace(/[A-Z]/g, " $&").toLowerCase()}”`;
  });

export function plainError(error: unknown): string {
  if (isHaplokitError(error)) return withFieldNames(error.message, error.options);
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  if (name === "NotReadableError" || name === "NotFoundError") {
    return "A file could not be read. It may have moved or changed: choose it again.";
  }
  if (/allocation failed|out of memory|maximum memory/i.test(message)) {
    return "The browser has too little memory for this. The haplokit command can use more.";
  }
  return `Something went wrong that we did not foresee: ${message}`;
}
