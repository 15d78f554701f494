/** How deep data, variables and presets may nest. */
export const MAX_DEPTH = 100;
/** Core holds every format to `MAX_DEPTH`. This only keeps a parser from working far past it. */
export const MAX_PARSER_DEPTH: number = MAX_DEPTH + 10;

/** How many values the aliases of a file may add. */
export const MAX_ALIASED_VALUES = 1_000_000;

/** The size of the largest data config or `.env` file. */
export const MAX_DATA_BYTES: number = 4 * 2 ** 20;
/** The size of any other file that is read, such as code. */
export const MAX_FILE_BYTES: number = 32 * 2 ** 20;
