import { invalidOption, quote } from "@haplokit/core/internal";
import type { MetadataPredicate } from "@haplokit/tables";
import { matcherOf, metadataAt } from "@haplokit/tables/internal";
import type { SampleSelection } from "@haplokit/trees";
import { Option } from "commander";

const PAIR = /^([^=!<>()'`]+)=(?!=)\s*(.*)$/s;
const OWNER = /^(node|individual|population)\./;

export const WHERE_HELP = `
A query sees each sample's metadata as node, individual and population. It is
either KEY=VALUE, with a dotted key and a value that is text or JSON, or a
JMESPath expression. With several, all must hold.`;

export const whereOption = (): Option =>
  new Option("--where <query>", "the samples whose metadata matches").argParser((query, earlier: string[] = []) => [
    ...earlier,
    query,
  ]);

async function predicateOf(query: string): Promise<MetadataPredicate> {
  const [, key, text] = PAIR.exec(query) ?? [];
  const path = key?.trim();
  if (path === undefined ? !/\b(node|individual|population)\b/.test(query) : !OWNER.test(path)) {
    const hint = "Start each key with node., individual. or population., as in population.name=YRI.";
    throw invalidOption(`the query ${quote(query)} does not say whose metadata it means`, hint);
  }
  if (path === undefined) return (await import("@haplokit/tables/jmespath")).jmespath(query);
  const matchesAsJson = matcherOf({ [path]: parsedOrSame(text) });
  return (metadata, id) => metadataAt(metadata, path) === text || matchesAsJson(metadata, id);
}

function parsedOrSame(text: string): unknown {
  try {
    return /^-?\d+$/.test(text) ? BigInt(text) : JSON.parse(text);
  } catch {
    return text;
  }
}

export async function selectionOf(queries: string[] = []): Promise<SampleSelection> {
  const predicates = await Promise.all(queries.map(predicateOf));
  return queries.length === 0 ? {} : { where: (metadata, id) => predicates.every((matches) => matches(metadata, id)) };
}
