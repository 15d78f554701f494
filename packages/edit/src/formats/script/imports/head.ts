// The start of a script, up to the end of its imports. An import edit parses only this part.
import type * as Babel from '@babel/types';
import { commonest, type Quote, quoteAt } from '../../../text/detect-style.ts';
import type { Text } from '../../../text/text.ts';
import { bare, isModuleExports, rangeOf } from '../ast.ts';
import { type Language, parseFile } from '../parse.ts';
import { requiredBy } from './imported.ts';

/** What the whole file says about its head. */
export interface Head {
  /** Where the first statement after the imports starts. */
  end: number;
  isCommonJs: boolean;
  /** Whether most statements end with a semicolon. */
  hasSemicolons: boolean;
}

export interface ParsedHead {
  text: string;
  file: Babel.File;
  /** The statements that import or require a module. */
  imports: Babel.Statement[];
}

const NEEDS_ENDING =
  /^(Import|Variable|ExportDefault|TSTypeAlias)Declaration$|^ExpressionStatement$|^TSExportAssignment$/;

/** `dataStart` is where the first literal of the config stands. */
export function findHead(
  text: string,
  program: Babel.Program,
  target: Babel.Node | undefined,
  dataStart: number,
): Head {
  const { body, directives } = program;
  const hasModuleSyntax = body.some((node) => node.type === 'ImportDeclaration' && node.importKind !== 'type');
  const isAssigned = target ? isModuleExports(target) : body.some(({ type }) => type === 'TSExportAssignment');
  const isCommonJs = isAssigned && !hasModuleSyntax;
  // An import is hoisted. A require must run before the config does, so only those that lead the file count.
  const count = isCommonJs
    ? body.findIndex((node) => !onlyLoadsModules(node) || rangeOf(node).end > dataStart)
    : body.findLastIndex(({ type }) => type === 'ImportDeclaration') + 1;
  const ended = [...directives, ...body.filter((node) => NEEDS_ENDING.test(node.type) && !declaresFunction(node))];
  return { end: body[count]?.start ?? text.length, isCommonJs, hasSemicolons: pollSemicolons(text, ended) ?? true };
}

function declaresFunction(node: Babel.Statement): boolean {
  return node.type === 'ExportDefaultDeclaration' && node.declaration.type.endsWith('Declaration');
}

export function pollSemicolons(text: Text, statements: Babel.Node[]): boolean | undefined {
  return commonest(statements.map((node) => /\S;$/.test(text.slice(rangeOf(node).end - 2, rangeOf(node).end))));
}

/** The `require` at the start of `require('a')`, `require('a').b` or `require('a').b()`. */
function requireIn(outer: Babel.Node | null | undefined): Babel.CallExpression | undefined {
  const node = outer && bare(outer);
  if (node?.type === 'MemberExpression') return requireIn(node.object);
  if (node?.type !== 'CallExpression') return undefined;
  return requiredBy(node) === undefined ? requireIn(node.callee) : node;
}

/** The string in a statement that names the module which it loads. */
export function specifierOf(node: Babel.Statement): Babel.Node | undefined {
  if (node.type === 'ImportDeclaration') return node.source;
  if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
    return node.moduleReference.expression;
  }
  if (node.type === 'ExpressionStatement') return requireIn(node.expression)?.arguments[0];
  return node.type === 'VariableDeclaration' ? requireIn(node.declarations[0]?.init)?.arguments[0] : undefined;
}

function onlyLoadsModules(node: Babel.Statement): boolean {
  if (node.type !== 'VariableDeclaration') return specifierOf(node) !== undefined;
  return node.declarations.every(({ init }) => requireIn(init));
}

export function readHead(source: Text, { end, isCommonJs }: Head, language: Language): ParsedHead {
  const text = source.slice(0, end);
  const file = parseFile(text, language, { allowUndeclaredExports: true });
  const imports = file.program.body.filter(({ type }) => isCommonJs || type === 'ImportDeclaration');
  return { text, file, imports };
}

export function quoteOf({ text, imports }: ParsedHead): Quote | undefined {
  return commonest(imports.map((node) => quoteAt(text, specifierOf(node)?.start ?? -1)));
}
