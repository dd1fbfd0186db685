import { Random } from "@haplokit/core";
import { expect, test } from "vitest";
import { analyze, changedAt, datasetOf, spliced, toy, withPathogen } from "./toy.ts";

const dataset = await datasetOf();
const { reference, nodes } = toy;
const differences = (a, b) => [...a].flatMap((base, at) => (base !== b[at] && /[ACGT]/.test(b[at]) ? at : []));

test("the nearest nodes and the private mutations are those of comparing with every node", () => {
  const random = new Random(Number(process.env.SEED ?? 1));
  for (let run = 0; run < Number(process.env.RUNS ?? 40); run++) {
    const [first, second] = [0, 1].map(() => nodes[random.below(nodes.length)].sequence);
    const [cut, masked] = [random.below(first.length), random.below(900)];
    let query = changedAt(first.slice(0, cut) + second.slice(cut), 50 + random.below(2500));
    query = spliced(query, random.below(1500), masked, "N".repeat(masked)).slice(0, 2700 - random.below(800));
    const { placement, alignment } = analyze(dataset, query);
    const distances = nodes.map(({ sequence }) => differences(sequence, alignment.sequence).length);
    const nearest = nodes.filter((_, i) => distances[i] === Math.min(...distances));
    expect(placement.distance).toBe(Math.min(...distances));
    expect(placement.equallyNear.lineage.toSorted()).toEqual(nearest.map(({ name }) => name).sort());
    const ancestors = nodes.filter(({ name }) => nearest.every((each) => `${each.name}.`.startsWith(`${name}.`)));
    expect(placement.commonAncestor.names.lineage).toBe(ancestors.at(-1).name);
    const { sequence } = nodes.find(({ name }) => name === placement.names.lineage);
    expect(placement.fromNearest.substitutions).toEqual(
      differences(sequence, alignment.sequence).map((at) => ({
        position: at,
        from: sequence[at],
        to: alignment.sequence[at],
      })),
    );
  }
});

test("private substitutions are told apart, and weighed by their kind", async () => {
  const node = nodes.find(({ name }) => name.split(".").length === 4);
  const [reverted] = differences(
    reference,
    nodes.find(({ name }) => node.name.startsWith(`${name}.`) && name !== "B").sequence,
  );
  const query = changedAt(spliced(node.sequence, reverted, 1, reference[reverted]), 40, 70);
  const own = await datasetOf(withPathogen({ mutLabels: { nucMutLabelMap: { [`41${query[40]}`]: ["clade9"] } } }));
  const { placement, quality } = analyze(own, query);
  expect(placement.privateSubstitutions).toMatchObject({
    reversions: [{ position: reverted }],
    labeled: [{ position: 40, labels: ["clade9"] }],
    unlabeled: [{ position: 70 }],
  });
  expect(quality.privateMutations).toMatchObject({ total: 5, excess: 1 });
  expect(placement.fromFounders.clade.node).toBe(node.name.split(".").slice(0, 2).join("."));
});

test("masked bases do not count, and a tie goes to the higher prior", async () => {
  const tree = JSON.parse(toy.files["tree.json"]);
  tree.meta.extensions.nextclade.placement_mask_ranges = [{ begin: 0, end: reference.length }];
  tree.tree.children[1].node_attrs.placement_prior = { value: -1 };
  const { placement } = analyze(await datasetOf({ "tree.json": JSON.stringify(tree) }), nodes.at(-1).sequence);
  expect(placement).toMatchObject({ distance: 0, names: { lineage: "B.2" }, commonAncestor: { node: "B" } });
});

test("crowded private substitutions are a cluster, and missing bases count beyond the bias", () => {
  const { quality } = analyze(dataset, spliced(changedAt(reference, 20, 30, 40, 50, 60, 69), 1310, 57, "N".repeat(57)));
  expect(quality.snpClusters).toMatchObject({ clusters: [{ left: 20, right: 70, count: 6 }], score: 50 });
  expect(quality.missingData).toMatchObject({ total: 57, score: 10, status: "good" });
  expect(quality.score).toBeCloseTo(25 + 1 + (200 / 12) ** 2 / 100, 9);
});
