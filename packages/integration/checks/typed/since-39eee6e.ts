// Written for the release at this commit, where it compiles too.
import load, { type Config, explain, type KeyPath, type Layer, type Plugin, ProloadError } from '@proloader/core';
import { type Edit, editText, update } from '@proloader/edit';
import json from '@proloader/plugin-json';
import { watch } from '@proloader/watch';

const edits: Edit[] = [
  { op: 'set', path: ['server', 'port'], value: 80 },
  { op: 'unset', path: ['legacy'] },
];
export const paths: KeyPath[] = edits.map((edit) => edit.path);
export const labels: string[] = edits.map((edit) => `${edit.op} ${edit.path.join('.')}`);
export const depths: number[] = edits.map(({ path }) => path.length);
export const values: unknown[] = edits.map((edit) => (edit.op === 'unset' ? undefined : edit.value));
export const nested: Edit[] = edits.map((edit) => ({ ...edit, path: ['donut', ...edit.path] }));
export const text: string = editText('{}', 'json', edits);
export const changed: Promise<boolean> = update('donut', edits, { plugins: [json] }).then((result) => result.changed);

const ini: Plugin = { name: 'ini', extensions: ['ini'], parse: (source) => ({ lines: source.split('\n') }) };

export async function sourcesOfPort(): Promise<(string | undefined)[]> {
  const config: Config = await load('donut', { plugins: [json, ini], env: 'ci' });
  const layers: Layer[] = [...explain(config, ['port']), { kind: 'defaults', value: {} }];
  return layers.map(({ filePath }) => filePath);
}

export const lineOf = (error: unknown): number | undefined => (error instanceof ProloadError ? error.line : undefined);
export const closed: Promise<void> = watch('donut', { onChange: ({ value }) => void value.port }).then((watcher) =>
  watcher.close(),
);
