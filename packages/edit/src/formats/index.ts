import type { Document, Format } from '../types.ts';
import { readJson } from './json.ts';
import { readScript } from './script/index.ts';
import { readToml } from './toml/index.ts';
import { readYaml } from './yaml/index.ts';

export interface ReadOptions {
  filePath?: string;
  /** A script with no code in it yet gets `module.exports`. */
  isCommonJs?: () => boolean;
}

export const formats: Record<Format, (text: string, options: ReadOptions) => Document> = {
  json: (text) => readJson(text, 'JSON'),
  json5: (text) => readJson(text, 'JSON5'),
  yaml: readYaml,
  toml: readToml,
  js: (text, options) => readScript(text, 'JavaScript', options.isCommonJs),
  ts: (text, options) => readScript(text, 'TypeScript', options.isCommonJs),
};
