/** The code that only an option, a block or a plugin's hook needs. */
export function optional(): typeof import('./optional.ts') {
  return require('./optional.ts') as typeof import('./optional.ts');
}
