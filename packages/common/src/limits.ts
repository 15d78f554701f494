/** How deep data, variables and presets may nest. */
export const MAX_DEPTH = 100;

/** How many values the aliases of a file may add. */
export const MAX_ALIASED_VALUES = 1_000_000;

/** The size of the largest file that is read. */
export const MAX_FILE_BYTES: number = 32 * 2 ** 20;
