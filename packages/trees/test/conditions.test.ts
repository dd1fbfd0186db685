import { expect, test } from "vitest";
import { fromNewick } from "../src/index.ts";

const ts = fromNewick("((a:1,b:1):1,(c:1,d:1):1);").edit(({ nodes, individuals, populations }) => {
  for (const table of [individuals, populations]) table.metadataSchema = { codec: "json" };
  for (const name of ["YRI", "Côte d'Ivoire", "Korea (South)"]) populations.addRow({ metadata: { name } });
  for (const metadata of [
    { age: 9, weight: 30, ill: true, tags: ["x", "y"], visits: [{ day: 3 }], "date-seen": "2021-03-01" },
    { age: 30, weight: 20, ill: false, tags: [], visits: [{ day: 9 }] },
    { age: 100 },
  ]) {
    individuals.addRow({ metadata });
  }
  nodes.population.set([0, 1, 2, 0]);
  nodes.individual.set([0, 1, 2]);
});

test.each([
  [[], [0, 1, 2, 3]],
  ["population.name!=YRI", [1, 2]],
  ["population.name!=Côte d'Ivoire", [0, 2, 3]],
  ["population.name == Korea (South)", [2]],
  [["node.name=a", "node.name=c", "population.name=YRI"], [0]],
  ["individual.age>=30", [1, 2]],
  ["individual.age=", [3]],
  ["individual.date-seen>2021", [0]],
  ["individual.ill == false", [1]],
  ['individual.tags=["x", "y"]', [0]],
  ["individual.tags.1=y", [0]],
  ["population.name != 'YRI'", [1, 2]],
  ["individual.age < individual.weight", [0]],
  [["individual.age > `9`", "individual.age<100"], [1]],
  ["individual.ill", [0]],
  ["!individual.ill", [1, 2, 3]],
  ["!individual.visits[?day > `5`]", [0, 2, 3]],
  ["individual && !individual.tags[0]", [1, 2]],
  ["individual.tags && contains(individual.tags, 'x')", [0]],
  ["individual.weight != null && node.name != 'a'", [1]],
  ["individual.tags == ['x', 'y']", [0]],
  ["individual.visits[?day > `5`]", [1]],
  ["individual.visits[0].day == `3`", [0]],
  ["max_by(individual.visits, &day).day == `9`", [1]],
  ["individual | age == `9`", [0]],
  ["individual.\"date-seen\" > '2021'", [0]],
  ["{n: node.name}.n == 'd'", [3]],
])("%j", async (conditions, ids) => {
  expect([...(await ts.samplesWhere(conditions))]).toEqual(ids);
});

test.each([
  ["population.nmae!=YRI", /"population.nmae"\. The fields are "population.name", "node.name", "individual.age"/],
  ["population.nmae != 'YRI'", /no sample has the field "population.nmae"/],
  ["!individual.il", /no sample has the field "individual.il"/],
  ["individual.visits[?dya > `5`]", /"individual.visits.dya"/],
  ["node.name == 'a' || starts_with(node.nme, 'b')", /"node.nme"/],
  ["name=a", /starts with node\..*"node.name"/],
  ["population.name!=YRI && individual.ill", /"YRI".*single quotes/],
  ["population.name=YRI && individual.ill", /not one comparison/],
  ["population.name", /not true or false, but gives "YRI"/],
  ["node.name == 'a' || 'b'", /not true or false/],
  ["individual.tags", /not true or false/],
  ["`true`", /names no field/],
  ["individual.age!=old", /is a number/],
  ["individual.age != '30'", /is a number/],
  ["", /not a JMESPath expression/],
  [{ name: "a" }, /must be text/],
])("%j is refused", async (condition, message) => {
  await expect(ts.samplesWhere(condition)).rejects.toThrow(message);
});

test.each(["population.name!=yri", "population.name != 'yri'"])("%s warns of its value", async (condition) => {
  const warnings = [];
  await ts.samplesWhere(condition, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([`no sample's "population.name" is "yri"`]);
});

test("a selection can be held among some nodes", () => {
  expect([...ts.samples({ among: [3, 1, 5], population: 0 })]).toEqual([3]);
});
