import { cannotHold } from '../../refusal.ts';
import { doubleQuoted, hasInvisible, printNumber } from '../../text/escape.ts';
import type { Quote } from '../../text/habits.ts';
import { describeValue } from '../../values.ts';
import { jsYaml } from './parser.ts';

/** The loader refuses these when unquoted, as likely slips. In an rc file, slashes would start a JSON comment. */
const DOUBTFUL = /^[“”„‘]|[\u00a0\u200b\u202f]|^\/[/*]/;

/** Most strings, which are spared the slow question. YAML 1.1 lists `y` and `n` as booleans, but people leave them bare. */
const SIMPLE = /^(?!(?:true|false|null|yes|no|on|off)$)[a-z][\w-]*$/i;

/** js-yaml also quotes what a YAML 1.1 reader would misread, such as `no` and `2024-03-01`. */
export function canBePlain(value: string, inFlow: boolean): boolean {
  if (SIMPLE.test(value)) return true;
  if (hasInvisible(value) || DOUBTFUL.test(value) || (inFlow && /[,[\]{}]|^[?:]/.test(value))) return false;
  return jsYaml().dump(value, { lineWidth: -1 }) === `${value}\n`;
}

export interface Quoting {
  quote(): Quote;
  /** Quote even where it is not needed. */
  always(): boolean;
  inFlow: boolean;
}

export function printYamlScalar(value: unknown, { quote, always, inFlow }: Quoting): string {
  if (typeof value === 'string') {
    if (!always() && canBePlain(value, inFlow)) return value;
    return quote() === '"' || hasInvisible(value) ? doubleQuoted(value) : `'${value.replaceAll("'", "''")}'`;
  }
  if (typeof value === 'boolean' || value === null) return String(value);
  if (typeof value !== 'number') throw cannotHold('YAML, as the loader reads it,', describeValue(value));
  if (Number.isNaN(value)) return '.nan';
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf';
  // Without the point, -0 is an integer, which has no sign, and YAML 1.1 takes 1e+21 for text.
  return printNumber(value).replace(/^-0$|^-?\d+(?=e)/, '$&.0');
}

/** The header and the lines of a `|` scalar, for text of several lines that needs no escape or indentation hint. */
export function asLiteralText(value: unknown): { header: string; lines: string[] } | undefined {
  if (typeof value !== 'string' || !value.includes('\n')) return undefined;
  if (/^\s|\n\n$|[ \t]$/.test(value) || /[ \t]\n/.test(value) || hasInvisible(value.replace(/[\n\t]/g, ''))) {
    return undefined;
  }
  return { header: value.endsWith('\n') ? '|' : '|-', lines: value.replace(/\n$/, '').split('\n') };
}
