// The options that choose samples and sites.
import { invalidOption, quote } from "@haplokit/core/internal";
import { type Dataset, type GenomeRange, type MetadataValue, readSampleIds } from "@haplokit/dataset";
import { fileSource } from "@haplokit/io/node";
import { type Command, InvalidArgumentError } from "commander";
import type { Context } from "../../context.ts";
import { listArgument } from "../../program.ts";
import { takesTables } from "../../table-flags.ts";

const ORDERINGS = {
  "<": (a: Comparable, b: Comparable) => a < b,
  "<=": (a: Comparable, b: Comparable) => a <= b,
  ">": (a: Comparable, b: Comparable) => a > b,
  ">=": (a: Comparable, b: Comparable) => a >= b,
};
type Comparable = NonNullable<MetadataValue>;

interface Condition {
  field: string;
  operator: "=" | "!=" | keyof typeof ORDERINGS;
  text: string;
}

export interface SampleFlags {
  samples?: string[];
  samplesFile?: string;
  where?: Condition[];
}

function conditionArgument(argument: string, earlier: Condition[] = []): Condition[] {
  const [, field, operator, text] = /^(.+?)(==|!=|<=|>=|=|<|>)(.*)$/s.exec(argument) ?? [];
  if (!field) throw new InvalidArgumentError("It must be a field, one of = != < <= > >=, and a value.");
  return [
    ...earlier,
    { field: field.trim(), operator: operator.replace("==", "=") as Condition["operator"], text: text.trim() },
  ];
}

export function addSampleOptions(command: Command): Command {
  return takesTables(command, "samplesFile", "groups")
    .optionsGroup("Samples:")
    .option("--samples <ids>", "these samples, in this order", listArgument)
    .option("--samples-file <file>", "more samples, one id a line")
    .option(
      "--where <test>",
      "only where a field is =, !=, <, <=, > or >= a value. Repeat it to require all; several = on one field allow any",
      conditionArgument,
    );
}

export function addRegionOption(command: Command): Command {
  return command
    .optionsGroup("Sites:")
    .option("--region <from-to>", "genome positions, from 1 and with both ends", (text): GenomeRange => {
      const [, from, to] = /^(\d+)(?:-|\.\.)(\d+)$/.exec(text.replaceAll(",", "")) ?? [];
      if (!from) throw new InvalidArgumentError("It must be like 21563-25384.");
      return { from: Number(from), to: Number(to) };
    });
}

function operandOf({ field, text }: Condition, dtype = "string"): MetadataValue {
  if (dtype === "string") return text;
  if (dtype === "bool") {
    if (/^(t|true|f|false)$/i.test(text)) return /^t/i.test(text);
    throw invalidOption(`${quote(field)} is True or False, never ${quote(text)}`);
  }
  if (Number.isNaN(Number(text))) throw invalidOption(`${quote(field)} is a number, never ${quote(text)}`);
  return text === "" ? null : Number(text);
}

const isNumberText = (value: Comparable) =>
  typeof value === "string" && value.trim() !== "" && Number.isFinite(Number(value));

const ISO_DATE = /^\d{4}-\d\d(-|$)/;
const OTHER_DATE = /^\d\d?[./-](\d\d?|[a-z]{3})[./-]\d{4}\b|^\d\d?\/\d\d?\/\d\d$/i;

/** As text, `31/01/2020` would come after `2024-01-01`. */
function refuseOtherDate(value: Comparable, field: string): void {
  if (!OTHER_DATE.test(String(value))) return;
  throw invalidOption(
    `${quote(field)} cannot be ordered by ${quote(String(value))}`,
    "Only dates such as 2024-01-31 can be.",
  );
}

/** A missing value is neither less nor more than any other. */
function testOf(conditions: Condition[], dtype?: string): (value: MetadataValue) => boolean {
  const parsed = conditions.map((condition) => [condition.operator, operandOf(condition, dtype)] as const);
  for (const { field, operator, text } of conditions) if (operator in ORDERINGS) refuseOtherDate(text, field);
  const allowed = parsed.filter(([operator]) => operator === "=").map(([, operand]) => operand);
  return (value) =>
    parsed.every(([operator, operand]) => {
      if (operator === "=") return allowed.includes(value);
      if (operator === "!=") return value !== operand;
      if (value === null || value === "" || operand === null) return false;
      if (ISO_DATE.test(String(operand))) refuseOtherDate(value, conditions[0].field);
      if (!isNumberText(operand)) return ORDERINGS[operator](value, operand);
      // One `NA` makes a column of numbers text, where 100 would come before 20. A date can still follow a year.
      if (isNumberText(value)) return ORDERINGS[operator](Number(value), Number(operand));
      return /^\d/.test(String(value)) && ORDERINGS[operator](value, operand);
    });
}

async function listedSamples({ samples, samplesFile }: SampleFlags, context: Context): Promise<string[] | undefined> {
  if (samples?.length === 0) throw invalidOption("--samples lists no sample");
  if (samplesFile === undefined) return samples;
  return [...(samples ?? []), ...(await readSampleIds(fileSource(samplesFile), context.reading))];
}

/** The ids that the flags choose, or undefined for all. */
export async function chosenSamples(
  dataset: Dataset,
  flags: SampleFlags,
  context: Context,
): Promise<string[] | undefined> {
  const listed = await listedSamples(flags, context);
  const { where } = flags;
  if (!where) return listed;
  const tests = where.map(({ field }) => {
    const dtype = dataset.fieldDescriptors().find((descriptor) => descriptor.field === field)?.dtype;
    return [
      field,
      testOf(
        where.filter((condition) => condition.field === field),
        dtype,
      ),
    ];
  });
  const matching = new Set(await dataset.samplesWhere(Object.fromEntries(tests)));
  const known = new Set(listed && (await dataset.sampleIds()));
  // An unknown id stays in, so that it is refused and not passed over.
  const chosen = listed?.filter((id) => matching.has(id) || !known.has(id)) ?? [...matching];
  if (chosen.length === 0) context.task.onWarning?.("no sample meets --where");
  return chosen;
}
