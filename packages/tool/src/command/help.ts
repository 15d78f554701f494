import { formatSections, type Row, wordsOf } from '../output/columns.ts';
import { FLAGS, type Flags } from './flags.ts';
import type { Program } from './types.ts';

const row = (label: string, summary: string): Row => [label.trim(), wordsOf(summary)];

export function formatHelp({ name, version, commands, defaultFile }: Program): string {
  const used = Object.values(commands).flatMap(({ flags }) => flags);
  const flagsOf = (wanted: string): Row[] =>
    Object.entries(FLAGS)
      .filter(([flag, { group }]) => group === wanted && used.includes(flag as keyof Flags))
      .map(([flag, { value = '', summary }]) => row(`--${flag} ${value}`, summary.replace('<default>', defaultFile)));
  const commandRows = Object.entries(commands).map(([command, { operands, summary }]) =>
    row([command, ...operands].join(' '), summary),
  );
  const general = [row('-h, --help', 'Show this help'), ...(version ? [row('-v, --version', 'Show the version')] : [])];

  const [commandList, ...flagLists] = formatSections([
    { title: 'Commands', rows: commandRows },
    ...['Finding', 'Loading', 'Editing'].map((title) => ({ title, rows: flagsOf(title) })),
    { title: 'Output', rows: [...flagsOf('Output'), ...general] },
  ]);
  return [
    `Usage: ${name} <command> [flags]`,
    commandList,
    '  A key is dotted: server.port, list[0], rules["a.b"].\n  A value is JSON, or else a string.',
    ...flagLists,
    'Exit codes: 0 for success, 1 for a fault in the config, 2 for a wrong call.',
  ].join('\n\n');
}
