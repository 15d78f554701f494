import { isContainer } from '@proloader/common/values';
import {
  formatParagraph,
  formatSections,
  MAX_LABEL_WIDTH,
  type Row,
  type Section,
  wordsOf,
} from '../output/columns.ts';
import { printResult } from '../output/terminal.ts';
import type { Setup } from '../types/setup.ts';
import { type Described, formatText, groupSettings, typeNamesOf } from './describe.ts';
import { findShort, findTarget, isSwitch } from './flag-names.ts';

/** What follows a flag: nothing for a switch, and square brackets where the value may be left out. */
function placeholderOf(names: string[], isOptional: boolean): string {
  const values = names.filter((name) => !isOptional || !/^(?:boolean|true)$/.test(name)).join('|');
  return isOptional ? values && ` [${values}]` : ` <${values || 'value'}>`;
}

function toRow(setting: Described, lead: string): Row {
  const { flag, known, secret, choices, default: fallback } = setting;
  const takesKeys = known.isRecord && setting.type === 'object';
  const taker = takesKeys ? known.anyKey : known;
  const isOptional = isSwitch({ known: taker });
  const name = takesKeys ? `${flag}.<key>` : isOptional && fallback ? `${flag}, --no-${flag.slice(2)}` : flag;
  const labelWith = (hidesValues: boolean): string =>
    lead + name + placeholderOf(typeNamesOf(taker, hidesValues), isOptional);
  const listsChoices = choices !== undefined && labelWith(secret).length > MAX_LABEL_WIDTH;
  const isEmpty = isContainer(fallback) && /^(?:\[\]|\{\})$/.test(formatText(fallback));
  const details = [
    listsChoices && `[choices: ${choices.map(formatText).join(', ')}]`,
    setting.required && '[required]',
    secret && '[secret]',
    fallback !== undefined && !isEmpty && `[default: ${formatText(fallback)}]`,
    setting.variable && `[env: ${setting.variable}]`,
  ];
  return [labelWith(secret || listsChoices), [...wordsOf(setting.description), ...details.flatMap((one) => one || [])]];
}

/** `name` is how a user calls the program. */
export function formatToolHelp(setup: Setup, name: string): string {
  const shorts = Object.keys(setup.shortFlags ?? {}).map((letter) => ({ letter, target: findShort(letter, setup) }));
  function leadOf(flag: string): string {
    const short = shorts.find(({ target }) => target?.flag === flag && !target.isNegated);
    return short ? `-${short.letter}, ` : '    ';
  }
  const optionRow = (flag: string, value: string, summary: string): Row[] =>
    findTarget([flag], setup)?.option ? [[`${leadOf(`--${flag}`)}--${flag} ${value}`, wordsOf(summary)]] : [];

  const groups = groupSettings(setup);
  const sections = groups.map(
    ({ key, description, settings }): Section => ({
      title: key === undefined ? 'Flags' : key + (description ? `: ${description}` : ''),
      rows: settings.map((setting) => toRow(setting, leadOf(setting.flag))),
    }),
  );
  const general: Row[] = [
    ...optionRow('config', '<file>', 'Use this config file, and do not search'),
    ...optionRow('env', '<name>', "Apply the config's $env block of this name"),
    [`${setup.shortFlags?.h ? '    ' : '-h, '}--help`, wordsOf('Show this help')],
  ];
  const all = groups.flatMap(({ settings }) => settings);
  const notes = [
    all.some(isSwitch) && 'To turn a switch off, start its flag with --no-.',
    all.some(({ known }) => known.types.includes('array')) && 'An array takes commas, or its flag repeated.',
    `Each setting can also stand in a config file. Run "${name} config --help" for the commands that show, check and edit it.`,
  ];
  return [
    `Usage: ${name} [flags] [arguments]\n       ${name} config <command>`,
    formatParagraph(groups[0].description ?? ''),
    ...formatSections([...sections, { title: 'General', rows: general }].filter(({ rows }) => rows.length > 0)),
    notes.flatMap((note) => (note ? formatParagraph(note) : [])).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

export const printToolHelp = (setup: Setup, name: string): void => printResult(formatToolHelp(setup, name));
