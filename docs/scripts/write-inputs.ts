// Writes the examples' inputs to a new folder, for a reader who wants to follow along.
import { mkdirSync } from "node:fs";
import { writeInputs } from "./inputs/index.ts";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("name a new folder for the inputs");
mkdirSync(folder);
await writeInputs(folder);
