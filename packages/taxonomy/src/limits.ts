/** Of a column, a list or a hierarchy. SARS-CoV-2 has about 6,000 lineages. */
export const MAX_NAMES = 200_000;
export const MAX_NAME_LENGTH = 1000;
/** Names and all their ancestors. */
export const MAX_LINEAGES = 300_000;
/** A name of many levels has as many ancestors, each nearly as long. */
export const MAX_CHARACTERS = 20_000_000;
/** Many queries walk up to the root. Real hierarchies are under 100 deep. */
export const MAX_LEVELS = 1000;
/** Every SARS-CoV-2 lineage in every week of five years is 1.6 million. */
export const MAX_COUNTS = 5_000_000;
/** Of a list, in which names may repeat. */
export const MAX_LISTED = 10_000_000;
