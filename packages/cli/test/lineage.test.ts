import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { haplokit, haplokitCapped, scratchFolder } from "#testing";

const FILES = {
  "key.json": JSON.stringify({ A: "", B: "", C: "B.7.7.7", D: "C.1.1.1", XA: ["C.1", "A.2"] }),
  "t.csv": "taxon,lineage,date\na,D.2,2024-01-03\nb,None,2024-01-04\nc,xa,2024-02-01\n",
  "none.csv": "taxon,lineage\na,None\n",
  "new.csv": "taxon,lineage\na,C.1\nb,ZZ.1\n",
};

function lineage(line, input, cwd = scratchFolder(FILES)) {
  return { ...haplokit(["lineage", ...line.split(" "), "--alias-key", "key.json"], { cwd, input }), cwd };
}

test.each([
  ["expand D.2 c.1*", undefined, "B.7.7.7.1.1.1.2\nB.7.7.7.1*\n"],
  ["compress -", "B.7.7.7.1.1.1.2\r\n\r\nUnassigned", "D.2\n\nUnassigned\n"],
  ["expand -", 'Pango lineage,\n"D.2",\n# more\nC.1\t\n', "Pango lineage\nB.7.7.7.1.1.1.2\n# more\nB.7.7.7.1\n"],
  [
    "parents --json XA B",
    undefined,
    `${JSON.stringify(
      [
        { name: "XA", parents: ["C.1", "A.2"] },
        { name: "B", parents: [] },
      ],
      null,
      2,
    )}\n`,
  ],
  ["compress --up-to 1 D.2", undefined, "C.1.1.1.2\n"],
  ["parents XA D.2 B", undefined, "XA\tC.1,A.2\nD.2\tC.1.1.1\nB\t\n"],
  ["parents --history XA", undefined, "XA\tB,B.7,B.7.7,B.7.7.7,C.1\n"],
  ["tree A.1 A B.2", undefined, "((A,A.1)A,(B.2)B);\n"],
  ["tree --format edges A.1", undefined, "clade\tparent\nA\troot\nA.1\tA\n"],
  [
    "aggregate - --targets C.1 --recombinants apart",
    "lineage\nXA\nD.1\n",
    "lineage,lineage_group\nXA,recombinant\nD.1,C.1\n",
  ],
  [
    "counts t.csv --by month --min-count 2 --drop-unassigned",
    undefined,
    "period\tgroup\tcount\ttotal\tshare\n2024-01-01\tC.1\t1\t1\t1\n2024-02-01\tC.1\t1\t1\t1\n",
  ],
])("%s", (line, input, stdout) => {
  expect(lineage(line, input)).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("aggregate writes a file", () => {
  const { cwd } = lineage("aggregate t.csv --column lineage --targets B,XA -o out.csv");
  expect(readFileSync(path.join(cwd, "out.csv"), "utf8")).toBe(
    "taxon,lineage,date,lineage_group\na,D.2,2024-01-03,B\nb,None,2024-01-04,unassigned\nc,xa,2024-02-01,XA\n",
  );
});

test.each([
  ["aggregate new.csv --targets B -o out.csv", 1, /new.csv, line 3: .*ZZ.*refresh.* With --allow-unknown,/],
  ["aggregate t.csv --targets B -o key.json", 1, /also an input/],
  ["aggregate t.csv", 2, /--targets/],
  ["aggregate - --min-count 2", 2, /twice/],
  ["expand C.1 ZZ.1", 1, /ZZ/],
  ["tree --table none.csv", 1, /none.csv: no row has a lineage/],
])("%s fails cleanly", (line, status, message) => {
  const result = lineage(line, "");
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(readdirSync(result.cwd).sort()).toEqual(Object.keys(FILES).sort());
});

test("small inputs that would multiply are refused quickly", { tags: "slow" }, () => {
  const stem = `A${".1".repeat(490)}`;
  const cwd = scratchFolder({
    ...FILES,
    "wide.json": JSON.stringify({ A: "", XA: [stem + "/2".repeat(900_000)] }),
    "deep.csv": `lineage\n${Array.from({ length: 200 }, (_, i) => `A.${i + 1}${stem.slice(1)}\n`).join("")}`,
  });
  for (const line of ["key --alias-key wide.json", "counts deep.csv --targets A --alias-key key.json"]) {
    const result = haplokitCapped(["lineage", ...line.split(" ")], { cwd });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("over the limit") });
  }
});
