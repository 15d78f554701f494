import { detectIndent } from '@proloader/detect-indent';
import { parseCode } from './formats/script/parse.ts';
import { invalidCall, orRefusal, Refusal } from './refusal.ts';
import { Code, describeValue } from './values.ts';

/**
 * Marks one JavaScript or TypeScript expression, to be written as code and not as a string.
 * Never build `source` from what a user typed: it will run with the config.
 */
export function code(source: string): Code {
  if (typeof source !== 'string') {
    throw invalidCall(`code() needs a string, not ${describeValue(source)}.\nWrite it like code('react()').`);
  }
  const trimmed = source.trim().replace(/\r\n?/g, '\n');
  const parsed = orRefusal(() => parseCode(trimmed));
  if (!(parsed instanceof Refusal)) return new Code(trimmed);
  const advice = "Give one expression, such as code('react()'), with no semicolon and no // comment at its end.";
  throw invalidCall(`Cannot use code(${JSON.stringify(source)}): ${parsed.message}.\n${advice}`);
}

/** The source for a line that starts with `indent`, in a file whose levels are `unit` apart. */
export function printCode(value: Code, indent: string, unit: () => string): string {
  const [first, ...rest] = value.source.split('\n');
  if (rest.length === 0 || value.mayHoldLongString()) return value.source;
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const lines = rest.map((line) => (line.trim() ? line.slice(margin) : ''));
  const levels = new RegExp(`(?:${detectIndent(['_', ...lines].join('\n')).indent || '\t'})`, 'gy');
  return [first, ...lines.map((line) => line && indent + line.replace(levels, unit))].join('\n');
}
