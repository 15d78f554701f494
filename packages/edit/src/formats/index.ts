import type { Document, Format, OpenOptions, ReadOptions, View } from '../base/types.ts';
import { openJson, viewJson } from './json.ts';
import { openScript } from './script/index.ts';
import { viewScript } from './script/view.ts';
import { openToml } from './toml/index.ts';
import { viewToml } from './toml/outline.ts';
import { openYaml, viewYaml } from './yaml/index.ts';

interface Handler {
  open(text: string, options: OpenOptions): Document;
  view(text: string, options: ReadOptions): View;
}

export const formats: Record<Format, Handler> = {
  json: { open: openJson, view: viewJson },
  json5: { open: openJson, view: viewJson },
  yaml: { open: openYaml, view: viewYaml },
  toml: { open: openToml, view: viewToml },
  js: { open: openScript, view: viewScript },
  ts: { open: openScript, view: viewScript },
};
