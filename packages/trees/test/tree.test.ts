import { TableCollection } from "@haplokit/tables";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { forRandomTables, lineage, parentsAt, randomTables, range } from "../../tables/test/random-tables.ts";
import { fromNewick, Tree, TreeSequence } from "../src/index.ts";

const ascending = (a, b) => a - b;

test("after any moves, a tree equals one built from the edges at its place", () =>
  forRandomTables(
    (tables, random) => {
      const ts = new TreeSequence(tables);
      const samples = [...ts.samples()];
      const trackedSamples = samples.filter(() => random.float() < 0.5);
      const rootThreshold = 1 + random.below(2);
      const nodes = range(ts.numNodes);
      let tree = new Tree(ts, { trackedSamples, rootThreshold });
      let index = -1;
      for (let move = 0; move < 12; move++) {
        const [target, position] = [random.below(ts.numTrees), random.float() * ts.sequenceLength];
        const moves = [
          ["next", index + 1 === ts.numTrees ? -1 : index + 1],
          ["prev", index === -1 ? ts.numTrees - 1 : index - 1],
          ["first", 0],
          ["last", ts.numTrees - 1],
          ["clear", -1],
          ["seekIndex", target, target],
          ["seek", ts.breakpoints.findLastIndex((left) => left <= position), position],
        ];
        const [method, expectedIndex, argument] = moves[random.below(move % 2 ? 2 : moves.length)];
        tree[method](argument);
        if (move % 5 === 0) tree = tree.copy();
        index = expectedIndex;

        const parents = parentsAt(tables, ts.breakpoints[index]);
        const below = (counted) =>
          nodes.map((node) => counted.filter((sample) => lineage(parents, sample).includes(node)).length);
        const counts = below(samples);
        expect({
          index: tree.index,
          parents: nodes.map((node) => tree.parent(node)),
          edgeParents: nodes.map((node) => tables.edges.parent[tree.edge(node)] ?? -1),
          children: nodes.map((node) => tree.children(node).sort(ascending)),
          counts: nodes.map((node) => tree.numSamples(node)),
          tracked: nodes.map((node) => tree.numTrackedSamples(node)),
          roots: tree.roots,
        }).toEqual({
          index,
          parents,
          edgeParents: parents,
          children: nodes.map((node) => nodes.filter((child) => parents[child] === node)),
          counts,
          tracked: below(trackedSamples),
          roots: nodes.filter((node) => parents[node] === -1 && counts[node] >= rootThreshold),
        });
      }
    },
    undefined,
    400,
  ));

test("edge differences lead from tree to tree, either way, and mrca follows the parents", () =>
  forRandomTables((tables, random) => {
    const ts = new TreeSequence(tables);
    const parents = Array(ts.numNodes).fill(-1);
    for (const { interval, edgesOut, edgesIn } of ts.edgeDiffs({ direction: random.below(2) ? 1 : -1 })) {
      for (const edge of edgesOut) parents[tables.edges.child[edge]] = -1;
      for (const edge of edgesIn) parents[tables.edges.child[edge]] = tables.edges.parent[edge];
      expect(parents).toEqual(parentsAt(tables, interval.left));
      const [a, b] = [random.below(ts.numNodes), random.below(ts.numNodes)];
      const common = lineage(parents, a).find((node) => lineage(parents, b).includes(node));
      expect(ts.at(interval.left).mrca(a, b)).toBe(common ?? -1);
    }
  }));

test("traversals", () => {
  const ts = fromNewick("((c:1,a:1,d:1)x:2,(b:2,e:2)y:1)r;");
  const names = (order) =>
    ts
      .first()
      .nodes({ order })
      .map((node) => ts.tables.nodes.getRow(node).metadata.name)
      .join("");
  expect(["preorder", "postorder", "inorder", "levelorder", "timeasc", "minlex_postorder"].map(names)).toEqual([
    "rybexcad",
    "beycadxr",
    "byercxad",
    "ryxbecad",
    "cadbexyr",
    "cadxbeyr",
  ]);
});

