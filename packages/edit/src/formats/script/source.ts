import type * as Babel from '@babel/types';
import { type Config, type Export, exportOf, findConfig, type Hints } from './config.ts';
import { findNames, type Names } from './names.ts';
import type { Language } from './parse.ts';

/** All that is known of one version of a script. */
export interface Source extends Config {
  text: string;
  language: Language;
  file: Babel.File;
  names: Names;
  exported: Export;
  isCommonJs: boolean;
}

/** `undefined` for a script that has no export of a config. */
export function readSource(text: string, file: Babel.File, language: Language, hints?: Hints): Source | undefined {
  const { program } = file;
  const exported = exportOf(program);
  if (!exported) return undefined;
  const names = findNames(program);
  const hasImport = program.body.some((node) => node.type === 'ImportDeclaration' && node.importKind !== 'type');
  const isCommonJs = !hasImport && !exported.statement.type.startsWith('Export');
  return { ...findConfig(text, exported, names, hints), text, language, file, names, exported, isCommonJs };
}
