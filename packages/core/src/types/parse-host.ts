export interface ParseHost {
  /** Reads the same text as the format of another extension. */
  parseAs(extension: string): unknown;
  /**
   * Throws `ERR_PROLOAD_LIMIT` unless the heap can hold what parsing the text will take. `estimate` returns that
   * in bytes, and is called only if the text is big enough for its worst case, `mostBytesPerCharacter`, to matter.
   */
  reserve?(mostBytesPerCharacter: number, estimate: () => number): void;
}

/** The fields that count on an error that a plugin throws. */
export interface ParseFailure {
  /** What is wrong, as a sentence that goes on from the file's name. */
  message: string;
  /** What to do about it, as a sentence. */
  fix?: string | undefined;
  /** From 1. */
  line?: number | undefined;
  /** From 1. */
  column?: number | undefined;
  /** Default: `ERR_PROLOAD_PARSE`. */
  code?: string | undefined;
  /** For broken syntax, the parser's own words, which `message` may have replaced. */
  parserMessage?: string | undefined;
}
