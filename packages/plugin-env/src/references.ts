// The shell's grammar of references, for data configs and `.env` files.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the messages show the syntax of a reference
import { MAX_DEPTH, MAX_FILE_BYTES } from '@proloader/common/limits';
import type { Refuse } from './variable.ts';

interface Reference {
  name: string;
  /** `-`, `?` or `+`, after a colon where an empty variable counts as unset. Empty for `${NAME}`. */
  operator: string;
  word: Part[];
}

type Part = string | Reference;

/** A reference starts with a name and one of the shell's operators, or asks for a length or another name. */
const TOKEN =
  /\$\$\{|\\\$|\$\{(?:(?<name>[A-Za-z_]\w*)(?:\}|(?<operator>:?[-?+])|(?<other>[:=%#/^,~@[]|$))|(?<sign>[#!])\w)|[{}]|[^\\${}]+|./gs;

const MALFORMED =
  'it has a reference that is not closed, or of a form that is not supported.\nWrite ${NAME}, ${NAME:-fallback}, ${NAME:?reason} or ${NAME:+text}, or $${ for a literal ${.';

/** What only starts like a reference, as `$NAME` and `${{ name }}` do, is text. Only a `.env` file has `\$`. */
export function parseReferences(text: string, hasEscapes: boolean, refuse: Refuse): Part[] {
  const tokens = new RegExp(TOKEN);

  function readParts(depth: number): Part[] {
    if (depth > MAX_DEPTH) refuse(`its references are nested over ${MAX_DEPTH} deep.\nFlatten them.`, 'LIMIT');
    const parts: Part[] = [];
    let openBraces = 0;
    for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
      const { name, operator = '', other, sign } = token.groups ?? {};
      if ((other ?? sign) !== undefined) refuse(MALFORMED);
      if (name) parts.push({ name, operator, word: operator ? readParts(depth + 1) : [] });
      else if (token[0].startsWith('\\$')) {
        parts.push(hasEscapes ? '$' : '\\');
        tokens.lastIndex = token.index + (hasEscapes ? 2 : 1);
      } else {
        if (token[0].endsWith('{')) openBraces++;
        if (token[0] === '}' && --openBraces < 0 && depth > 0) return parts;
        parts.push(token[0] === '$${' ? '${' : token[0]);
      }
    }
    return depth > 0 ? refuse(MALFORMED) : parts;
  }

  return readParts(0);
}

export const isOneReference = (parts: Part[]): boolean => parts.length === 1 && typeof parts[0] !== 'string';

export function fillReferences(parts: Part[], lookUp: (name: string) => string | undefined, refuse: Refuse): string {
  function fill({ name, operator, word }: Reference): string {
    const value = lookUp(name);
    const isSet = operator.startsWith(':') ? Boolean(value) : value !== undefined;
    if (operator.endsWith('+')) return isSet ? fillReferences(word, lookUp, refuse) : '';
    if (isSet) return value as string;
    if (operator.endsWith('-')) return fillReferences(word, lookUp, refuse);
    // A reference in the reason stays unfilled, since its value could be a secret.
    const reason = word.map((part) => (typeof part === 'string' ? part : `\${${part.name}}`)).join('');
    const fix = operator
      ? 'Set it.'
      : 'Set it, give a fallback as in ${NAME:-fallback}, or write $${ for a literal ${.';
    return refuse(
      `the variable ${name} is ${value === '' ? 'empty' : 'not set'}${reason ? `: ${reason}` : '.'}\n${fix}`,
      'UNRESOLVED',
    );
  }

  let text = '';
  for (const part of parts) {
    text += typeof part === 'string' ? part : fill(part);
    // A few lines that each repeat the one before would fill the memory.
    if (text.length > MAX_FILE_BYTES) refuse('its references make it longer than 32 MiB.\nShorten them.', 'LIMIT');
  }
  return text;
}
