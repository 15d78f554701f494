/** The code that runs JavaScript and plugins' `evaluate` hooks. A load of data alone never compiles it. */
export function runner(): typeof import('./run/code.ts') {
  return require('./run/code.ts') as typeof import('./run/code.ts');
}
