import { type Config, explain as explainKey, type KeyPath, type Layer, load, ProloadError } from '@proloader/core';
import type { Flags } from '../call.ts';
import { formatKeyPath, parseKeyPath } from '../key-path.ts';
import { toOptions } from '../options.ts';
import { paint, printResult, shortPath } from '../output/terminal.ts';
import { formatInOneLine, formatJson } from '../output/value.ts';

interface Setting {
  path: KeyPath;
  value: unknown;
  setBy: Omit<Layer, 'value'>;
  /** Highest first. */
  overrode: Layer[];
}

const MAX_COLUMN_WIDTH = 48;

/** The keys to show one by one. A list is one value, unless it is the config or no one file brought all its items. */
function keysWithin(value: unknown, setters: Layer[]): KeyPath {
  if (Array.isArray(value)) return Object(setters.at(-1)?.value).length === value.length ? [] : [...value.keys()];
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
    ? Object.keys(value)
    : [];
}

function settingsAt(config: Config, path: KeyPath, value: unknown, ancestors: unknown[]): Setting[] {
  const setters = explainKey(config, path);
  const isWhole = setters.length === 0 || ancestors.includes(value);
  const keys = isWhole ? [] : keysWithin(value, path.length === 0 ? [] : setters);
  if (keys.length > 0) {
    return keys.flatMap((key) =>
      settingsAt(config, [...path, key], Reflect.get(value as object, key), [...ancestors, value]),
    );
  }
  const [top, ...lower] = setters.toReversed();
  if (!top || value === undefined) return [];
  const { kind, filePath, env } = top;
  return [{ path, value, setBy: { kind, filePath, env }, overrode: lower }];
}

function nameOf({ kind, filePath, env }: Setting['setBy']): string {
  const notes = [kind === 'global' && 'global', env !== undefined && `$env.${env}`].filter(Boolean);
  return shortPath(filePath ?? kind) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
}

function formatTable(settings: Setting[]): string {
  const maxLength = settings.length === 1 ? undefined : MAX_COLUMN_WIDTH;
  const rows = settings.flatMap(({ path, value, setBy, overrode }) => [
    { key: formatKeyPath(path), value: formatInOneLine(value, maxLength), file: nameOf(setBy), isLost: false },
    ...overrode.map((layer) => ({
      key: '  overrode',
      value: formatInOneLine(layer.value, maxLength),
      file: nameOf(layer),
      isLost: true,
    })),
  ]);
  const widthOf = (column: 'key' | 'value'): number =>
    Math.min(
      MAX_COLUMN_WIDTH,
      rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
    );
  const [keyWidth, valueWidth] = [widthOf('key'), widthOf('value')];
  const lines = rows.map(({ key, value, file, isLost }) => {
    const [paddedKey, paddedValue] = [key.padEnd(keyWidth), value.padEnd(valueWidth)];
    return isLost
      ? paint('dim', `${paddedKey}  ${paddedValue}  ${file}`)
      : `${paint('bold', paddedKey)}  ${paddedValue}  ${paint('cyan', file)}`;
  });
  return lines.join('\n');
}

function notSet(config: Config, path: KeyPath): ProloadError {
  const lost = explainKey(config, path).at(-1);
  const reason = lost
    ? `${nameOf(lost)} sets it, but a higher layer replaces what holds it.`
    : `Neither ${shortPath(config.filePath)} nor a file under it has that key.`;
  return new ProloadError({ message: `${formatKeyPath(path)} is not set. ${reason}` });
}

export async function explain([name = '', key]: string[], flags: Flags): Promise<undefined> {
  const path = key === undefined ? [] : parseKeyPath(key);
  const config = await load(name, toOptions(flags));
  const value = path.reduce<unknown>((parent, step) => Object(parent)[step], config.value);
  const settings = settingsAt(config, path, value, []);
  if (settings.length === 0 && key !== undefined) throw notSet(config, path);
  printResult(flags.json ? formatJson(settings) : formatTable(settings));
}
