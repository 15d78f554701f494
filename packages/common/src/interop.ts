/** The conditions under which an import with one of core's kinds of `Interop` finds a package. */
export const importKindOf = (interop: string): 'import' | 'require' =>
  interop === 'require' || interop === 'transpiled' ? 'require' : 'import';
