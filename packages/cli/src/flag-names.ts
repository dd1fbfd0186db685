/** A library's advice names "the option `dateColumn`", and a command's user knows that as --date-column. */
export function withFlagNames(message: string): string {
  return message
    .replace("the map's `format`", "recmap's --from")
    .replace(
      /the (?:option|argument) `(\w+)`/g,
      (_, name: string) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
    );
}
