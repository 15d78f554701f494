import type { Loader, LoaderSync } from '../types.ts';
import { loadJs, loadJsSync, loadTs, loadTsSync } from './code.ts';
import { loadJson, loadYaml } from './data.ts';

type DataKey = '.json' | '.yaml' | '.yml' | 'noExt';
type CodeKey = '.cjs' | '.js' | '.ts';

const dataLoaders = { '.json': loadJson, '.yaml': loadYaml, '.yml': loadYaml, noExt: loadYaml };

export const defaultLoaders: Readonly<Record<CodeKey | '.mjs', Loader> & Record<DataKey, LoaderSync>> = Object.freeze({
  '.mjs': loadJs,
  '.cjs': loadJs,
  '.js': loadJs,
  '.ts': loadTs,
  ...dataLoaders,
});

export const defaultLoadersSync: Readonly<Record<CodeKey | DataKey, LoaderSync>> = Object.freeze({
  '.cjs': loadJsSync,
  '.js': loadJsSync,
  '.ts': loadTsSync,
  ...dataLoaders,
});
