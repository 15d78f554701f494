// The `import` edit.

import type * as Babel from '@babel/types';
import { insertEntry } from '../../../brackets/insert.ts';
import { learnStyle } from '../../../brackets/style.ts';
import { Refusal } from '../../../refusal.ts';
import { SLASH_COMMENT, skipTrivia } from '../../../text/comments.ts';
import { commonest, createPoll, quoteAt } from '../../../text/detect-style.ts';
import { insertAt, type Splice } from '../../../text/splice.ts';
import type { Text } from '../../../text/text.ts';
import { type Node, type Range, sampleOf } from '../../../tree.ts';
import type { ImportEdit } from '../../../types.ts';
import { Code } from '../../../values.ts';
import { literalOf, rangeOf } from '../ast.ts';
import type { ScriptConfig } from '../config.ts';
import type { Language } from '../parse.ts';
import { quoted, scriptSyntax } from '../syntax.ts';
import { type ParsedHead, pollSemicolons, quoteOf, readHead, specifierOf } from './head.ts';
import { requiredBy } from './imported.ts';
import { placeStatement } from './place.ts';

interface Target {
  language: Language;
  read(): { text: Text; config: ScriptConfig };
  write(splices: Splice[]): void;
}

/** One name to import: that of the export, and the one that the file knows it by. */
interface Wanted {
  from: string;
  name: string;
  local: string;
}

export function addImport({ from, default: local, named = [] }: ImportEdit, target: Target): void {
  const names = named.map((spelt) => spelt.split(' as ') as [string, string?]);
  const wanted = [...(local ? [['default', local] as const] : []), ...names];
  if (wanted.length === 0) addForEffect(from, target);
  for (const [name, alias = name] of wanted) addName({ from, name, local: alias }, target);
}

function addForEffect(from: string, { language, read, write }: Target): void {
  const { text, config } = read();
  const head = readHead(text, config.head, language);
  if (statementsFor(from, head).length > 0) return;
  const statement = (specifier: string) => (config.head.isCommonJs ? `require(${specifier})` : `import ${specifier}`);
  write([newStatement(text, config, head, from, statement)]);
}

function addName(wanted: Wanted, { language, read, write }: Target): void {
  const { text, config } = read();
  const { from, name, local } = wanted;
  const { imported, scopes } = config.context;
  const known = imported.get(local);
  const isThere = known?.from === from && known.name === name;
  assertFree(wanted, config, isThere);
  if (isThere) return;

  const head = readHead(text, config.head, language);
  const joined = statementsFor(from, head).map((statement) => join(text, statement, wanted, language));
  const statement = (specifier: string): string => printStatement(wanted, specifier, head, config.head.isCommonJs);
  write(joined.find(Boolean) ?? [newStatement(text, config, head, from, statement)]);
  imported.set(local, { from, name });
  scopes.top.bindings.set(local, { name: local, references: [] });
}

/** A name is also taken if a variable around the config would hide the import from it. */
function assertFree({ local }: Wanted, { context, inner }: ScriptConfig, isImported: boolean): void {
  const other = context.imported.get(local);
  const isHidden = inner.some(({ bindings }) => bindings.has(local));
  if (!isHidden && (isImported || !context.scopes.top.bindings.has(local))) return;
  const owner = other && !isHidden ? `an import from ${JSON.stringify(other.from)}` : 'a declaration in the file';
  throw new Refusal(`the name ${local} is taken by ${owner}`, {
    offset: (inner.findLast(({ bindings }) => bindings.has(local)) ?? context.scopes.top).bindings.get(local)?.start,
    advice: 'Import it under another name, or rename that one.',
  });
}

function statementsFor(from: string, { imports }: ParsedHead): Babel.Statement[] {
  return imports.filter((node) => {
    const isType = node.type === 'ImportDeclaration' && node.importKind === 'type';
    return !isType && literalOf(specifierOf(node) ?? node) === from;
  });
}

