// Reads a config in code, and gives a value or a place only where the rest of the file leaves it certain.

import type * as Babel from '@babel/types';
import { isIndex, startsWith } from '@proloader/common/key-paths';
import type { Entry } from '../../tree.ts';
import type { KeyPath, Reading, View } from '../../types.ts';
import { Code } from '../../values.ts';
import { dottedName, keyOf, rangeOf } from './ast.ts';
import { exportOf, findConfig, type ScriptConfig } from './config.ts';
import { findImported } from './imports/imported.ts';
import { isDisplaced, layerAgainst } from './layers.ts';
import { isShown, outcomesAt } from './outcomes.ts';
import { type Language, parseProgram } from './parse.ts';
import { reaches } from './references.ts';
import { findScopes } from './scopes.ts';
import { buildTree, createContext, isSpread, type ScriptNode, soleArgument } from './tree.ts';
import { codeAt, viewLiteral } from './view-literal.ts';

type Found = Pick<ScriptConfig, 'root' | 'context' | 'uses' | 'layers' | 'merged' | 'calledAt'>;

export function viewScript(text: string, language: Language): View {
  const program = parseProgram(text, language);
  const config = exportOf(program) ? findConfig(text, program) : assignedExports(text, program);
  const view = viewConfig(text, config);
  const argument = soleArgument(config.root);
  if (!argument) return view;
  const inner = viewConfig(text, { ...config, root: argument });
  const viewFor = ([first = 0]: KeyPath): View => (isIndex(first) ? view : inner);
  return { start: view.start, trail: (path) => viewFor(path).trail(path), read: (path) => viewFor(path).read(path) };
}

function viewConfig(text: string, config: Found): View {
  const { root, uses, layers, merged, calledAt, context } = config;
  const literal = viewLiteral(text, { root, scopes: context.scopes });

  /** A written value is certain if setting it to itself would be. */
  function isLayered(path: KeyPath, reading: Reading | undefined): boolean {
    // The literal in a function's body may spread what that function is given.
    if (!reading && calledAt !== undefined && root.entries.some(({ value }) => isSpread(value))) return true;
    if (!reading) return layers.some(({ node }) => outcomesAt(node, path, context.scopes).some(isShown));
    return !!layerAgainst(config, { op: 'set', path, value: reading.code ? new Code(reading.code) : reading.value });
  }

  function read(path: KeyPath): Reading | undefined {
    const reading = literal.read(path);
    const use = uses.find((other) => (!other.isInert || other.isStored) && reaches(other, path));
    if (!use && !isLayered(path, reading)) return reading;
    const { start, end } = merged ? rangeOf(merged) : (use ?? root);
    return codeAt(text.slice(start, end), path);
  }

  /** Whether the file shows that the value at `path` may be written somewhere else. */
  const isElsewhere = (path: KeyPath): boolean =>
    uses.some((use) => use.assigned && startsWith(path, use.path)) || isDisplaced(config, path);

  function trail(path: KeyPath): ReturnType<View['trail']> {
    const depth = path.findIndex((_, index) => isElsewhere(path.slice(0, index + 1)));
    return literal.trail(depth === -1 ? path : path.slice(0, depth));
  }

  return { start: literal.start, trail, read };
}

/** A CommonJS file may assign its keys one by one: `exports.port = 1`. */
function assignedExports(text: string, program: Babel.Program): Found {
  const scopes = findScopes(program);
  const values = new Set<Babel.Node | undefined>();
  const entries = program.body.flatMap((statement): Entry<ScriptNode>[] => {
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
    if (node?.type !== 'AssignmentExpression' || node.operator !== '=' || node.left.type !== 'MemberExpression')
      return [];
    const { object, property, computed } = node.left;
    const key = keyOf(property, computed);
    if (key === undefined || !/^(module\.)?exports$/.test(dottedName(object) ?? '')) return [];
    values.add(node.right);
    const { start, end } = rangeOf(property);
    return [{ start, end, keyEnd: end, key, value: buildTree(text, node.right) }];
  });
  return {
    root: { kind: 'object', start: 0, end: text.length, entries },
    context: createContext(scopes, findImported(program)),
    uses: [...scopes.exports.references, ...scopes.moduleExports.references].filter((use) => !values.has(use.assigned)),
    layers: [],
  };
}
