// The `import` edit.
import type * as Babel from '@babel/types';
import { Refusal } from '../../base/refusal.ts';
import type { Node, Range } from '../../base/tree.ts';
import { Code } from '../../base/values.ts';
import { insertEntry } from '../../brackets/entries.ts';
import { skipLineComments, skipTrivia } from '../../text/comments.ts';
import { endsLine, indentAt, lineStart } from '../../text/lines.ts';
import { insertAt, insertBelow, type Splice } from '../../text/splice.ts';
import { commonest, quoteAt, sampleOf } from '../../text/style.ts';
import { literalOf, rangeOf, sourceOf } from './ast.ts';
import type { Source } from './config.ts';
import { quoted, styleIn } from './literal.ts';
import { lookUp, requiredBy, requireIn, scopeAt, specifierOf } from './names.ts';
import { computed } from './tree.ts';

/** One name to import: that of the export, and the one that the file knows it by. */
interface Wanted {
  name: string;
  local: string;
}

/** `spelt` is a name, or `name as local`. Without one, the module is imported for its side effects. */
export function addImport(source: Source, from: string, spelt: string | undefined): Splice[] {
  const [name, local = name] = spelt?.split(' as ') ?? [];
  const wanted = name && local ? { name, local } : undefined;
  const statements = importsOf(source).filter((node) => {
    const isType = node.type === 'ImportDeclaration' && node.importKind === 'type';
    return !isType && literalOf(specifierOf(node) ?? node) === from;
  });
  if (wanted ? isImported(source, from, wanted) : statements.length > 0) return [];
  const joined = wanted && statements.map((statement) => join(source, statement, wanted)).find(Boolean);
  return joined ?? [placeStatement(source, printStatement(source, from, wanted))];
}

/** Throws if the name is taken, also by a variable around the config that would hide the import from it. */
function isImported({ names, root }: Source, from: string, { name, local }: Wanted): boolean {
  const binding = lookUp(scopeAt(root.start, names), local);
  if (!binding) return false;
  const known = binding === names.top.bindings.get(local) ? names.imported.get(local) : undefined;
  if (known?.from === from && known.name === name) return true;
  const owner = known ? `an import from ${JSON.stringify(known.from)}` : 'a declaration in the file';
  throw new Refusal(`the name ${local} is taken by ${owner}`, {
    offset: binding.start,
    advice: 'Import it under another name, or rename that one.',
  });
}

