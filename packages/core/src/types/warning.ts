export type WarningCode =
  'SHADOWED' | 'NEAR_MISS' | 'NO_EXPORT' | 'MISSING_FILE' | 'ROUNDED' | 'DEPRECATED' | 'LINE_BREAK';

/** Something that is suspicious, but no error. */
export interface Warning {
  code: WarningCode;
  message: string;
  /** Empty where no file is at fault, as for a variable of the process. */
  filePath: string;
  variable?: string;
  /** The environment that names no `$env` block. */
  env?: string;
}
