export const FORMAT_NAME = "tszip";
export const MAJOR_VERSION = 1;

/** The distinct positions, ascending. */
export const COORDINATES = "coordinates";

/** The columns that are stored as indexes into {@link COORDINATES}. */
export const POSITION_COLUMNS = ["edges/left", "edges/right", "migrations/left", "migrations/right", "sites/position"];
