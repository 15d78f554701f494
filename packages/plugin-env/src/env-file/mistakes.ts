// What is wrong with a line of a .env file. No reason shows the line, since it could hold a secret.

export const CONFLICT_MARKER: RegExp = /^(?:<{7}|>{7})(?: |$)/;

export const CONFLICT = 'it holds a merge conflict marker.\nResolve the conflict, and remove the markers.';

export const INVALID_BYTES =
  'it is not valid UTF-8 or UTF-16 here, and may be in a legacy code page such as Windows-1252.\nSave it as UTF-8.';

export const OTHER_ENCODING =
  'this line is in UTF-16 without a byte-order mark, in UTF-32, or not in the encoding of the lines before it.\nSave the file as UTF-8.';

const PATH_NAME = /(?:dir|directory|folder|path|file|root|home|out|output|src|dest|cache)s?$/i;

/** A drive, a share or a relative start; a backslash that is no line break; a lone `\r`; a well-known name or an extension. */
const PATH_SIGNS = [
  /^(?:[a-z]:|\.\.?|~|%\w+%|)\\(?<!^\\(?=[nr]))|\b[c-z]:\\/i,
  /\\(?![nr])[\w.\\]/,
  /\\r(?!\\n)/,
  /\\node_modules|^[^\s\\]+(?:\\[^\s\\]+)+\.[a-z]\w{0,4}$/i,
];

/** Why a line that is not `NAME=value` cannot be read. */
export function explainLine(line: string): string {
  if (/^(\/[/*]|;)/.test(line)) return 'only "#" starts a comment in a .env file.\nStart the comment with "#".';
  if (/^[^=]*[\u200b\u2060]/.test(line)) return 'this name holds an invisible character.\nType the name again.';
  if (line.includes('=')) return 'a name may hold only ASCII letters, digits, "_", "." and "-".\nWrite NAME=value.';
  return 'this line is not NAME=value.\nWrite it so, start it with "#", or put a value of several lines in quotes.';
}

/** The names that such a line may be meant to set: those before its `=`, or else its first. */
export function namesIn(line: string): string[] {
  const [head = '', value] = line.split('=', 2);
  const words = head.replace(/\$(?!env:)\{?\w+|\b(?:export|set)\s/gi, ' ').match(/\w[\w.-]*/g) ?? [''];
  return value === undefined ? words.slice(0, 1) : words;
}

export function explainOpenQuote(name: string, written: string): string {
  return written.includes(written[0] as string, 1)
    ? `more text follows the closing quote of ${name}.\nPut the whole value in one pair of quotes, of a kind that it does not hold.`
    : `the quote that starts the value of ${name} is not closed.\nAdd the closing quote at the end of the value.`;
}

/** True where a part of a one-line value stands for a line break. */
const getsLineBreak = (written: string): boolean => /^"(?=.*\\[nr]).*"$/.test(written);

function isPath(name: string, text: string): boolean {
  // A key or a certificate is often the value of a name such as KEY_FILE.
  return PATH_SIGNS.some((sign) => sign.test(text)) || (PATH_NAME.test(name) && !/-----|\\n(?:\\n|$)/.test(text));
}

/** Why the reading of a value is not what its author meant. */
export function findMistake(name: string, written: string): string | undefined {
  if (/^[“”„‘]/.test(written))
    return 'curly quotes would become part of this value.\nReplace them with straight quotes.';
  if (/^[^"'`]/.test(written) && /^(?:[^#]*[^\s#])?#/.test(written))
    return '"#" would start a comment and cut this value short.\nPut the value in quotes, or a space before the comment.';
  if (/^["'`]/.test(written) && written.slice(1, -1).includes(`\\${written[0]}`))
    return 'the backslash before a quote would stay in this value.\nPut the value in another kind of quotes, without the backslashes.';
  if (getsLineBreak(written) && isPath(name, written.slice(1, -1)))
    return 'in double quotes, \\n and \\r would put a line break into this path.\nUse single quotes.';
  return undefined;
}

/** Nothing tells the path "src\new" from the two lines "one\ntwo". */
export function findDoubt(written: string): string | undefined {
  return getsLineBreak(written) && !/[<>|?*:]|-----|\\r\\n|\\n(?:\\n|[\s"])/.test(written) && /\\n[a-z]/.test(written)
    ? 'in double quotes, \\n is a line break.\nUse single quotes if this is a path, or else write the line break itself.'
    : undefined;
}
