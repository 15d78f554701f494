// The reference of the settings: as Markdown, and as an example `.env` file.

import { isDeepStrictEqual } from 'node:util';
import { formatKeyPath, ProloadError } from '@proloader/core';
import { WIDTH, wordsOf, wrap } from '../output/columns.ts';
import { escapeInline, formatJson, withoutControls } from '../output/terminal.ts';
import type { Setup } from '../types/setup.ts';
import { type Described, formatText, groupSettings, typeNamesOf } from './describe.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** One line that renders as the text itself, in a paragraph and in a table. */
function asText(text = ''): string {
  return withoutControls(wordsOf(text).join(' '))
    .replace(/[\\`*_[\]{|~#$]|^[-+=]|(?<=^\d+)[.)]/g, '\\$&')
    .replace(/[&<>]/g, (sign) => ENTITIES[sign] as string);
}

/** For a table's cell, which a bar would end even in code. */
function asCode(text: string | undefined): string {
  if (text === undefined) return '';
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const gap = fence.length > 1 ? ' ' : '';
  return fence + gap + escapeInline(text).replaceAll('|', '\\|') + gap + fence;
}

function formatTable(headings: string[], rows: string[][]): string {
  const lines = [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return rows.length > 0 ? lines.join('\n') : '';
}

function toCells(setting: Described): string[] {
  const { key, known, secret, required, default: fallback, flag, variable, description } = setting;
  const type = typeNamesOf(known, secret).map(asCode).join(' \\| ') || 'any';
  const shown = fallback === undefined ? '' : asCode(formatText(fallback));
  const cells = [asCode(key), secret ? `${type}, secret` : type, required ? 'Required' : shown];
  return [...cells, asCode(flag), asCode(variable), asText(description)];
}

export function formatMarkdown(setup: Setup): string {
  const headings = ['Setting', 'Type', 'Default', 'Flag', 'Variable', 'Description'];
  const isShown = (_: string, index: number): boolean => headings[index] !== 'Variable' || setup.variables !== false;
  const parts = groupSettings(setup).flatMap(({ key, description, settings }) => [
    key === undefined ? `# Settings of ${asText(setup.name)}` : `## ${asText(key)}`,
    asText(description),
    formatTable(
      headings.filter(isShown),
      settings.map((setting) => toCells(setting).filter(isShown)),
    ),
  ]);
  const renamed = setup.renamed.map(({ from, to }) => [from, to].map((path) => asCode(formatKeyPath(path))));
  if (renamed.length > 0) parts.push('## Renamed keys', formatTable(['Old key', 'New key'], renamed));
  return parts.filter(Boolean).join('\n\n');
}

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

/** An example `.env` file. Prose follows `##`, so that taking one `#` off the lines can make no variable of it. */
export function formatEnvExample(setup: Setup): string {
  if (!setup.variables) throw new ProloadError({ message: `${setup.name} reads no variables.` });
  const settings = groupSettings(setup).flatMap((group) => group.settings.filter(({ variable }) => variable));
  const heading = toProse(`The variables of ${setup.name}. To set one, remove the # before it.`);
  return [heading, ...settings.map(formatVariable)].map((lines) => lines.join('\n')).join('\n#\n');
}
