// The `import` edit.

import type * as Babel from '@babel/types';
import { insertEntry } from '../../../brackets/insert.ts';
import { learnStyle } from '../../../brackets/style.ts';
import { Refusal } from '../../../refusal.ts';
import { skipTrivia } from '../../../text/comments.ts';
import { commonest, createPoll, quoteAt } from '../../../text/detect-style.ts';
import { insertAt, type Splice } from '../../../text/splice.ts';
import { type Node, type Range, sampleOf } from '../../../tree.ts';
import type { ImportEdit } from '../../../types.ts';
import { Code } from '../../../values.ts';
import { literalOf, rangeOf } from '../ast.ts';
import { lookUp, scopeAt } from '../names.ts';
import type { Language } from '../parse.ts';
import type { Source } from '../source.ts';
import { quoted, scriptSyntax } from '../syntax.ts';
import { quoteOfImports, requiredBy, specifierOf } from './imported.ts';
import { importsOf, placeStatement } from './place.ts';

/** One name to import: that of the export, and the one that the file knows it by. */
interface Wanted {
  name: string;
  local: string;
}

/** The first name of an edit, if it has one, and an edit for the others. */
export function splitImport({ from, default: local, named = [] }: ImportEdit): [Wanted | undefined, ImportEdit?] {
  const [name, alias = name] = local ? ['default', local] : (named[0]?.split(' as ') ?? []);
  const others = named.slice(local ? 0 : 1);
  const wanted = name && alias ? { name, local: alias } : undefined;
  return [wanted, others.length > 0 ? { op: 'import', from, named: others } : undefined];
}

/** Without `wanted`, the module is imported for its side effects. */
export function addImport(source: Source, from: string, wanted: Wanted | undefined): Splice[] {
  const { text, language } = source;
  const statements = importsOf(source).filter((node) => {
    const isType = node.type === 'ImportDeclaration' && node.importKind === 'type';
    return !isType && literalOf(specifierOf(node) ?? node) === from;
  });
  if (wanted ? isImported(source, from, wanted) : statements.length > 0) return [];
  const joined = wanted && statements.map((statement) => join(text, statement, wanted, language)).find(Boolean);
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
  const { text, file, root, isCommonJs } = source;
  const strings = [
    ...file.program.directives,
    ...sampleOf([root]).flatMap(({ entries }) => entries.map(({ value }) => value)),
  ];
  const quote = quoteOfImports(source) ?? commonest(strings.map(({ start }) => quoteAt(text, start as number))) ?? "'";
  const specifier = quoted(from, quote);
  if (!wanted) return isCommonJs ? `require(${specifier})` : `import ${specifier}`;

  const imports = importsOf(source);
  const padding =
    commonest(imports.map((node) => /\{( ?)\S/.exec(text.slice(node.start ?? 0, node.end ?? 0))?.[1])) ?? ' ';
  const names = wanted.name === 'default' ? wanted.local : `{${padding}${printName(wanted, isCommonJs)}${padding}}`;
  if (!isCommonJs) return `import ${names} from ${specifier}`;
  const kind = commonest(imports.map((node) => (node.type === 'VariableDeclaration' ? node.kind : undefined)));
  return `${kind ?? 'const'} ${names} = require(${specifier})`;
}

function printName({ name, local }: Wanted, isCommonJs: boolean): string {
  return name === local ? name : `${name}${isCommonJs ? ': ' : ' as '}${local}`;
}

/** Adds a name to a statement for the same module, if its form has room for one. */
function join(text: string, statement: Babel.Statement, wanted: Wanted, language: Language): Splice[] | undefined {
  const add = (braces: Range, members: Babel.Node[], isCommonJs: boolean): Splice[] =>
    addInBraces(text, braces, members, printName(wanted, isCommonJs), language);

  if (statement.type === 'VariableDeclaration') {
    const { id, init } = statement.declarations[0] as Babel.VariableDeclarator;
    const fits = id.type === 'ObjectPattern' && !id.typeAnnotation && id.properties.at(-1)?.type !== 'RestElement';
    return fits && wanted.name !== 'default' && requiredBy(init) ? add(rangeOf(id), id.properties, true) : undefined;
  }
  if (statement.type !== 'ImportDeclaration' || statement.phase) return undefined;

  const skip = (offset: number): number => skipTrivia(text, offset, '/');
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

const spaceAt = (text: string, offset: number): string => (/\s/.test(text.charAt(offset - 1)) ? '' : ' ');

/** Names in braces are laid out as the items of an array are. */
function addInBraces(text: string, braces: Range, members: Babel.Node[], name: string, language: Language): Splice[] {
  if (members.length === 0)
    return [insertAt(braces.start + 1, ` ${name}${/\s/.test(text.charAt(braces.start + 1)) ? '' : ' '}`)];
  const entries = members
    .map(rangeOf)
    .map((range) => ({ ...range, value: { ...range, kind: 'scalar' as const, entries: [] } }));
  const node: Node = { ...braces, kind: 'array', entries };
  const style = learnStyle(text, [node], node, scriptSyntax(text, language, createPoll(node, [])));
  return insertEntry({ text, style, node }, entries.length, new Code(name));
}
