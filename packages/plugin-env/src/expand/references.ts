// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the messages show the syntax of a reference
import { MAX_DEPTH, MAX_FILE_BYTES } from '@proloader/common/limits';
import type { Refuse } from '../variable.ts';

/** `${NAME}` or `${NAME:-fallback}`. */
export interface Reference {
  name: string;
  fallback: Part[] | undefined;
}

export type Part = string | Reference;

const TOKEN = /\$\$\{|\$\{(?<name>[A-Za-z_]\w*)(?<end>\}|:-|[-:?+=]|$)|[{}]|[^${}]+|\$/g;

const MALFORMED =
  'it has a reference that is not closed, or of an unknown form.\nWrite ${NAME} or ${NAME:-fallback}, or $${ for a literal ${.';

/** What only starts like a reference, as `$NAME` and `${{ name }}` do, is left as text. */
export function parseReferences(text: string, refuse: Refuse): Part[] {
  const tokens = text.matchAll(TOKEN);

  function readParts(depth: number): Part[] {
    if (depth > MAX_DEPTH) refuse(`its references are nested over ${MAX_DEPTH} deep.\nFlatten them.`, 'LIMIT');
    const parts: Part[] = [];
    let openBraces = 0;
    for (let token = tokens.next().value; token; token = tokens.next().value) {
      const { name, end } = token.groups ?? {};
      if (name) {
        if (end !== '}' && end !== ':-') refuse(MALFORMED);
        parts.push({ name, fallback: end === ':-' ? readParts(depth + 1) : undefined });
        continue;
      }
      if (token[0].endsWith('{')) openBraces++;
      if (token[0] === '}' && --openBraces < 0 && depth > 0) return parts;
      parts.push(token[0] === '$${' ? '${' : token[0]);
    }
    return depth > 0 ? refuse(MALFORMED) : parts;
  }

  return readParts(0);
}

export const isOneReference = (parts: Part[]): boolean => parts.length === 1 && typeof parts[0] !== 'string';

/** As in a shell, the fallback serves for an empty variable too. */
export function fillReferences(parts: Part[], lookUp: (name: string) => string | undefined, refuse: Refuse): string {
  function fill({ name, fallback }: Reference): string {
    const value = lookUp(name);
    if (fallback && !value) return fillReferences(fallback, lookUp, refuse);
    // Amid other text, what looks like a reference may be a piece of a password.
    const isName = isOneReference(parts) || name === name.toUpperCase();
    const unset = isName ? `the variable ${name}` : 'a variable that it refers to';
    const fix = 'Set it, give a fallback as in ${NAME:-fallback}, or write $${ for a literal ${.';
    return value ?? refuse(`${unset} is not set.\n${fix}`);
  }

  let text = '';
  for (const part of parts) {
    text += typeof part === 'string' ? part : fill(part);
    // A few lines that each repeat the one before would fill the memory.
    if (text.length > MAX_FILE_BYTES) refuse('its references make it longer than 32 MiB.\nShorten them.', 'LIMIT');
  }
  return text;
}
