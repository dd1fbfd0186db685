import { existsSync } from "node:fs";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { openTable, type TableReadOptions, textSource } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { readSchemeText } from "../schemes/read-scheme.ts";
import { MAX_SCHEMES } from "../sizes.ts";

/** From each scheme's name to its file, by a table of `Name` and `File`. The `taken` names may not come again. */
export async function readSchemeList(
  list: string,
  taken: readonly string[],
  options: TableReadOptions,
): Promise<Map<string, string>> {
  const source = fileSource(list);
  const malformed = (reason: string, line?: number) =>
    new HaplokitError("HAPLOKIT_SCHEME_LIST_MALFORMED", reason, { file: source.name, line });
  const text = await readSchemeText(source, options);
  // Names and paths may hold spaces, so those part the columns only if nothing else does.
  const spaces = !/^[^#\n]*[\t,;]/m.test(text);
  const table = await openTable(textSource(text, source.name), {
    ...options,
    encoding: undefined,
    header: ["Name", "File"],
    spaces,
    comment: "#",
  });
  const columns = [table.column("Name"), table.column("File")];
  const files = new Map<string, string>();
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const line = rows.line(row);
      const [name, file] = columns.map((column) => rows.cell(row, column).trim());
      if (name === "" || file === "") throw malformed("a scheme needs a Name and a File", line);
      if (files.has(name) || taken.includes(name))
        throw malformed(`there is already a scheme named ${quote(name)}`, line);
      if (files.size === MAX_SCHEMES) throw tooLarge("the list", MAX_SCHEMES, "schemes", { file: source.name, line });
      const found = placesOf(file, list).find(existsSync);
      if (found === undefined) {
        throw new HaplokitError("HAPLOKIT_FILE_NOT_FOUND", `${quote(file)} does not exist`, {
          file: source.name,
          line,
        });
      }
      files.set(name, found);
    }
  }
  if (files.size === 0) throw malformed("the table lists no schemes");
  return files;
}

/** Viridian looks in the working folder, so that comes first. */
function placesOf(file: string, list: string): string[] {
  const spellings = [file, file.replaceAll("\\", "/")];
  return [...spellings, ...spellings.map((each) => path.resolve(path.dirname(list), each))];
}
