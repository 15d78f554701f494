import type { StandardSchema, VariableLayer } from '@proloader/core';
import { convert, describeTypes } from './convert.ts';
import { Known } from './known.ts';
import { type Match, matchName, partsOf } from './match.ts';
import { shapeOf } from './schema/read.ts';
import type { Variable } from './variable.ts';

// The limit that core has for data in a file.
const MAX_DEPTH = 100;

/** The message never shows the value, which could be a secret. */
function refuse({ name, filePath, line, column }: Variable, reason: string, kind = 'INVALID'): never {
  const place = filePath ? ` in ${filePath}:${line}:${column}` : '';
  const error = new Error(`Cannot use the variable ${name}${place}: ${reason}`);
  throw Object.assign(error, { code: `ERR_PROLOAD_${kind}`, variable: name, filePath, line, column });
}

const isDeeperThan = (value: unknown, depth: number): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (depth <= 0 || Object.values(value).some((child) => isDeeperThan(child, depth - 1)));

function findKey(variable: Variable, parts: string[][], prefix: string, root: Known): Match {
  if (parts.flat().length > MAX_DEPTH) refuse(variable, `its name has over ${MAX_DEPTH} words.\nShorten it.`, 'LIMIT');
  const [match, ...others] = matchName(parts, root) as [Match, ...Match[]];
  if (others.length > 0) {
    const paths = [match, ...others].map(({ path }) => path);
    const names = paths.map((path) => prefix + path.map((key) => key.replace(/[_-]/g, '').toUpperCase()).join('__'));
    const fix =
      new Set(names).size === names.length ? `Write ${names.join(' or ')}.` : 'Set the key in a config file instead.';
    refuse(variable, `it could set ${paths.map((path) => path.join('.')).join(' or ')}.\n${fix}`);
  }

  let parent = root;
  for (const [depth, key] of match.path.entries()) {
    if (parent.types.includes('array') && !parent.types.includes('object')) {
      const array = depth > 0 ? match.path.slice(0, depth).join('.') : 'the config';
      refuse(
        variable,
        `${array} is an array, and a variable cannot set a part of one.\nSet the whole array, or remove the variable.`,
      );
    }
    parent = parent.at(key);
  }
  return match;
}

function valueFor(variable: Variable, { path, known }: Match): object {
  const value = convert(variable.value, known);
  if (value === undefined)
    refuse(variable, `${path.join('.')} must be ${describeTypes(known)}.\nCorrect the value, or unset the variable.`);
  if (isDeeperThan(value, MAX_DEPTH - path.length))
    refuse(variable, `its data is nested over ${MAX_DEPTH} deep.\nFlatten it.`, 'LIMIT');
  return path.reduceRight((inner, key) => ({ [key]: inner }), value) as object;
}

/** One layer for each variable, lowest first. */
export function toLayers(
  variables: Variable[],
  prefix: string,
  lower: unknown,
  schema: StandardSchema | undefined,
): VariableLayer[] {
  const root = new Known(schema && shapeOf(schema), lower);
  const sources = [...new Set(variables.map(({ filePath }) => filePath))];
  const entries = variables.flatMap((variable) => {
    const parts = partsOf(variable.name.slice(prefix.length));
    if (parts.length === 0) return [];
    return { variable, source: sources.indexOf(variable.filePath), match: findKey(variable, parts, prefix, root) };
  });
  // Within one source, a variable for a key lies above one for the whole object around it.
  entries.sort((first, second) => first.source - second.source || first.match.path.length - second.match.path.length);
  return entries.map(({ variable, match }) => ({
    name: variable.name,
    filePath: variable.filePath,
    value: valueFor(variable, match),
  }));
}