test("balance and distances", () => {
  const ts = fromNewick("(((a:1,b:1):1,c:2):1,d:3); ((a:1,b:1):2,(c:2,d:2):1);");
  const [comb, even] = [ts.first(), ts.last()];
  expect([comb.sackinIndex(), comb.collessIndex(), comb.b1Index(), even.collessIndex()]).toEqual([9, 3, 1.5, 0]);
  expect(even.b2Index({ base: 2 })).toBeCloseTo(2, 12);
  expect([comb.rfDistance(even), comb.kcDistance(even), comb.kcDistance(even, { lambda: 1 })]).toEqual([2, 2, 2]);
  expect([comb.totalBranchLength, comb.tmrca(0, 1, 2), ts.kcDistance(ts)]).toEqual([9, 2, 0]);
});

test("parsimony explains the genotypes with no more mutations than made them", () =>
  forRandomTables((tables) => {
    const ts = new TreeSequence(tables);
    for (const { site, position, genotypes, alleles } of ts.variants({ isolatedAsMissing: false })) {
      if (ts.numSamples === 0) return;
      const tree = ts.at(position);
      const { ancestralState, mutations } = tree.mapMutations(genotypes, alleles);
      const stateOf = (sample) =>
        [sample, ...tree.ancestors(sample)].flatMap((node) => mutations.filter((found) => found.node === node))[0]
          ?.derivedState ?? ancestralState;
      expect(Array.from(ts.samples(), stateOf)).toEqual(Array.from(genotypes, (genotype) => alleles[genotype]));
      expect(mutations.length).toBeLessThanOrEqual(ts.siteMutationOffsets[site + 1] - ts.siteMutationOffsets[site]);
    }
  }));

test("a tree 20,000 levels deep needs no recursion", () => {
  const depth = 20_000;
  const ts = fromNewick(
    `${"(".repeat(depth)}a${range(depth)
      .map((i) => `,s${i})`)
      .join("")};`,
  );
  const tree = ts.first();
  for (const order of ["preorder", "inorder", "minlex_postorder"])
    expect(tree.nodes({ order })).toHaveLength(2 * depth + 1);
  expect([tree.depth(0), tree.rfDistance(fromNewick(tree.asNewick()).first())]).toEqual([depth, 0]);
});

test("a tree sequence is checked, and cannot be changed", async () => {
  const tables = randomTables(1);
  const ts = new TreeSequence(tables);
  tables.nodes.time.fill(0);
  ts.samples().fill(-1);
  expect(ts.tables.equals(randomTables(1))).toBe(true);
  expect(ts.samples()).toEqual(tables.nodes.samples());
  const changes = [() => ts.tables.nodes.addRow({}), () => ts.tables.sort(), () => ts.tables.edges.clear()];
  for (const change of changes) expect(await errorCode(change)).toBe("HAPLOKIT_READ_ONLY");
  expect(ts.edit((copy) => copy.nodes.addRow({})).numNodes).toBe(ts.numNodes + 1);
  expect(await errorCode(() => new TreeSequence(tables))).toBe("HAPLOKIT_PARENT_NOT_OLDER");
  expect(await errorCode(() => ts.at(ts.sequenceLength))).toBe("HAPLOKIT_POSITION_OUT_OF_RANGE");
  expect(await errorCode(() => ts.first().parent(-1))).toBe("HAPLOKIT_ID_OUT_OF_RANGE");
});

test("samples are chosen by id, time and metadata", async () => {
  const tables = new TableCollection(1);
  for (const table of [tables.populations, tables.individuals, tables.nodes]) table.metadataSchema = { codec: "json" };
  for (const name of ["YRI", "CEU", "YRI"]) tables.populations.addRow({ metadata: { name } });
  for (const sex of "FM") tables.individuals.addRow({ metadata: { sex } });
  for (const id of range(6)) {
    tables.nodes.addRow({
      flags: Number(id < 5),
      time: id,
      population: (id % 4) - 1,
      individual: id % 2,
      metadata: { id },
    });
  }
  const ts = new TreeSequence(tables);
  const chosen = (selection) => [...ts.samples(selection)];
  expect(chosen({ population: { name: "YRI" } })).toEqual([1, 3]);
  expect(chosen({ population: [-1, 1], individual: { sex: "F" }, time: [1, 4] })).toEqual([2]);
  expect(chosen({ node: ({ id }) => id > 2 })).toEqual([3, 4]);
  expect(chosen({ where: { "population.name": "YRI", "node.id": 3 }, time: 3 })).toEqual([3]);
  expect(await errorCode(() => ts.samples({ name: "YRI" }))).toBe("HAPLOKIT_INVALID_OPTION");
});
