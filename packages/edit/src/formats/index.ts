import type { Document, Format, View } from '../types.ts';
import { readJson, viewJson } from './json.ts';
import { readScript } from './script/index.ts';
import { viewScript } from './script/view.ts';
import { readToml } from './toml/index.ts';
import { viewToml } from './toml/view.ts';
import { readYaml } from './yaml/index.ts';
import { viewYaml } from './yaml/view.ts';

export interface ReadOptions {
  filePath?: string;
  /** A script with no code in it yet gets `module.exports`. */
  isCommonJs?: () => boolean;
}

interface Syntax {
  open(text: string, options: ReadOptions): Document;
  view(text: string): View;
}

const json = (language: 'JSON' | 'JSON5'): Syntax => ({
  open: (text) => readJson(text, language),
  view: (text) => viewJson(text, language),
});

const script = (language: 'JavaScript' | 'TypeScript'): Syntax => ({
  open: (text, options) => readScript(text, language, options.isCommonJs),
  view: (text) => viewScript(text, language),
});

export const formats: Record<Format, Syntax> = {
  json: json('JSON'),
  json5: json('JSON5'),
  yaml: { open: readYaml, view: viewYaml },
  toml: { open: readToml, view: viewToml },
  js: script('JavaScript'),
  ts: script('TypeScript'),
};
