/** The code that runs JavaScript and plugins' `evaluate` hooks. A load of data alone never compiles it. */
export function runner(): typeof import('./code.ts') {
  return require('./code.ts') as typeof import('./code.ts');
}
