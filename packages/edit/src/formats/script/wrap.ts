// The `wrap` edit.
import type * as Babel from '@babel/types';
import { Refusal } from '../../base/refusal.ts';
import type { WrapEdit } from '../../base/types.ts';
import { Code } from '../../base/values.ts';
import { printValue } from '../../brackets/print.ts';
import { indentAt } from '../../text/lines.ts';
import { insertAt, replace, type Splice } from '../../text/splice.ts';
import { bare, childrenOf, isFunction, parseCode, rangeOf, soleResult } from './ast.ts';
import type { Source } from './config.ts';
import { assertCodeRuns, assertData } from './guard.ts';
import { styleIn } from './literal.ts';
import { importedBy, resolve } from './names.ts';
import { functionName } from './unique.ts';

export function wrapExport(source: Source, { call, args = [] }: WrapEdit): Splice[] {
  const { text, root, names, file, exported } = source;
  const { statement, expression } = exported;
  const wanted = functionName(parseCode(call), names);
  const isWrapper = (node: Babel.Node): boolean => functionName(node, names) === wanted;

  /** Through the first argument of each call, as `wrap` itself nests them. */
  function isWrapped(outer: Babel.Node | undefined): boolean {
    const node = outer && resolve(outer, names);
    if (node?.type === 'AwaitExpression') return isWrapped(node.argument);
    if (node?.type !== 'CallExpression') return !!node && isFunction(node) && isWrapped(soleResult(node));
    return isWrapper(node.callee) || isWrapper(resolve(node.callee, names)) || isWrapped(node.arguments[0]);
  }
  if (isWrapped(expression)) return [];

  const usesIn = (node: Babel.Node): Babel.Node[] => (isWrapper(node) ? [node] : childrenOf(node).flatMap(usesIn));
  const [use] = file.program.body.filter((node) => importedBy(node).length === 0).flatMap(usesIn);
  if (use) {
    const where = 'unless the config gets it there already';
    throw new Refusal(`the file uses ${call} in another way`, { offset: rangeOf(use).start, where });
  }
  assertGetsObject(source);
  const place = rangeOf(statement).start;
  assertCodeRuns(source, [new Code(call), ...args], place, place);

  const { start, end } = rangeOf(expression);
  const style = styleIn(source, root);
  const rest = args.map((value) => `, ${printValue(value, style, { indent: indentAt(text, end), layout: 'short' })}`);
  const [open, close] = [`${call}(`, `${rest.join('')})`];
  if (statement.type !== 'ExportNamedDeclaration') return [insertAt(start, open), insertAt(end, close)];
  if (statement.specifiers.length > 1) {
    throw new Refusal('the config is exported in braces', { offset: start, advice: 'Write "export default config".' });
  }
  const name = text.slice(start, end);
  assertCodeRuns(source, new Code(name), place, place);
  const braces = { start: place, end: place + text.slice(place, rangeOf(statement).end).lastIndexOf('}') + 1 };
  return [replace(braces, `export default ${open}${name}${close}`)];
}

/** A wrapper that spreads its argument would lose all of a function, and would miss what is assigned later. */
function assertGetsObject(source: Source): void {
  const { exported, isFactory, otherUses, root } = source;
  if (isFactory) {
    const where = 'where the function returns it';
    throw new Refusal('the export is a function', { offset: rangeOf(bare(exported.expression)).start, where });
  }
  assertData(source, root, []);
  const later = otherUses.find(({ start, isCopy }) => start >= rangeOf(exported.statement).end && !isCopy);
  if (later) throw new Refusal('code below the export may still change the config', { offset: later.start });
}
