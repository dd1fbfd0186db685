import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { labelsFromMetadata, type TreeSequence } from "@haplokit/trees";
import { Option } from "commander";

export const labelsOption = (): Option =>
  new Option("--labels <key>", "label nodes with this key of their metadata, or else of their individual's");

export function labelsFrom(ts: TreeSequence, key: string | undefined): Map<number, string> | undefined {
  if (key === undefined) return undefined;
  const labels = labelsFromMetadata(ts, key);
  if (labels) return labels;
  throw new HaplokitError("HAPLOKIT_NO_SUCH_KEY", `no node or individual has the metadata key ${quote(key)}`, {
    hint: "See the keys with haplokit trees nodes --decode.",
  });
}