function printStatement(source: Source, from: string, wanted: Wanted | undefined): string {
  const { text, file, root, isCommonJs, codeQuote } = source;
  const strings = [
    ...file.program.directives,
    ...sampleOf([root]).flatMap(({ entries }) => entries.map(({ value }) => value)),
  ];
  const quote = codeQuote ?? commonest(strings.map(({ start }) => quoteAt(text, start as number))) ?? "'";
  const specifier = quoted(from, quote);
  if (!wanted) return isCommonJs ? `require(${specifier})` : `import ${specifier}`;

  const imports = importsOf(source);
  const padding = commonest(imports.map((node) => /\{( ?)\S/.exec(sourceOf(text, node))?.[1])) ?? ' ';
  const names = wanted.name === 'default' ? wanted.local : `{${padding}${printName(wanted, isCommonJs)}${padding}}`;
  if (!isCommonJs) return `import ${names} from ${specifier}`;
  const kind = commonest(imports.map((node) => (node.type === 'VariableDeclaration' ? node.kind : undefined)));
  return `${kind ?? 'const'} ${names} = require(${specifier})`;
}

function printName({ name, local }: Wanted, isCommonJs: boolean): string {
  return name === local ? name : `${name}${isCommonJs ? ': ' : ' as '}${local}`;
}

/** Adds a name to a statement for the same module, if its form has room for one. */
function join(source: Source, statement: Babel.Statement, wanted: Wanted): Splice[] | undefined {
  const { text } = source;
  const name = printName(wanted, statement.type === 'VariableDeclaration');
  if (statement.type === 'VariableDeclaration') {
    const { id, init } = statement.declarations[0] as Babel.VariableDeclarator;
    const fits = id.type === 'ObjectPattern' && !id.typeAnnotation && id.properties.at(-1)?.type !== 'RestElement';
    if (fits && wanted.name !== 'default' && requiredBy(init))
      return addInBraces(source, rangeOf(id), id.properties, name);
  }
  if (statement.type !== 'ImportDeclaration' || statement.phase) return undefined;

  const skip = (offset: number): number => skipTrivia(text, offset, '/');
  const { specifiers } = statement;
  const first = skip(rangeOf(statement).start + 'import'.length);
  const own = specifiers.find(({ type }) => type === 'ImportDefaultSpecifier');
  if (first === statement.source.start) {
    const names = wanted.name === 'default' ? wanted.local : `{ ${name} }`;
    return [insertAt(first, `${spaceAt(text, first)}${names} from `)];
  }
  if (wanted.name === 'default') return own ? undefined : [insertAt(first, `${spaceAt(text, first)}${wanted.local}, `)];
  if (specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier')) return undefined;

  const afterDefault = own && skip(rangeOf(own).end);
  if (own && text.charAt(afterDefault as number) !== ',') return [insertAt(rangeOf(own).end, `, { ${name} }`)];
  const open = afterDefault ? skip(afterDefault + 1) : first;
  const members = specifiers.filter((specifier) => specifier !== own);
  const last = skip(members.at(-1)?.end ?? open + 1);
  const close = text.charAt(last) === ',' ? skip(last + 1) : last;
  return addInBraces(source, { start: open, end: close + 1 }, members, name);
}

const spaceAt = (text: string, offset: number): string => (/\s/.test(text.charAt(offset - 1)) ? '' : ' ');

/** Names in braces are laid out as the items of an array are. */
function addInBraces({ text, format }: Source, braces: Range, members: Babel.Node[], name: string): Splice[] {
  if (members.length === 0)
    return [insertAt(braces.start + 1, ` ${name}${/\s/.test(text.charAt(braces.start + 1)) ? '' : ' '}`)];
  const entries = members.map((member) => ({ ...rangeOf(member), value: computed(text, member) }));
  const node: Node = { ...braces, kind: 'array', entries };
  const style = styleIn({ text, format, root: node }, node);
  return insertEntry({ text, style, node }, entries.length, new Code(name));
}

/** Comments that are about the whole file, and may work only at its top. */
const FOR_THE_FILE =
  /^!|^\/\s*<reference|@(ts-check|ts-nocheck|license|preserve|file|fileoverview|format|jsx\w*|flow)\b|\b(eslint-(disable|env)|biome-ignore-all|deno-lint-ignore-file)(?![\w-])|^\s*(eslint|globals?) |copyright|SPDX/i;
const BLANK_LINE = /(\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
/** Without a semicolon before it, such a line would continue the statement above. */
const CONTINUES = /^[([`+\-/<]/;

const NEEDS_ENDING = /^(Variable|ExportDefault|TSTypeAlias)Declaration$|^ExpressionStatement$|^TSExportAssignment$/;

/** An import is hoisted. A require must run before the config does, so only those that lead the file count. */
function importsOf({ file, isCommonJs, root }: Source): Babel.Statement[] {
  const { body } = file.program;
  if (!isCommonJs) return body.filter(({ type }) => type === 'ImportDeclaration');
  const onlyLoads = (node: Babel.Statement): boolean =>
    node.type === 'VariableDeclaration' ? node.declarations.every(({ init }) => requireIn(init)) : !!specifierOf(node);
  const end = body.findIndex((node) => !onlyLoads(node) || rangeOf(node).end > root.start);
  return body.slice(0, end);
}

function hasSemicolons({ text, file: { program } }: Source, imports: Babel.Statement[]): boolean {
  const poll = (nodes: Babel.Node[]) => commonest(nodes.map((node) => /\S;$/.test(sourceOf(text, node).slice(-2))));
  const declaresFunction = (node: Babel.Statement): boolean =>
    node.type === 'ExportDefaultDeclaration' && node.declaration.type.endsWith('Declaration');
  const others = program.body.filter((node) => NEEDS_ENDING.test(node.type) && !declaresFunction(node));
  return poll(imports) ?? poll([...program.directives, ...others]) ?? true;
}

/** Where a new import goes. `statement` has no semicolon yet. */
function placeStatement(source: Source, statement: string): Splice {
  const { text, file } = source;
  const { program, comments } = file;
  const imports = importsOf(source);
  const first = Math.max(0, program.body.indexOf(imports[0] as Babel.Statement));
  // An import that stands below other code is hoisted by Node, but not by every compiler.
  const last = imports.findLast((node, index) => node === program.body[first + index]);
  const next = program.body[last ? program.body.indexOf(last) + 1 : 0]?.start ?? text.length;
  const isGuarded = last !== undefined && text.charAt(rangeOf(last).end - 1) === ';';
  const needsSemicolon = !isGuarded && CONTINUES.test(text.charAt(next));
  const line = statement + (hasSemicolons(source, imports) || needsSemicolon ? ';' : '');

  const anchor = last ?? program.directives.at(-1);
  if (anchor) {
    const { start, end } = rangeOf(anchor);
    // In a file without semicolons, the one that guards the next line counts as the end of this statement.
    const ownEnd = start + text.slice(start, end).replace(/\s*[\r\n]\s*;$/, '').length;
    const afterComments = skipLineComments(text, ownEnd, '/');
    if (!endsLine(text, afterComments)) return insertAt(ownEnd, ` ${statement};`);
    return insertBelow(text, afterComments, (last ? '' : '\n') + indentAt(text, start) + line);
  }

  // The comments right above the first statement describe it, as `/** @type {Config} */` does.
  let start = next;
  for (const comment of (comments ?? []).filter(({ end = 0 }) => end <= next).reverse()) {
    if (FOR_THE_FILE.test(comment.value) || BLANK_LINE.test(text.slice(comment.end as number, start))) break;
    start = comment.start as number;
  }
  const before = text.slice(lineStart(text, start), start);
  return before.trim() === ''
    ? insertAt(lineStart(text, start), `${before}${line}\n\n`)
    : insertAt(start, `${statement}; `);
}
