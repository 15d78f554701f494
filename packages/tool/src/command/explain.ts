import { valueAt } from '@proloader/common/key-paths';
import { isPlainObject } from '@proloader/common/values';
import { formatKeyPath, type KeyPath, type Layer, type Origin, ProloadError, trace } from '@proloader/core';
import { escapeInline, formatInOneLine, formatJson, paint, printResult, shortPath } from '../output/terminal.ts';
import { Sources } from '../places/sources.ts';
import { knownSecrets, type Secrets } from '../secrets/secrets.ts';
import { loadReport, valuesOf } from '../setup/calls.ts';
import type { Action } from './call.ts';
import { nameOf, parseKey, type Setter, toSetter } from './names.ts';

type Loaded = { value: unknown; layers: Layer[]; filePath?: string | undefined };

interface Leaf {
  path: KeyPath;
  value: unknown;
  /** Highest first. */
  origins: Origin[];
}

interface Setting {
  path: KeyPath;
  value: unknown;
  setBy: Setter;
  /** Highest first. */
  overrode: (Setter & { value: unknown })[];
}

const MAX_COLUMN_WIDTH = 48;

const isSameLayer = (first: Origin, second: Origin): boolean =>
  (['kind', 'filePath', 'env', 'name', 'block'] as const).every(
    (field) => String(first[field]) === String(second[field]),
  );

/** The keys to show one by one. An array is one value, unless it is the config or several layers brought its items. */
function keysWithin(config: Loaded, { path, value, origins: [top, ...lower] }: Leaf): KeyPath {
  // The schema has made an object or an array of a simple value.
  if (top && typeof top.value !== 'object') return [];
  if (!Array.isArray(value)) return isPlainObject(value) ? Object.keys(value) : [];
  if (path.length === 0) return [...value.keys()];
  const isFromBelow = (index: number): boolean =>
    top !== undefined && !isSameLayer(trace(config, [...path, index]).at(-1) ?? top, top);
  return lower.length > 0 && [...value.keys()].some(isFromBelow) ? [...value.keys()] : [];
}

function leavesAt(config: Loaded, path: KeyPath, secrets: Secrets | undefined, ancestors: unknown[]): Leaf[] {
  const leaf = { path, value: valueAt(config.value, path), origins: trace(config, path).toReversed() };
  const keys =
    ancestors.includes(leaf.value) || secrets?.keys.isSecret(path, leaf.value) ? [] : keysWithin(config, leaf);
  if (keys.length === 0) return leaf.value === undefined ? [] : [leaf];
  return keys.flatMap((key) => leavesAt(config, [...path, key], secrets, [...ancestors, leaf.value]));
}

function formatTable(settings: Setting[]): string {
  const maxLength = settings.length === 1 ? undefined : MAX_COLUMN_WIDTH;
  const row = (key: string, value: unknown, setter: Setter, isLost: boolean) => {
    return { key: escapeInline(key), value: formatInOneLine(value, maxLength), file: nameOf(setter), isLost };
  };
  const rows = settings.flatMap(({ path, value, setBy, overrode }) => [
    row(formatKeyPath(path), value, setBy, false),
    ...overrode.map((layer) => row('  overrode', layer.value, layer, true)),
  ]);
  const widthOf = (column: 'key' | 'value'): number =>
    rows.reduce((widest, cells) => Math.max(widest, Math.min(cells[column].length, MAX_COLUMN_WIDTH)), 0);
  const [keyWidth, valueWidth] = [widthOf('key'), widthOf('value')];
  const lines = rows.map(({ key, value, file, isLost }) => {
    const [paddedKey, paddedValue] = [key.padEnd(keyWidth), value.padEnd(valueWidth)];
    return isLost
      ? paint('dim', `${paddedKey}  ${paddedValue}  ${file}`)
      : `${paint('bold', paddedKey)}  ${paddedValue}  ${paint('cyan', file)}`;
  });
  return lines.join('\n');
}

function notSet(config: Loaded, path: KeyPath, hasSchema: boolean): ProloadError {
  const lost = config.layers.findLast(({ value }) => valueAt(value, path) !== undefined);
  const cause = `a higher layer replaces what holds it${hasSchema ? ', or the schema drops it' : ''}`;
  const unset = config.filePath
    ? `Neither ${shortPath(config.filePath)} nor a file under it has that key.`
    : 'There is no config file.';
  const reason = lost ? `${nameOf(lost)} sets it, but ${cause}.` : unset;
  return new ProloadError({ message: `${formatKeyPath(path)} is not set. ${reason}` });
}

export const explain: Action = async (setup, [key], flags) => {
  const path = key === undefined ? [] : parseKey(key, setup);
  const report = await loadReport(setup);
  const { merged, layers, error } = report;
  if (!merged) throw error;
  // Whoever looks for the cause of a schema's issue needs the layers most.
  const config = report.config ?? { value: merged, layers };
  const secrets = flags.reveal ? undefined : knownSecrets(setup, valuesOf(report), error);
  const mask = (value: unknown, keys: KeyPath): unknown => (secrets ? secrets.mask(value, keys) : value);
  const leaves = leavesAt(config, path, secrets, []);
  if (leaves.length === 0 && key !== undefined) throw error ?? notSet(config, path, Boolean(setup.options.schema));

  const sources = new Sources(setup);
  const settings = leaves.map(({ path, value, origins }): Setting => {
    const [top, ...lower] = origins;
    return {
      path: secrets?.maskPath(path) ?? path,
      value: mask(value, path),
      setBy: top ? toSetter(top, sources) : { kind: 'schema' },
      overrode: lower.map((origin) => ({ ...toSetter(origin, sources), value: mask(origin.value, path) })),
    };
  });
  printResult(flags.json ? formatJson(settings) : formatTable(settings));
  if (!report.config) throw error;
};
