import { FLAGS, type Flags } from './flags.ts';
import type { Program } from './types.ts';

const WIDTH = 80;
const LABEL_WIDTH = 27;

/** A summary that is too long goes on in its own column. */
function row(label: string, summary: string): string {
  const lines = summary.match(new RegExp(`\\S.{0,${WIDTH - LABEL_WIDTH - 5}}(?= |$)|\\S+`, 'g')) ?? [];
  return lines.map((line, index) => `  ${(index === 0 ? label : '').padEnd(LABEL_WIDTH)}  ${line}`).join('\n');
}

export function formatHelp({ name, version, commands, defaultFile }: Program): string {
  const used = Object.values(commands).flatMap(({ flags }) => flags);
  const flagsOf = (wanted: string): string[] =>
    Object.entries(FLAGS)
      .filter(([flag, { group }]) => group === wanted && used.includes(flag as keyof Flags))
      .map(([flag, { value = '', summary }]) => row(`--${flag} ${value}`, summary.replace('<default>', defaultFile)));

  return [
    `Usage: ${name} <command> [flags]`,
    '',
    'Commands',
    ...Object.entries(commands).map(([command, { operands, summary }]) =>
      row([command, ...operands].join(' '), summary),
    ),
    '',
    '  A key is dotted: server.port, list[0], rules["a.b"].',
    '  A value is JSON, or else a string.',
    ...['Finding', 'Loading', 'Editing', 'Output'].flatMap((group) => ['', group, ...flagsOf(group)]),
    row('-h, --help', 'Show this help'),
    ...(version ? [row('-v, --version', 'Show the version')] : []),
    '',
    'Exit codes: 0 for success, 1 for a fault in the config, 2 for a wrong call.',
  ].join('\n');
}
