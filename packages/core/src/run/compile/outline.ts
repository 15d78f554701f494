// Reads a module's imports and exports, and overwrites them so that the rest is the body of a function.
// Each token stays at its line and column, so stacks are true.

import { runInThisContext } from 'node:vm';
import { attempt } from '@proloader/common/calls';
import { endOfMatch } from '@proloader/common/scanning';
import type { DirectExport, Export, parse, StaticImport } from 'es-module-lexer';

type Lexer = { parse: typeof parse };

let lexer: Lexer | undefined;

/** Throws for text that cannot be JavaScript, with the offset as `idx`. */
function lex(code: string): ReturnType<typeof parse> {
  // Node has no WebAssembly under --jitless. The other build takes ten times as long to start.
  lexer ??= ('WebAssembly' in globalThis ? require('es-module-lexer') : require('es-module-lexer/js')) as Lexer;
  return lexer.parse(code);
}

/** Whitespace and comments, as part of a pattern. */
export const GAP: string = String.raw`(?:\s|//.*(?!.)|/\*(?:[^*]|\*(?!/))*\*/)*`;

/** An identifier or a keyword, as part of a pattern. */
export const NAME: string = String.raw`(?:[\w$\\]|[^\s\0-\x7f])+`;

const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'`;
const WORD = new RegExp(String.raw`${GAP}(${STRING}|${NAME}|\S)`, 'y');

interface Word {
  text: string;
  end: number;
}

/** The words of an import or export declaration from `start`, up to the first that `isLast` accepts. */
function wordsFrom(code: string, start: number, isLast: (word: Word, index: number) => boolean): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = start;
  for (let match = WORD.exec(code); match; match = WORD.exec(code)) {
    const word = { text: match[1] as string, end: WORD.lastIndex };
    if (isLast(word, words.push(word) - 1)) break;
  }
  return words;
}

export interface ImportEntry {
  specifier: string;
  /** Undefined for the namespace. */
  name: string | undefined;
}

export type Attributes = Record<string, string> | undefined;

export interface Outline {
  body: string;
  /** The name that stands for the keyword in `import()` and `import.meta`. No name in the code starts with it. */
  hidden: string;
  hasDynamicImport: boolean;
  /** Each specifier, in the order of the source. */
  requests: Map<string, Attributes>;
  /** By the name of the variable. */
  imports: Map<string, ImportEntry>;
  /** By exported name: a variable, or what is exported again. */
  exports: Map<string, string | ImportEntry>;
  /** The specifiers of `export *`. */
  stars: string[];
  /** The variables of `export { … }`, which may not exist, each with its offset. */
  listed: Map<string, number>;
  /** The variables of `export const` and `export default <expression>`. */
  constants: Set<string>;
}

type Edit = [start: number, end: number, text: string];

// It does nothing. As a declaration, it is refused where an import would be, such as after `if (a)`.
const NOTHING = 'let{}=0;';
const EMPTY_EXPORT = new RegExp(String.raw`\bexport${GAP}\{${GAP}\}`, 'g');
// The form of attributes that Node 20 still runs.
const OPTIONAL_ASSERTIONS = /(?:[ \t]*assert\s*\{[^}]*\})?/y;

/** The variable of a default export that has none of its own. */
export const defaultVariableOf = ({ hidden }: Outline): string => `${hidden}_`;

