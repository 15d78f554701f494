import type { Declarations } from './declarations.ts';
import { NAME, TEMPLATE, type Tokens } from './tokens.ts';

/** What the code outside a module's import and export declarations does. Inner scopes are not told apart. */
export interface Uses {
  /** The imported variables that it names. */
  read: Set<string>;
  /** Those that it may call, and never assigns. */
  called: Set<string>;
  /** At any depth. */
  hasAwait: boolean;
  /** Whether it names `module` or `exports`. */
  hasCommonJsExports: boolean;
}

/** True for `import(…)`, and false for a method named "import". */
export function isImportCall(tokens: Tokens, index: number): boolean {
  return (
    tokens.word(index) === 'import' && tokens.text(index + 1) === '(' && tokens.text(tokens.after(index + 1)) !== '{'
  );
}

function isKey(tokens: Tokens, index: number): boolean {
  return tokens.text(index + 1) === ':' && /^[{,]$/.test(tokens.text(index - 1));
}

function mayBeCalled(tokens: Tokens, index: number): boolean {
  let next = index + 1;
  while (tokens.text(next) === ')') next++;
  return tokens.kinds[next] === TEMPLATE || tokens.text(tokens.text(next) === '?.' ? next + 1 : next) === '(';
}

function isAssigned(tokens: Tokens, index: number): boolean {
  return tokens.text(index + 1) === '=' && !/^(const|let|var)$/.test(tokens.text(index - 1));
}

/** Also adds the edits that point `import()` and `import.meta` at the evaluator. */
export function readUses(
  tokens: Tokens,
  { imports, edits }: Pick<Declarations, 'imports' | 'edits'>,
  hidden: string,
): Uses {
  const uses: Uses = { read: new Set(), called: new Set(), hasAwait: false, hasCommonJsExports: false };
  const assigned: string[] = [];
  for (let index = 0; index < tokens.count; index++) {
    if (tokens.kinds[index] !== NAME || isKey(tokens, index) || edits.has(index)) continue;
    const word = tokens.word(index);
    if (imports.has(word)) {
      uses.read.add(word);
      if (mayBeCalled(tokens, index)) uses.called.add(word);
      if (isAssigned(tokens, index)) assigned.push(word);
    } else if (word === 'import') {
      if (isImportCall(tokens, index)) edits.set(index, `${hidden}.i`);
      else if (tokens.text(index + 1) === '.' && tokens.text(index + 2) === 'meta') edits.set(index, hidden);
    } else if (word === 'await') {
      uses.hasAwait = true;
    } else if (word === 'module' || word === 'exports') {
      uses.hasCommonJsExports = true;
    }
  }
  for (const name of assigned) uses.called.delete(name);
  return uses;
}
