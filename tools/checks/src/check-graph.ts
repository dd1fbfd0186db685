import { publishedPackages } from "@haplokit-tools/build/workspace";
import { conclude } from "./conclude.ts";
import { graphProblems } from "./graph.ts";

conclude("package graph", graphProblems(publishedPackages()));