export const withoutHashbang = (code: string): string => code.replace(/^#!/, '//');

function hiddenNameFor(code: string): string {
  let number = 0;
  while (code.includes(`_$${number.toString(36)}`)) number++;
  return `_$${number.toString(36)}`;
}

function applyEdits(code: string, edits: Edit[]): string {
  let body = '';
  let copied = 0;
  for (const [start, end, text] of edits.sort(([first], [second]) => first - second)) {
    const blank = code.slice(start, end).replace(/./g, ' ');
    const room = Math.min(text.length, blank.search(/[^ ]|$/));
    body += code.slice(copied, start) + text + blank.slice(room);
    copied = end;
  }
  return body + code.slice(copied);
}

/** The lexer tells the specifier of an import, but not its variables. */
function readBindings(code: string, { importStart, start, specifier }: StaticImport, { imports }: Outline): void {
  const words = wordsFrom(code, importStart + 'import'.length, ({ end }) => end >= start).map(({ text }) => text);
  let isInList = false;
  // The last two are `from` and the specifier.
  for (let index = 0; index < words.length - 2; index++) {
    const word = words[index] as string;
    isInList ||= word === '{';
    if (/^[{},]$/.test(word)) continue;
    if (words[index + 1] === 'as' && (isInList || word === '*')) index += 2;
    const listedName = /^["']/.test(word) ? runInThisContext(word) : word;
    const variable = words[index] as string;
    if (imports.has(variable)) throw new SyntaxError(`"${variable}" is imported twice.`);
    imports.set(variable, { specifier, name: word === '*' ? undefined : isInList ? listedName : 'default' });
  }
}

function readRequest(code: string, request: StaticImport, outline: Outline): Edit {
  const { specifier, attributes, importStart, importEnd } = request;
  outline.requests.set(specifier, attributes ? Object.fromEntries(attributes) : undefined);
  if (code.startsWith('import', importStart)) readBindings(code, request, outline);
  return [importStart, endOfMatch(OPTIONAL_ASSERTIONS, code, importEnd), NOTHING];
}

/** Returns the edit, and the variable that holds the value. */
function readDefault(code: string, start: number, outline: Outline): [Edit, string] {
  const words = wordsFrom(code, start, (_, index) => index === 5);
  const rest = words.slice(2).map(({ text }) => `${text} `);
  const [, keywords, name = ''] = /^((?:async )?function (?:\* )?|class )(\S*)/.exec(rest.join('')) ?? [];
  const endOf = (index: number): number => words[index]?.end ?? code.length;
  const variable = defaultVariableOf(outline);
  if (keywords === undefined) {
    outline.constants.add(variable);
    return [[start, endOf(1), `const ${variable}=`], variable];
  }
  if (!/^([({]|extends)$/.test(name)) return [[start, endOf(1), ''], name];
  return [[start, endOf(keywords.split(' ').length), `${keywords}${variable} `], variable];
}

/** Returns the exported variable, and adds the edit of its statement to `edits`. */
function readDirect(code: string, entry: DirectExport, outline: Outline, edits: Map<number, Edit>): string {
  const { exportStart, localStart, localEnd } = entry;
  const keyword = wordsFrom(code, exportStart, (_, index) => index === 1)[1]?.text ?? '';
  if (keyword === 'default') {
    const [edit, variable] = readDefault(code, exportStart, outline);
    edits.set(exportStart, edit);
    return variable;
  }
  const variable = code.slice(localStart, localEnd);
  if (keyword === '{') outline.listed.set(variable, localStart);
  else edits.set(exportStart, [exportStart, exportStart + 'export'.length, '']);
  if (keyword === 'const') outline.constants.add(variable);
  return variable;
}

function readExport(code: string, entry: Export, outline: Outline, edits: Map<number, Edit>): void {
  if (entry.type === 'reexport-all') return void outline.stars.push(entry.from);
  if (outline.exports.has(entry.name)) throw new SyntaxError(`"${entry.name}" is exported twice.`);
  outline.exports.set(
    entry.name,
    entry.type === 'direct'
      ? readDirect(code, entry, outline, edits)
      : { specifier: entry.from, name: entry.importName ?? undefined },
  );
  if (edits.has(entry.exportStart)) return;
  const list = wordsFrom(code, entry.exportStart, ({ text }) => text === '}');
  edits.set(entry.exportStart, [entry.exportStart, list.at(-1)?.end ?? code.length, NOTHING]);
}

/** False in a string, a comment or a bracket. */
function isAtTopLevel(code: string, offset: number): boolean {
  return attempt(() => lex(`${code.slice(0, offset)}import.meta`)[0].at(-1)?.importStart) === offset;
}

/** Throws for some text that is no module. The compiler of the runtime finds the other mistakes. */
export function readOutline(text: string): Outline {
  const code = withoutHashbang(text);
  const [imports, exports] = lex(code);
  const outline: Outline = {
    body: '',
    hidden: hiddenNameFor(code),
    hasDynamicImport: imports.some(({ type }) => type === 'dynamic'),
    requests: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    listed: new Map(),
    constants: new Set(),
  };
  const edits = new Map<number, Edit>();
  for (const entry of imports) {
    const start = entry.importStart;
    // `import source` and `import defer` stay, for the runtime to refuse.
    if (entry.type !== 'import-meta' && entry.phase) continue;
    const isExpression = entry.type === 'dynamic' || entry.type === 'import-meta';
    edits.set(
      start,
      isExpression ? [start, start + 'import'.length, outline.hidden] : readRequest(code, entry, outline),
    );
  }
  for (const entry of exports) readExport(code, entry, outline, edits);
  // The lexer does not report `export {}`.
  for (const { index, 0: found } of code.matchAll(EMPTY_EXPORT)) {
    if (!edits.has(index) && isAtTopLevel(code, index)) edits.set(index, [index, index + found.length, NOTHING]);
  }
  outline.body = applyEdits(code, [...edits.values()]);
  return outline;
}
