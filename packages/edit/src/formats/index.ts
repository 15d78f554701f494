import type { Document, Format, OpenOptions, View } from '../types.ts';
import { openJson, viewJson } from './json.ts';
import { openScript } from './script/index.ts';
import { viewScript } from './script/view.ts';
import { openToml } from './toml/index.ts';
import { viewToml } from './toml/view.ts';
import { openYaml } from './yaml/index.ts';
import { viewYaml } from './yaml/view.ts';

interface Handler {
  open(text: string, options: OpenOptions): Document;
  view(text: string, part?: OpenOptions['part']): View;
}

const json = (language: 'JSON' | 'JSON5'): Handler => ({
  open: (text, options) => openJson(text, language, options),
  view: (text, part) => viewJson(text, language, part),
});

const script = (language: 'JavaScript' | 'TypeScript'): Handler => ({
  open: (text, options) => openScript(text, language, options),
  view: (text) => viewScript(text, language),
});

export const formats: Record<Format, Handler> = {
  json: json('JSON'),
  json5: json('JSON5'),
  yaml: { open: openYaml, view: viewYaml },
  toml: { open: openToml, view: viewToml },
  js: script('JavaScript'),
  ts: script('TypeScript'),
};
