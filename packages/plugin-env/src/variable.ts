export interface Variable {
  name: string;
  value: string;
  /** Where it is written, if it came from a file. */
  filePath?: string;
  line?: number;
  column?: number;
}

/** Windows ignores the case of a variable's name. */
export const comparable = (name: string): string => (process.platform === 'win32' ? name.toUpperCase() : name);

export const hasPrefix = (name: string, prefix: string): boolean => comparable(name).startsWith(comparable(prefix));
