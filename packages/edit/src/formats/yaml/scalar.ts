import { attempt } from '@proloader/common/attempt';
import rc from '@proloader/plugin-rc';
import yaml from '@proloader/plugin-yaml';
import { cannotHold } from '../../refusal.ts';
import type { Quote } from '../../text/detect-style.ts';
import { doubleQuoted, hasInvisible, printNumber } from '../../text/escape.ts';
import { describeValue, isSame } from '../../values.ts';
import { jsYaml } from './tags.ts';

/** Most strings, which are spared the slow question. YAML 1.1 lists `y` and `n` as booleans, but people leave them bare. */
const SIMPLE = /^(?!(?:true|false|null|yes|no|on|off)$)[a-z][\w-]*$/i;

/** Together with the rest of its line, such a string could look like a comment of JSON in an rc file. */
const MAY_OPEN_COMMENT = /(?:^|\s)\/[/*]/;

/** Where a scalar stands. */
export interface Spot {
  inFlow?: boolean;
  isKey?: boolean;
}

/** js-yaml also quotes what a YAML 1.1 reader would misread, such as `no` and `2024-03-01`. */
export function canBePlain(value: string, spot: Spot = {}): boolean {
  if (SIMPLE.test(value)) return true;
  if (hasInvisible(value) || MAY_OPEN_COMMENT.test(value) || (spot.inFlow && /[,[\]{}]|^[?:]/.test(value)))
    return false;
  return jsYaml().dump(value, { lineWidth: -1 }) === `${value}\n` && loadsUnquoted(value, spot);
}

/** The loader refuses some valid YAML as a likely mistake. It is asked as for an rc file, where it refuses the most. */
function loadsUnquoted(scalar: string, { inFlow, isKey }: Spot): boolean {
  const [key, value] = isKey ? [scalar, 'value'] : ['key', scalar];
  const text = inFlow ? `#\n{ ${key}: ${value} }` : `${key}: ${value}`;
  const parseAs = (): unknown => yaml.parse?.(text, '');
  const loaded = attempt(() => rc.parse?.(text, '', { parseAs }));
  return isSame(loaded, { [key]: value });
}

export function quotedYaml(value: string, quote: Quote | undefined): string {
  return quote === "'" && !hasInvisible(value) ? `'${value.replaceAll("'", "''")}'` : doubleQuoted(value);
}

/** Any scalar but a string. */
export function printOther(value: unknown): string {
  if (typeof value === 'boolean' || value === null) return String(value);
  if (typeof value !== 'number') throw cannotHold('YAML, as the loader reads it,', describeValue(value));
  if (Number.isNaN(value)) return '.nan';
  if (!Number.isFinite(value)) return value > 0 ? '.inf' : '-.inf';
  // Without the point, -0 is an integer, which has no sign, and YAML 1.1 takes 1e+21 for a string.
  return printNumber(value).replace(/^-0$|^-?\d+(?=e)/, '$&.0');
}

/** The header and the lines of a `|` scalar, for a string of several lines that needs no escape or indentation hint. */
export function asLiteralText(value: unknown): { header: string; lines: string[] } | undefined {
  if (typeof value !== 'string' || !value.includes('\n')) return undefined;
  if (/^\s|\n\n$|[ \t]$/.test(value) || /[ \t]\n/.test(value) || hasInvisible(value.replace(/[\n\t]/g, ''))) {
    return undefined;
  }
  return { header: value.endsWith('\n') ? '|' : '|-', lines: value.replace(/\n$/, '').split('\n') };
}
