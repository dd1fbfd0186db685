/** A line for each key, in words. */
export function summaryLines(summary: object): string[] {
  return Object.entries(summary).map(([key, value]) => {
    const words = key
      .replace(/^num/, "")
      .replace(/(?<=.)[A-Z]/g, " $&")
      .toLowerCase();
    const shown = typeof value === "boolean" ? (value ? "yes" : "no") : value;
    return `${words.padEnd(17)}${shown}\n`;
  });
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
