/**
 * JMESPath expressions as metadata queries. It is a subpath so that only programs that use it load the interpreter.
 *
 * ```ts
 * import { PopulationTable } from "@haplokit/tables";
 * import { jmespath } from "@haplokit/tables/jmespath";
 *
 * const populations = new PopulationTable();
 * populations.metadataSchema = { codec: "json" };
 * populations.addRow({ metadata: { name: "YRI", tags: ["checked"] } });
 * populations.select(jmespath("name == 'YRI' && contains(tags, 'checked')")); // Int32Array [0]
 * ```
 *
 * @module
 */
export { jmespath } from "./expression.ts";
