// An example `.env` file. Prose follows `##`, so that taking one `#` off the lines can make no variable of it.
import { isDeepStrictEqual } from 'node:util';
import { ProloadError } from '@proloader/core';
import { WIDTH, wordsOf, wrap } from '../output/columns.ts';
import { escapeInline } from '../output/controls.ts';
import { formatJson } from '../output/value.ts';
import type { Setup } from '../types/setup.ts';
import { type Described, groupSettings, typeNamesOf } from './describe.ts';

const toProse = (text?: string): string[] => wrap(wordsOf(text), WIDTH - '## '.length).map((line) => `## ${line}`);

/** Empty where no text stands for the value. */
function toText(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  if (value === undefined || value === null) return '';
  const json = formatJson(value, 0);
  return isDeepStrictEqual(JSON.parse(json), value) ? json : '';
}

/** In the first quotes that keep the text as it is, under `expand` too. Empty where none does. */
function quote(text: string): string {
  if (/^[\w./:@,+-]*$/.test(text)) return text;
  const ways: [mark: string, unsafe: RegExp][] = [
    ["'", /['\n]/],
    ['"', /["\\]|\$\{/],
    ['`', /[`\n]|\$\{|\\\$/],
  ];
  const [mark] = ways.find(([, unsafe]) => !unsafe.test(text)) ?? [];
  const quoted = mark ? mark + text.replaceAll('\n', '\\n') + mark : '';
  return escapeInline(quoted) === quoted ? quoted : '';
}

function formatVariable({ known, variable, description, required, secret, default: fallback }: Described): string[] {
  const facts = [typeNamesOf(known, secret).join('|') || 'any', required && 'required', secret && 'secret'];
  const type = toProse(`Type: ${facts.filter(Boolean).join(', ')}`);
  return [...toProse(description), ...type, `# ${variable}=${quote(toText(fallback))}`];
}

export function formatEnvExample(setup: Setup): string {
  if (!setup.variables) throw new ProloadError({ message: `${setup.name} reads no variables.` });
  const settings = groupSettings(setup).flatMap((group) => group.settings.filter(({ variable }) => variable));
  const heading = toProse(`The variables of ${setup.name}. To set one, remove the # before it.`);
  return [heading, ...settings.map(formatVariable)].map((lines) => lines.join('\n')).join('\n#\n');
}
