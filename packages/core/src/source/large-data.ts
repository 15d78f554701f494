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

// The key `__proto__`, which only a copy drops, or an escape that could spell a part of it.
const MAY_SPELL_PROTO = /__proto__|\\(?:[xuU]0*(?:5f|6f|7[024])|[_po\r\n\u2028\u2029])/i;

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
  if (plugins.some(isForeign) || MAY_SPELL_PROTO.test(text)) return false;

  let parsed: unknown;
  const parseAgain = (): unknown => {
    parsed ??= parseData(format.extension, text, filePath, { plugins });
    return parsed;
  };
  defineLazily(config, 'raw', parseAgain);
  for (const layer of config.layers) if (layer.value === config.value) defineLazily(layer, 'value', parseAgain);
  return true;
}
