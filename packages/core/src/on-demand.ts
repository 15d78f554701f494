/** Warnings and error messages. A load that succeeds without `onWarning` never compiles them. */
export function diagnostics(): typeof import('./diagnostics.ts') {
  return require('./diagnostics.ts') as typeof import('./diagnostics.ts');
}
