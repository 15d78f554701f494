import { formatKeyPath } from '@proloader/core';
import { wordsOf } from '../output/columns.ts';
import { escapeInline, withoutControls } from '../output/controls.ts';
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

function toCells({
  key,
  known,
  secret,
  required,
  default: fallback,
  flag,
  variable,
  description,
}: Described): string[] {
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
