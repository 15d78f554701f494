import { fault } from '../errors/error.ts';
import { realPathOf } from '../files/disk.ts';
import type { Request } from '../options/request.ts';
import type { Source } from '../source/source.ts';
import type { Task } from '../task/task.ts';
import type { Layer, LayerKind } from '../types/config.ts';
import { findPreset } from './find-preset.ts';
import { splitLayer } from './split.ts';

const MAX_DEPTH = 100;

export interface ConfigFile {
  kind: LayerKind;
  filePath: string;
  realPath: string;
  source: Source;
}

export type Open = (kind: LayerKind, filePath: string) => Task<ConfigFile>;

export interface Expansion {
  layers: Layer[];
  dependencies: Set<string>;
}

function checkChain(realPath: string, chain: ConfigFile[], namer: ConfigFile): void {
  const { filePath } = namer;
  const start = chain.findIndex((file) => file.realPath === realPath);
  if (start >= 0) {
    const loop = [...chain.slice(start), chain[start] as ConfigFile].map((file) => file.filePath).join('\n  extends ');
    throw fault('CYCLE', `These configs extend each other in a loop:\n  ${loop}\nRemove one of these entries.`, {
      filePath,
    });
  }
  if (chain.length > MAX_DEPTH) {
    const message = `Cannot load ${chain[0]?.filePath}: its presets are nested over ${MAX_DEPTH} deep, at ${filePath}.\nName them side by side in one "extends" list.`;
    throw fault('LIMIT', message, { filePath });
  }
}

/** Lists the layers of `files` and of their presets, lowest first. A file applies once, at its first place. */
export function* expand(files: ConfigFile[], request: Request, open: Open): Task<Expansion> {
  const expansion: Expansion = { layers: [], dependencies: new Set() };
  const applied = new Set<string>();

  function* apply(file: ConfigFile, namers: ConfigFile[]): Task<void> {
    const { kind, filePath, source } = file;
    for (const dependency of [filePath, ...source.dependencies]) expansion.dependencies.add(dependency);
    if (applied.has(file.realPath) || !source.value) return;
    applied.add(file.realPath);

    const { presets, layers } = splitLayer({ kind, filePath, value: source.value }, request);
    const chain = [...namers, file];
    for (const specifier of presets) {
      const realPath = realPathOf(findPreset(specifier, file, request));
      checkChain(realPath, chain, file);
      if (applied.has(realPath)) continue;
      const preset = yield* open('preset', realPath);
      if (!preset.source.value) {
        const message = `Cannot use the preset "${specifier}", named in ${filePath}: ${realPath} ${preset.source.lack}.\nGive it a config, or remove it from "extends".`;
        throw fault('EXTENDS', message, { filePath });
      }
      yield* apply(preset, chain);
    }
    expansion.layers.push(...layers);
  }

  for (const file of files) yield* apply(file, []);
  return expansion;
}
