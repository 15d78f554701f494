import { scan } from './scan.ts';
import { STRING, type Tokens } from './tokens.ts';
import { isImportCall } from './uses.ts';

export interface Request {
  /** Undefined where it is computed. */
  specifier: string | undefined;
  kind: 'import' | 'require';
  hasAttributes: boolean;
}

export interface Requests {
  requests: Request[];
  hasModuleSyntax: boolean;
  usesCommonJs: boolean;
}

function callAt(tokens: Tokens, open: number, kind: Request['kind']): Request {
  const next = tokens.text(open + 2);
  const isLiteral = tokens.kinds[open + 1] === STRING && (next === ')' || next === ',');
  return { specifier: isLiteral ? tokens.value(open + 1) : undefined, kind, hasAttributes: next === ',' };
}

/** Finds what JavaScript imports and requires, without compiling it. */
export function readRequests(text: string): Requests {
  const tokens = scan(text);
  const found: Requests = { requests: [], hasModuleSyntax: false, usesCommonJs: false };
  for (let index = 0; index < tokens.count; index++) {
    const word = tokens.word(index);
    const next = tokens.text(index + 1);
    if (isImportCall(tokens, index)) found.requests.push(callAt(tokens, index + 1, 'import'));
    else if (word === 'require' && next === '(') found.requests.push(callAt(tokens, index + 1, 'require'));
    else if ((word === 'import' || word === 'export') && !/^[:(=]$/.test(next)) found.hasModuleSyntax = true;

    if ((word === 'import' || word === 'from') && tokens.kinds[index + 1] === STRING) {
      const hasAttributes = tokens.text(index + 2) === 'with';
      found.requests.push({ specifier: tokens.value(index + 1), kind: 'import', hasAttributes });
    }
    // What the new function is asked for cannot be seen.
    if (tokens.text(index) === 'createRequire')
      found.requests.push({ specifier: undefined, kind: 'require', hasAttributes: false });
    found.usesCommonJs ||= /^(module|exports|require|__dirname|__filename)$/.test(word);
  }
  return found;
}
