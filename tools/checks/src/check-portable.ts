import { publishedPackages } from "@haplokit-tools/build/workspace";
import { conclude } from "./conclude.ts";
import { portabilityProblems } from "./portable.ts";

conclude("portable exports", await portabilityProblems(publishedPackages()));
