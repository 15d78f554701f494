/** The engine that runs code. A load of data alone never compiles it. */
export function runner(): typeof import('./entry.ts') {
  return require('./entry.ts') as typeof import('./entry.ts');
}
