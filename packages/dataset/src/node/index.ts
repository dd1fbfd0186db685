/**
 * Datasets by path.
 *
 * ```ts
 * import { copyDataset, createDataset, openDataset, updateDataset } from "@haplokit/dataset/node";
 *
 * await createDataset("run.vcz", { reference: { id: "toy", length: 4 }, alignments: [{ id: "a", sequence: "ACGT" }] });
 * await updateDataset("run.vcz", { alignments: [{ id: "b", sequence: "AC-N" }] });
 * await copyDataset(await openDataset("run.vcz"), "b.vcz.zip", { samples: ["b"] });
 * ```
 *
 * @module
 */
export { copyDataset, createDataset, openDataset, updateDataset } from "./paths.ts";
