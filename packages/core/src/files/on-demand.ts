/** The errors and encodings of files. A well-formed UTF-8 file never compiles them. */
export function fileErrors(): typeof import('./file-errors.ts') {
  return require('./file-errors.ts') as typeof import('./file-errors.ts');
}
