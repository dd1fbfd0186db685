import fc from "fast-check";
import { expect, test } from "vitest";
import { baseOf, basesBetween, basesOfNode, lineageOf, linksOf, meetings, partsOf } from "./per-base.ts";
import { deepGraphs, graphs, graphsWithPair } from "./random-graphs.ts";

const cutoffs = fc.constantFrom(undefined, 1, 3);

test("positions and intervals move as their bases do", () => {
  fc.assert(
    fc.property(graphs, fc.nat(), fc.nat(), (graph, a, b) => {
      for (const { id, childLeft, childRight, parentLeft, parentRight } of graph.iedges) {
        const iedge = graph.iedge(id);
        const [below, above] = [basesBetween(childLeft, childRight), basesBetween(parentLeft, parentRight)];
        expect(below.map((position) => iedge.parentPosition(position))).toEqual(above);
        expect(above.map((position) => iedge.childPosition(position))).toEqual(below);
        const [from, to] = [a, b].map((end) => end % (iedge.span + 1));
        const moved = iedge.transformInterval([childLeft + from, childLeft + to], "up");
        expect(basesBetween(...moved)).toEqual(basesBetween(from, to).map((i) => above[i]));
        expect(iedge.transformInterval(moved, "down")).toEqual([childLeft + from, childLeft + to]);
      }
    }),
  );
});

test("translation follows the links between two nodes", () => {
  fc.assert(
    fc.property(graphsWithPair, ({ graph, u, v }) => {
      const links = [...linksOf(graph)].filter(
        ([base, { above }]) => partsOf(base)[0] === u && partsOf(above)[0] === v,
      );
      const translated = (base, to, direction) => {
        const [, chromosome, position] = partsOf(base);
        const places = graph.translate(v, u, { chromosome, position }, direction);
        return places.map((place) => baseOf(to, place.chromosome, place.position));
      };
      for (const base of basesOfNode(graph, u)) {
        expect(translated(base, v, "up")).toEqual(
          links.filter(([below]) => below === base).map(([, link]) => link.above),
        );
      }
      for (const base of basesOfNode(graph, v)) {
        expect(translated(base, u, "down")).toEqual(
          links.filter(([, link]) => link.above === base).map(([below]) => below),
        );
      }
    }),
  );
});

test.each([
  ["small", graphsWithPair, cutoffs, 100],
  ["deep", deepGraphs, fc.constant(undefined), 15],
])("regions in %s graphs hold the bases that meet, and are as long as they can be", (_, pairs, cutoff, numRuns) => {
  let inverted = 0;
  fc.assert(
    fc.property(pairs, cutoff, ({ graph, u, v }, timeCutoff) => {
      const regions = graph.findMrcaRegions(u, v, { timeCutoff });
      const expected = meetings(graph, u, v, timeCutoff);
      const found = regions.flatMap((region) =>
        basesBetween(region.left, region.right).map((position, i) => {
          const copies = (node, segments) =>
            segments.map(
              ({ chromosome, left, right }) =>
                `${baseOf(node, chromosome, basesBetween(left, right)[i])} ${Math.sign(right - left)}`,
            );
          return [
            baseOf(region.mrca, region.chromosome, position),
            [...copies(u, region.u), ...copies(v, region.v)].sort(),
          ];
        }),
      );
      expect(new Map(found)).toEqual(expected);
      expect(found).toHaveLength(expected.size);
      for (const { mrca, chromosome, right, u: segments } of regions) {
        const runOn = expected.get(baseOf(mrca, chromosome, right - 1)).map((copy) => {
          const [node, itsChromosome, position, strand] = partsOf(copy);
          return `${baseOf(node, itsChromosome, position + strand)} ${strand}`;
        });
        expect(expected.get(baseOf(mrca, chromosome, right))).not.toEqual(runOn.sort());
        inverted += segments.filter((segment) => segment.left > segment.right).length;
      }
    }),
    { numRuns },
  );
  expect(inverted).toBeGreaterThan(10);
});

test("a base lifts to those that it meets", () => {
  fc.assert(
    fc.property(graphsWithPair, cutoffs, ({ graph, u, v }, timeCutoff) => {
      const met = [...meetings(graph, u, v, timeCutoff)];
      for (const base of basesOfNode(graph, u)) {
        const [, chromosome, position] = partsOf(base);
        const expected = met.flatMap(([ancestor, copies]) => {
          const own = copies.find((copy) => copy.startsWith(`${base} `));
          return (own ? copies.map(partsOf).filter(([node]) => node === v) : []).map((copy) => ({
            chromosome: copy[1],
            position: copy[2],
            isInverted: copy[3] !== partsOf(own)[3],
            mrca: partsOf(ancestor)[0],
          }));
        });
        expected.sort((a, b) => a.chromosome - b.chromosome || a.position - b.position);
        expect(graph.lift(u, v, { chromosome, position }, { timeCutoff })).toEqual(expected);
      }
    }),
  );
});

const sampleBases = (graph) => [...graph.samples()].flatMap((sample) => basesOfNode(graph, sample));

test("sample resolution keeps the links that reach a sample, in as few iedges as it can without joining any", () => {
  fc.assert(
    fc.property(graphs, (graph) => {
      const links = linksOf(graph);
      const reached = new Set(sampleBases(graph).flatMap((base) => lineageOf(links, base).map((step) => step.base)));
      const expected = [...links].filter(([base]) => reached.has(base));
      const plain = (entries) => [...entries].map(([base, { above, isInverted }]) => [base, above, isInverted]);
      const resolved = graph.sampleResolve();
      expect(plain(linksOf(resolved))).toEqual(plain(expected));
      const starts = expected.filter(([base, { iedge }], i) => {
        return expected[i - 1]?.[1].iedge !== iedge || partsOf(expected[i - 1][0])[2] + 1 !== partsOf(base)[2];
      });
      expect(resolved.numIedges).toBe(starts.length);
    }),
  );
});

test("simplifying keeps just the bases in which lineages meet, and on request the roots", () => {
  fc.assert(
    fc.property(graphs, fc.boolean(), (graph, keepInputRoots) => {
      const links = linksOf(graph);
      const lineages = sampleBases(graph).map((base) => lineageOf(links, base));
      const reached = [...new Set(lineages.flat().map((step) => step.base))];
      const stays = (base) =>
        graph.samples().includes(partsOf(base)[0]) ||
        reached.filter((below) => links.get(below)?.above === base).length > 1 ||
        (keepInputRoots && !links.has(base));
      const tables = graph.dumpTables();
      const newIds = tables.simplify(undefined, { keepInputRoots });
      const renamed = (base) => base.replace(/^\d+/, (node) => newIds[node]);
      const expected = reached.filter(stays).flatMap((base) => {
        const next = lineageOf(links, base).find((step, i) => i > 0 && stays(step.base));
        return next ? [[renamed(base), renamed(next.base), next.isInverted].join()] : [];
      });
      const found = [...linksOf(tables.graph())].map(([base, link]) => [base, link.above, link.isInverted].join());
      expect(found.sort()).toEqual(expected.sort());
      expect([...tables.nodes.samples()]).toEqual([...graph.samples()].map((sample) => newIds[sample]));
      expect([...tables.removeUnusedNodes()]).not.toContain(-1);
    }),
  );
});
