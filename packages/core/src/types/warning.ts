export type WarningCode = 'SHADOWED' | 'NEAR_MISS' | 'NO_EXPORT' | 'MISSING_FILE' | 'ROUNDED';

/** Something that is suspicious, but no error. */
export interface Warning {
  code: WarningCode;
  message: string;
  filePath: string;
}
