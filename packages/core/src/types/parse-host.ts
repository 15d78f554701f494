export interface ParseHost {
  /** Reads the same text as the format of another extension. */
  parseAs(extension: string): unknown;
}
