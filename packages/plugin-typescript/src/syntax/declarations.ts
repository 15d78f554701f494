// Reads the import and export declarations of a module whose statements end in semicolons.
import { declaredNames, endOfClass, itemsBetween, nameIndexOf } from './declared-names.ts';
import { STRING, type Tokens } from './tokens.ts';

export interface ImportEntry {
  specifier: string;
  /** Undefined for the namespace. */
  name: string | undefined;
}

export interface Declarations {
  /** Each specifier, in the order of the source. */
  requests: Set<string>;
  /** By the name of the variable. */
  imports: Map<string, ImportEntry>;
  /** Each exported name, with its variable or with what it exports again. */
  exports: [name: string, source: string | ImportEntry][];
  /** The specifiers of `export *`. */
  stars: string[];
  /** The variables of `export { … }`, which may not exist. */
  listed: string[];
  /** The new text of tokens, by index. It turns the module into the body of a function. */
  edits: Map<number, string>;
}

/** An anonymous default export has no variable of its own, so it gets one of these. */
export const defaultFunctionOf = (hidden: string): string => `${hidden}_`;
const defaultValueOf = (hidden: string): string => `${hidden}.d.default`;

function erase({ edits }: Declarations, first: number, last: number): void {
  for (let index = first; index <= last; index++) edits.set(index, '');
}

/** The two sides of each `a as b` between braces. */
function readList(tokens: Tokens, open: number): [string, string][] {
  return itemsBetween(tokens, open + 1, tokens.after(open) - 1).map((item) => [
    tokens.value(item),
    tokens.value(tokens.text(item + 1) === 'as' ? item + 2 : item),
  ]);
}

function readRequest(tokens: Tokens, index: number, { requests }: Declarations): string {
  const specifier = tokens.value(index);
  requests.add(specifier);
  return specifier;
}

function readImport(tokens: Tokens, start: number, found: Declarations): void {
  let literal = start + 1;
  while (tokens.kinds[literal] !== STRING) literal = tokens.after(literal);
  const clauses = itemsBetween(tokens, start + 1, literal - 1);
  const specifier = readRequest(tokens, literal, found);
  for (const clause of clauses) {
    const text = tokens.text(clause);
    if (text === '*') found.imports.set(tokens.text(clause + 2), { specifier, name: undefined });
    else if (text === '{')
      for (const [name, local] of readList(tokens, clause)) found.imports.set(local, { specifier, name });
    // A word before the clause, as in `import defer`, stays for V8 to refuse.
    else if (clause + 2 < literal && tokens.text(clause + 1) !== ',') return;
    else found.imports.set(text, { specifier, name: 'default' });
  }
  erase(found, start, tokens.find(literal, ';') - 1);
}

function readDefault(tokens: Tokens, start: number, found: Declarations, hidden: string): void {
  const first = start + 2;
  const nameIndex = nameIndexOf(tokens, first);
  const name = nameIndex === undefined ? undefined : tokens.text(nameIndex);
  erase(found, start, start + 1);
  if (nameIndex !== undefined && name === '(') {
    const keywords = tokens.code.slice(tokens.starts[first], tokens.starts[nameIndex]);
    erase(found, first, nameIndex - 1);
    found.edits.set(start, `${keywords} ${defaultFunctionOf(hidden)}`);
    found.exports.push(['default', defaultFunctionOf(hidden)]);
  } else if (name === undefined || name === '{' || name === 'extends') {
    // As the value of a property, an anonymous function or class gets the name "default".
    const last = name === undefined ? tokens.find(first, ';') : endOfClass(tokens, first);
    found.edits.set(start, `${hidden}.d={default:`).set(last, name === undefined ? '};' : '}};');
    found.exports.push(['default', defaultValueOf(hidden)]);
  } else {
    found.exports.push(['default', name]);
  }
}

function readExport(tokens: Tokens, start: number, found: Declarations): void {
  const next = start + 1;
  if (tokens.text(next) === '*') {
    const isNamed = tokens.text(next + 1) === 'as';
    const specifier = readRequest(tokens, next + (isNamed ? 4 : 2), found);
    if (isNamed) found.exports.push([tokens.value(next + 2), { specifier, name: undefined }]);
    else found.stars.push(specifier);
  } else if (tokens.text(next) === '{') {
    const afterList = tokens.after(next);
    const specifier = tokens.text(afterList) === 'from' ? readRequest(tokens, afterList + 1, found) : undefined;
    for (const [name, exported] of readList(tokens, next)) {
      found.exports.push([exported, specifier === undefined ? name : { specifier, name }]);
      if (specifier === undefined) found.listed.push(name);
    }
  } else {
    for (const name of declaredNames(tokens, next)) found.exports.push([name, name]);
    erase(found, start, start);
    return;
  }
  erase(found, start, tokens.find(next, ';') - 1);
}

/** `hidden` is a variable that the code does not use, through which the function reaches the evaluator. */
export function readDeclarations(tokens: Tokens, hidden: string): Declarations {
  const found: Declarations = {
    requests: new Set(),
    imports: new Map(),
    exports: [],
    stars: [],
    listed: [],
    edits: new Map(),
  };
  for (let index = 0; index < tokens.count; index = tokens.after(index)) {
    const word = tokens.word(index);
    // One that is the body of an `if` or a loop stays, for V8 to refuse.
    if ((word !== 'import' && word !== 'export') || !/^[;}]?$/.test(tokens.text(index - 1))) continue;
    const next = tokens.text(index + 1);
    if (word === 'export' && next === 'default') readDefault(tokens, index, found, hidden);
    else if (word === 'export') readExport(tokens, index, found);
    else if (next !== '(' && next !== '.') readImport(tokens, index, found);
  }
  return found;
}
