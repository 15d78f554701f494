import { fault, type ProloadError } from '../errors/error.ts';
import { formatKeyPath } from '../keys/key-path.ts';
import { trace } from '../merge/explain.ts';
import { isFromFile } from '../merge/rules.ts';
import type { KeyPath, Origin, SchemaIssue } from '../types/config.ts';
import type { Flaw } from './flaws.ts';
import type { Merged } from './schema.ts';

export { findFlaws } from './flaws.ts';

const MAX_SHOWN = 20;

/** The layer that set a value. For a missing key, the last file that set its parent. */
function blame(config: Merged, path: KeyPath): Origin {
  let origin = path.length > 0 ? trace(config, path).at(-1) : undefined;
  for (let length = path.length - 1; !origin && length > 0; length--) {
    const parents = trace(config, path.slice(0, length));
    origin = parents.findLast(isFromFile) ?? parents.findLast(({ kind }) => kind === 'variable');
  }
  if (origin) return origin;
  const layers = trace(config, []);
  return (layers.findLast((layer) => isFromFile(layer) && layer.env === undefined) ?? layers.at(-1)) as Origin;
}

function toIssue(flaw: Flaw, { filePath, keyPath, env, name }: Origin): SchemaIssue {
  return { ...flaw, filePath, keyPath, ...(env !== undefined && { env }), ...(name && { variable: name }) };
}

function describeOrigin({ kind, name, filePath }: Origin): string {
  if (name) return `the variable ${name}${filePath ? ` of ${filePath}` : ''}`;
  return filePath ?? `the ${kind}`;
}

export function schemaError(config: Merged, flaws: Flaw[], namespace: string): ProloadError {
  const blamed = flaws.map((flaw) => ({ flaw, origin: blame(config, flaw.unknownKey ?? flaw.path) }));
  const shown = blamed
    .slice(0, MAX_SHOWN)
    .map(({ flaw, origin }) => `  ${formatKeyPath(flaw.path)}: ${flaw.message} (in ${describeOrigin(origin)})`);
  const rest = flaws.length > MAX_SHOWN ? [`  and ${flaws.length - MAX_SHOWN} more`] : [];
  const message = [`The ${namespace} config is not valid:`, ...shown, ...rest, 'Correct these settings.'].join('\n');
  const issues = blamed.map(({ flaw, origin }) => toIssue(flaw, origin));
  return fault('SCHEMA', message, { filePath: config.filePath, issues });
}
