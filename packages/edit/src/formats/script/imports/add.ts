// The `import` edit.

import type * as Babel from '@babel/types';
import { insertEntry } from '../../../brackets/insert.ts';
import { Refusal } from '../../../refusal.ts';
import { skipTrivia } from '../../../text/comments.ts';
import { commonest, quoteAt, sampleOf } from '../../../text/detect-style.ts';
import { insertAt, type Splice } from '../../../text/splice.ts';
import type { Node, Range } from '../../../tree.ts';
import { Code } from '../../../values.ts';
import { literalOf, rangeOf, sourceOf } from '../ast.ts';
import type { Source } from '../config.ts';
import { lookUp, scopeAt } from '../names.ts';
import { quoted, styleIn } from '../syntax.ts';
import { computed } from '../tree.ts';
import { requiredBy, specifierOf } from './imported.ts';
import { importsOf, placeStatement } from './place.ts';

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
