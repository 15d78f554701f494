// The `wrap` edit.
import type * as Babel from '@babel/types';
import { printValue } from '../../brackets/print.ts';
import { Refusal } from '../../refusal.ts';
import { SLASH_COMMENT, skipTrivia } from '../../text/comments.ts';
import { indentAt } from '../../text/lines.ts';
import { insertAt, remove, replace, type Splice } from '../../text/splice.ts';
import type { WrapEdit } from '../../types.ts';
import { Code, mapCode } from '../../values.ts';
import { styleIn } from './apply.ts';
import { bare, branchesOf, isFunction, isModuleExports, rangeOf, resultsOf } from './ast.ts';
import { localFunction, resolve } from './calls.ts';
import { assertFits, assertNamesReady } from './check-code.ts';
import { findConfig, findExport, type ScriptConfig } from './config.ts';
import { quoteOf, readHead } from './imports/head.ts';
import { type Language, parseCode, parseProgram } from './parse.ts';
import { functionName } from './same-call.ts';
import { bindingOf, valuesOf } from './scopes.ts';
import { effectsOf } from './wrappers.ts';

export function wrapExport(text: string, { call, args = [] }: WrapEdit, language: Language): Splice[] {
  const program = parseProgram(text, language);
  const config = findConfig(text, program);
  const { root, head, context } = config;
  const { statement, expression } = findExport(program);
  if (isWrapped(expression, parseCode(call), config)) return [];

  const place = { scope: context.scopes.top, start: rangeOf(statement).start };
  mapCode(args, (piece) => assertFits(piece, { head, inner: [] }, language));
  assertNamesReady([new Code(call), ...args], place, { place }, language);
  assertGetsConfig(call, statement, config);

  const { start, end } = rangeOf(expression);
  const style = styleIn(text, root, root, { language, codeQuote: () => quoteOf(readHead(text, head, language)) });
  const rest = args.map((value) => `, ${printValue(value, style, { indent: indentAt(text, end), layout: 'short' })}`);
  const [open, close] = [`${call}(`, `${rest.join('')})`];
  const isDeclaration = /^(Function|Class)Declaration$/.test(expression.type);
  if (statement.type !== 'ExportNamedDeclaration' && !isDeclaration)
    return [insertAt(start, open), insertAt(end, close)];

  // A declaration needs no semicolon, but the call that takes its place may.
  const next = text.charAt(skipTrivia(text, rangeOf(statement).end, SLASH_COMMENT));
  const ending = next !== ';' && (head.hasSemicolons || next !== '') ? ';' : '';
  if (statement.type === 'ExportNamedDeclaration') {
    if (statement.source || statement.specifiers.length > 1) {
      throw new Refusal('the config is exported in braces', {
        offset: start,
        advice: 'Write "export default config".',
      });
    }
    assertNamesReady(new Code(text.slice(start, end)), place, { place }, language);
    return [replace(rangeOf(statement), `export default ${open}${text.slice(start, end)}${close}${ending}`)];
  }
  const name = (expression as Babel.FunctionDeclaration).id?.name;
  if (!name || !context.scopes.top.bindings.get(name)?.references.length)
    return [insertAt(start, open), insertAt(end, close + ending)];
  return [remove(place.start, start), insertAt(end, `\n\nexport default ${open}${name}${close}${ending}`)];
}

/** Whether the function is called anywhere between the export and the literals that it is built from. */
function isWrapped(exported: Babel.Node, wrapper: Babel.Node, { context }: ScriptConfig): boolean {
  const { scopes } = context;
  const isWrapper = (node: Babel.Node): boolean => functionName(node, context) === functionName(wrapper, context);
  const nodes = new Set([exported]);
  for (const outer of nodes) {
    const node = bare(outer);
    const binding = isModuleExports(node) ? scopes.moduleExports : bindingOf(scopes, node);
    const inner: (Babel.Node | false | undefined)[] = valuesOf(binding);
    if (node.type === 'CallExpression') {
      if (isWrapper(node.callee) || isWrapper(resolve(node.callee, scopes))) return true;
      inner.push(localFunction(node.callee, scopes), ...node.arguments);
    }
    if (node.type === 'ObjectExpression')
      inner.push(...node.properties.map((one) => one.type === 'SpreadElement' && one.argument));
    inner.push(...(isFunction(node) ? resultsOf(node) : (branchesOf(node) ?? [])));
    for (const next of inner) if (next) nodes.add(next);
  }
  return false;
}

/** The function must get the finished config, in a form that it can take. */
function assertGetsConfig(
  call: string,
  statement: Babel.Statement,
  { holders, isFactory, context }: ScriptConfig,
): void {
  const { scopes } = context;
  const later = [...holders]
    .filter((binding) => binding === scopes.moduleExports || binding === scopes.top.bindings.get(binding.name))
    .filter(({ init }) => !init || !isFunction(init))
    .flatMap(({ references }) => references)
    .find(({ start, isInert }) => start >= rangeOf(statement).end && !isInert);
  if (later) throw new Refusal('code below the export may still change the config', { offset: later.start });

  const init = scopes.top.bindings.get(call)?.init;
  const local = init && localFunction(init, scopes);
  if (isFactory && local && effectsOf(local, 0, { ...context, wrappers: [] })?.layers.length) {
    throw new Refusal(`the export is a function, and ${call} takes an object`, { offset: rangeOf(local).start });
  }
}
