// What is a secret in any tool.

export const HIDDEN = '[hidden]';

/** Each name is a list of words. */
export const SECRET_NAMES: string[][] = 'password,passwd,secret,token,api key,access key,private key'
  .split(',')
  .map((name) => name.split(' '));

/** Matches a name whatever separates its letters, given the flag `i`. */
export const anySpellingOf = (words: string[]): string => [...words.join('')].join('[\\W_]*');

const ENDS_IN_NAME = new RegExp(`(?:${SECRET_NAMES.map(anySpellingOf).join('|')})_*$`, 'i');

const isName = (key: PropertyKey): boolean => typeof key === 'string' && key !== '*';

/** True where a key ends in the name of a secret, also as `api.key`. The items of an array go by its key. */
export function hasSecretName(keyPath: readonly PropertyKey[]): boolean {
  const key = String(keyPath.findLast(isName));
  return ENDS_IN_NAME.test(/^key$/i.test(key) ? keyPath.filter(isName).slice(-2).join('.') : key);
}

// A port is no password, although an `@` may follow in the path.
const AFTER_USER = /(?<=:\/\/[^\s:/["]{0,256}:)(?!\d+[/"',\s])/.source;
// People leave `@` and `/` unescaped. So a host is what has a dot or a port, or else follows the last `@`.
const BEFORE_HOST = /(?=@(?:[\w-]+[.:][^\s"@/]*(?:[\s"/]|$)|(?:[^\s"@]|(?<=\/)@)*(?:[\s"]|$)))/.source;
const IN_QUERY = /(?<=\S[?&;]passw(?:or)?d=)[^\s"'&;]+/.source;

export const URL_PASSWORD: RegExp = new RegExp(`${AFTER_USER}[^\\s"]{1,4096}?${BEFORE_HOST}|${IN_QUERY}`, 'gi');

/** valibot and arktype end their messages with the value that they refuse. */
export const withoutEcho = (message: string): string =>
  message.replace(/(?<= but received |\(was )(?:["'{[].*["'}\]]|-?\d[\d.e+]*)/s, HIDDEN);
