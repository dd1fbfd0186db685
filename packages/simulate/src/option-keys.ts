// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["simulate"], {"own":"generations migrationRate mutationRate onProgress onWarning ploidy populationSize populations recombinationMap recombinationRate samples seed sequenceLength signal simplifyInterval","siblings":"population"}],
  [["simulateGraph"], {"own":"deletionRate duplicationRate generations inversionRate migrationRate onProgress onWarning ploidy populationSize populations recombinationMap recombinationRate samples seed sequenceLength signal simplifyInterval variantLength","siblings":"population"}],
]);
