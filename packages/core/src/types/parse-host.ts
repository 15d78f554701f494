export interface ParseHost {
  /** Reads the same text as the format of another extension. */
  parseAs(extension: string): unknown;
  /**
   * Throws `ERR_PROLOAD_LIMIT` unless the heap can hold what parsing the text will take. `estimate` returns that
   * in bytes, and is called only if the text is big enough for its worst case, `mostBytesPerCharacter`, to matter.
   */
  reserve?(mostBytesPerCharacter: number, estimate: () => number): void;
}
