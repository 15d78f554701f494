import { orRefusal, Refusal } from '../base/refusal.ts';
import type { Document, OpenOptions } from '../base/types.ts';
import { openJson } from './json.ts';
import { checkRc, formatOfRc } from './read.ts';
import { openYaml } from './yaml/index.ts';

/** An edit can change which format an rc file is taken for, so each new text is read as an rc file again. */
export function openRc(text: string, filePath: string, options: OpenOptions): Document {
  const format = formatOfRc(text);
  const document = orRefusal(() =>
    format === 'yaml' ? openYaml(text, options) : openJson(text, { ...options, format: 'json' }),
  );
  // The rc plugin may know a better reason, such as that the text is INI.
  if (!format || document instanceof Refusal) checkRc(text, filePath);
  if (document instanceof Refusal) throw document;
  const reopen = (next: string): Document =>
    openRc(format === 'yaml' ? keptAsYaml(next, options.newline) : next, filePath, options);
  return { ...document, reopen };
}

/** YAML that has come to start with a bracket would be taken for JSON. Only `{}` and `[]` alone mean the same there. */
function keptAsYaml(text: string, newline: string): string {
  return formatOfRc(text) === 'json' && !/^(?:\{\}|\[\])?$/.test(text.trim()) ? `---${newline}${text}` : text;
}
