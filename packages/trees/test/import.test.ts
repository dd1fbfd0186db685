import { expect, test } from "vitest";
import { errorCode, savedForms } from "#testing";
import { fromNewick, fromNexus, readNewick } from "../src/index.ts";

const namesOf = (ts) => Array.from(ts.samples(), (node) => ts.tables.nodes.metadataObject(node).name);
const timesOf = (ts) => Array.from(ts.samples(), (node) => ts.tables.nodes.time[node]);

test("Newick as other programs write it", async () => {
  const warnings = [];
  const text = "\ufeff[&R] ( 'it''s':0.5 [&rate=1], (B_b : 1e0,\r\n 7:0)7:0.25 )root:0.0;\r\n";
  const ts = await readNewick(Buffer.from(text, "utf16le"), { onWarning: (message) => warnings.push(message) });
  expect([namesOf(ts), timesOf(ts)]).toEqual([
    ["it's", "B_b", "7"],
    [0.75, 0, 1],
  ]);
  expect(ts.tables.nodes.getRow(0).metadata.comment).toBe("&rate=1");
  expect(warnings).toHaveLength(1);
  expect(timesOf(fromNewick("((,),);"))).toEqual([0, 0, 0]);
  expect(timesOf(fromNewick("(a:-1,b:2);", { minBranchLength: 0.5 }))).toEqual([1.5, 0]);
});

test("Nexus with a translation, numbered taxa and other blocks", () => {
  const ts = fromNexus(`#nexus [written by hand]
    begin taxa; dimensions ntax=3; taxlabels 'Homo sapiens' Pan Gorilla; end;
    begin notes; text = 'a ; tree'; end;
    Begin Trees; Translate x Homo_sapiens, y 2; tree * 'one tree' [&lnP=-1] = [&U] ((x:1,y:1)3:1,3:2); End;`);
  expect(ts.first().asNewick({ nodeLabels: namesOf(ts) })).toBe("(Gorilla:2,('Homo sapiens':1,Pan:1):1);");
});

test.each([
  ["", "no trees"],
  ["((a,b),c;", 'line 1: at column 9, expected "," or ")"'],
  ["(a,b)", 'expected the ";"'],
  ["(a,\nb c);", "line 2: at column 3"],
  ["(a:x,b);", 'length "x" is not a number'],
  ["('a,b);", "never closed"],
  ["(a:-1,b:1);", "has the length -1"],
  ["(a,a);", 'two nodes are labelled "a"'],
  ["(a:1,b:1);(a:1,b:2);", 'tree 1: "b" is at time -1'],
  ["(a:0,5,b:1,25);", '"0,5" seems to have a decimal comma'],
  ["((a:1e308):1e308);", "add up to infinity"],
  ["#NEXUS begin taxa; dimensions ntax=2; taxlabels a b c; end;", "has 3 labels, but NTAX is 2"],
  ["#NEXUS begin trees; translate 1 a, 1 b; tree t = (1,2); end;", 'the token "1" twice'],
  ["#NEXUS begin trees; tree t = (a,b);", "expected END;"],
])("%j is refused", async (text, message) => {
  await expect(readNewick(Buffer.from(text))).rejects.toThrow(message);
});

test.each([
  "((Müller:0.5,\n'São Tomé 2021-03-04':1.5):1,\nc:2.5);\n",
  "#NEXUS\nbegin trees;\ntranslate\n1 Müller,\n2 'São Tomé 2021-03-04';\ntree t = ((1:0.5,2:1.5):1,c:2.5);\nend;\n",
])("%j is read as people save it", async (text) => {
  for (const [form, bytes] of savedForms(text)) {
    const ts = await readNewick(bytes);
    expect([namesOf(ts), timesOf(ts)], form).toEqual([
      ["Müller", "São Tomé 2021-03-04", "c"],
      [1, 0, 0],
    ]);
  }
});

test("double quotes quote, and any name is a label", () => {
  const ts = fromNewick(`("Homo sapiens","say ""a""",5'x,__proto__,constructor);`);
  expect(namesOf(ts)).toEqual(["Homo sapiens", 'say "a"', "5'x", "__proto__", "constructor"]);
  expect(namesOf(fromNexus(ts.asNexus({ nodeLabels: namesOf(ts) })))).toEqual(namesOf(ts));
});

test("numbered leaves without lengths are no decimal commas", () => {
  expect(namesOf(fromNewick("((1,2):1,(3,4):1,5:2);"))).toEqual(["1", "2", "3", "4", "5"]);
});

test("depth is no limit, and neither is a long comment outside the trees", () => {
  expect(
    fromNewick(`${"(".repeat(5e4)}a${")".repeat(5e4)};`)
      .first()
      .depth(0),
  ).toBe(5e4);
  expect(fromNewick(`[${"x".repeat(2e6)}][7](a,b);`).sequenceLength).toBe(7);
});

test.each([
  ["a label", `(${"a".repeat(2e6)},b);`, "HAPLOKIT_TOO_LARGE"],
  ["a quoted label", `('${"''".repeat(1e6)}',b);`, "HAPLOKIT_TOO_LARGE"],
  ["a run of comments", `(a${"[]".repeat(1e6)},b);`, "HAPLOKIT_TOO_LARGE"],
  ["a number", `(a:${"1".repeat(1e6)}x,b);`, "HAPLOKIT_TREE_SYNTAX"],
])("%s of megabytes is refused at once", async (_, text, code) => {
  expect(await errorCode(() => fromNewick(text))).toBe(code);
});

test("taxa match however their accents are composed, and one that is in no tree gets a warning", () => {
  const warnings = [];
  const text = "#NEXUS begin taxa; taxlabels \u00e9 b c; end; begin trees; tree t = (e\u0301,b); end;";
  expect(namesOf(fromNexus(text, { onWarning: (message) => warnings.push(message) }))).toEqual(["é", "b", "c"]);
  expect(warnings).toEqual([expect.stringContaining('1 of the taxa, such as "c", are in no tree')]);
});
