import { formatFloat } from "@haplokit/core/internal/text";

/** What cutadapt writes on one line, and the lists whose items it writes so. */
const ON_ONE_LINE = new Set(["schema_version", "error_lengths"]);
const ITEMS_ON_ONE_LINE = new Set(["trimmed_lengths", "poly_a_trimmed_read1", "poly_a_trimmed_read2"]);
const FLOATS = new Set(["error_rate", "expect"]);

/** The report as JSON, laid out byte for byte as cutadapt does. Without an `indent` it takes one line. */
export function layOut(value: unknown, indent?: string, key = ""): string {
  if (typeof value === "number" && FLOATS.has(key)) return formatFloat(value);
  if (typeof value !== "object" || value === null) return asciiJson(value);

  const inner = indent === undefined || ON_ONE_LINE.has(key) ? undefined : `${indent}  `;
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const items = Array.isArray(value)
    ? value.map((item) => layOut(item, ITEMS_ON_ONE_LINE.has(key) ? undefined : inner))
    : Object.entries(value).map(([name, item]) => `${asciiJson(name)}: ${layOut(item, inner, name)}`);
  if (inner === undefined || items.length === 0) return open + items.join(", ") + close;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