function newStatement(
  text: Text,
  { root, head: { hasSemicolons } }: ScriptConfig,
  head: ParsedHead,
  from: string,
  print: (specifier: string) => string,
): Splice {
  const inConfig = () => sampleOf([root]).flatMap(({ entries }) => entries.map(({ value }) => value.start));
  const others = () => [...head.file.program.directives.map((node) => rangeOf(node).start), ...inConfig()];
  const quote = quoteOf(head) ?? commonest(others().map((start) => quoteAt(text, start))) ?? "'";
  return placeStatement(text, head, print(quoted(from, quote)), pollSemicolons(text, head.imports) ?? hasSemicolons);
}

function printStatement({ name, local }: Wanted, specifier: string, head: ParsedHead, isCommonJs: boolean): string {
  const examples = head.imports.map((node) => /\{( ?)\S/.exec(head.text.slice(node.start ?? 0, node.end ?? 0))?.[1]);
  const padding = commonest(examples) ?? ' ';
  const names = name === 'default' ? local : `{${padding}${printName({ name, local }, isCommonJs)}${padding}}`;
  if (!isCommonJs) return `import ${names} from ${specifier}`;
  const kind = commonest(head.imports.map((node) => (node.type === 'VariableDeclaration' ? node.kind : undefined)));
  return `${kind ?? 'const'} ${names} = require(${specifier})`;
}

function printName({ name, local }: Omit<Wanted, 'from'>, isCommonJs: boolean): string {
  return name === local ? name : `${name}${isCommonJs ? ': ' : ' as '}${local}`;
}

/** Adds a name to a statement for the same module, if its form has room for one. */
function join(text: Text, statement: Babel.Statement, wanted: Wanted, language: Language): Splice[] | undefined {
  const add = (braces: Range, members: Babel.Node[], isCommonJs: boolean): Splice[] =>
    addInBraces(text, braces, members, printName(wanted, isCommonJs), language);

  if (statement.type === 'VariableDeclaration') {
    const { id, init } = statement.declarations[0] as Babel.VariableDeclarator;
    const fits = id.type === 'ObjectPattern' && !id.typeAnnotation && id.properties.at(-1)?.type !== 'RestElement';
    return fits && wanted.name !== 'default' && requiredBy(init) ? add(rangeOf(id), id.properties, true) : undefined;
  }
  if (statement.type !== 'ImportDeclaration' || statement.phase) return undefined;

  const skip = (offset: number): number => skipTrivia(text, offset, SLASH_COMMENT);
  const { specifiers } = statement;
  const first = skip(rangeOf(statement).start + 'import'.length);
  const own = specifiers.find(({ type }) => type === 'ImportDefaultSpecifier');
  if (first === statement.source.start) {
    const names = wanted.name === 'default' ? wanted.local : `{ ${printName(wanted, false)} }`;
    return [insertAt(first, `${spaceAt(text, first)}${names} from `)];
  }
  if (wanted.name === 'default') return own ? undefined : [insertAt(first, `${spaceAt(text, first)}${wanted.local}, `)];
  if (specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier')) return undefined;

  const afterDefault = own && skip(rangeOf(own).end);
  if (own && text.charAt(afterDefault as number) !== ',')
    return [insertAt(rangeOf(own).end, `, { ${printName(wanted, false)} }`)];
  const open = afterDefault ? skip(afterDefault + 1) : first;
  const members = specifiers.filter((specifier) => specifier !== own);
  const last = skip(members.at(-1)?.end ?? open + 1);
  return add({ start: open, end: (text.charAt(last) === ',' ? skip(last + 1) : last) + 1 }, members, false);
}

const spaceAt = (text: Text, offset: number): string => (/\s/.test(text.charAt(offset - 1)) ? '' : ' ');

/** Names in braces are laid out as the items of an array are. */
function addInBraces(text: Text, braces: Range, members: Babel.Node[], name: string, language: Language): Splice[] {
  if (members.length === 0)
    return [insertAt(braces.start + 1, ` ${name}${/\s/.test(text.charAt(braces.start + 1)) ? '' : ' '}`)];
  const entries = members
    .map(rangeOf)
    .map((range) => ({ ...range, value: { ...range, kind: 'scalar' as const, entries: [] } }));
  const node: Node = { ...braces, kind: 'array', entries };
  const style = learnStyle(text, [node], node, scriptSyntax(text, language, createPoll(node, [])));
  return insertEntry({ text, style, node }, entries.length, new Code(name));
}
