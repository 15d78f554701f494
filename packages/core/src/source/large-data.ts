// Copying a large config costs more than parsing it. So the parsed data itself becomes the result, and the rare reader
// of `raw` or of the file's layer gets a second parse.
import { type ParseSettings, parseData } from '../parse/data.ts';
import { defineLazily } from '../support/members.ts';
import type { Config } from '../types/config.ts';
import type { Format } from './format.ts';

/** A file's text, with what is needed to parse it again. */
export interface DataText {
  text: string;
  filePath: string;
  format: Format;
}

const PART_OF_PROTO = /\\(?:[xuU]0*(?:5[fF]|6[fF]|7[024])|[_po\r\n\u2028\u2029])/;

/** True where the text may hold the key `__proto__`, which only a copy drops, written out or with escapes. */
const maySpellProto = (text: string): boolean =>
  text.includes('__proto__') || (text.includes('\\') && PART_OF_PROTO.test(text));

/**
 * Makes `config` independent of its `value`, which is the data of its one file. False where that would differ from a
 * copy: another project's plugin may keep what it parsed, and a `transform` hook must not run twice.
 */
export function detachFromData(
  config: Config<unknown, string | undefined>,
  data: DataText,
  { plugins }: ParseSettings,
): boolean {
  const { text, filePath, format } = data;
  const isForeign = ({ name, parse, transform }: ParseSettings['plugins'][number]): boolean =>
    transform !== undefined || (parse !== undefined && !name.startsWith('@proloader/'));
  if (plugins.some(isForeign) || maySpellProto(text)) return false;

  let parsed: unknown;
  const parseAgain = (): unknown => {
    parsed ??= parseData(format.extension, text, filePath, { plugins });
    return parsed;
  };
  defineLazily(config, 'raw', parseAgain);
  for (const layer of config.layers) if (layer.value === config.value) defineLazily(layer, 'value', parseAgain);
  return true;
}
