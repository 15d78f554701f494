// Files with no extension that are neither JSON nor YAML.
import { basename } from 'node:path';
import { type Mistake, refuseAt } from '@proloader/common/mistakes';
import { matchAt } from '@proloader/common/scanning';

// A line that is not indented is outside any YAML string, and YAML would have ": " before the telling part.
const JAVASCRIPT_LINES = [
  /(?![\s#/[{-])[^:\r\n]*?\b(?:module\.)?exports(?:\.\w+|\[[^\]:\r\n]*\])?\s*=/,
  /export(?:\s+(?:default|const)\b(?!\s*:)|\s*=\s*[\w$]*\(?\{)/,
  /import\s[^:\r\n]*["']/,
  /(?:const|let|var)\s[^:\r\n]*=/,
  /(?:async +)?function\b[ \w$*]*\([^:\r\n]*\{/,
  /(?:return +|[\w$.]*\((?:[\w, ]*\) *=> *\(?)?)\{/,
];
const QUOTED = /(?:"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\r\n]|'')*')/.source;
const JAVASCRIPT = new RegExp(
  `^(?!${QUOTED}[ \\t]*:)(?:${JAVASCRIPT_LINES.map(({ source }) => source).join('|')})`,
  'm',
);

const BARE_NAME = /(?:[\p{L}\d_@$]|--?\w)(?:[\p{L}\d_@.$/-]|:(?=\w))*(?:\[\])?/u.source;
// A key with a block under it may hold "=".
const ASSIGNMENT = `(?:export +)?${BARE_NAME}[ \\t]*=(?!.*:[ \\t]*[\\r\\n]+[ -])`;
const SECTION = /\[\[?[\p{L}_][\p{L}\d_ .:"@/-]*\]\]?/u.source;
// The second form is a registry's setting in an .npmrc.
const INI_LINE = new RegExp(`^${ASSIGNMENT}|^//[\\w.-]+\\S*/:\\w+=`, 'mu');
// A name with spaces or quotes tells only where the line could not be a YAML key.
const LOOSE_ASSIGNMENT = /[\p{L}"'][^:=\r\n]*=[^:\r\n]*$/u.source;
const INI_START = new RegExp(`${SECTION}[ \\t]*(?:[;#].*)?$|${ASSIGNMENT}|${LOOSE_ASSIGNMENT}`, 'muy');

// A quote inside a word, as in "it's", starts no string.
const STRING = new RegExp(`(?<![^\\s,:[{])${QUOTED}`, 'g');
const OPENS_SCALAR = /(?:^|\s)[|>][-+\d]*[ \t]*(?:#.*)?$|^[^#]*[:-] +["']|^\s*["']/;
// Not a URL or a glob, such as //registry.example/path or /**.
const LINE_COMMENT = /\/\/(?:\/*(?:\s|$)|(?![\w:-]*[./])[\w"'-])/.source;
const BLOCK_COMMENT = /\/\*+(?= +[^\s#,\]}])|\/\*[^\r\n/]+\*\/(?!\S)|\/\*+(?=\s[\s\S]*?(?<=\s)\*+\/)/.source;
const COMMENT = new RegExp(`${LINE_COMMENT}|(?:${BLOCK_COMMENT})(?![ \\t]*:)`, 'y');
// After an unquoted string the slashes are part of it, and between two numbers they divide.
const PLACE_IN_YAML = /(?=\/[/*])(?:(?<=^\s*)|(?<=^[^#]*[:-] +(?:[\d.]+|true|false|null)[ \t]+)(?!..\s*\d))/g;
const PLACE_IN_BRACKETS = /(?=\/[/*])(?<=^(?:[^#]*[\s,[{])?)/g;

/** `start` is where the content begins, after comments. */
export function refuseIni(text: string, start: number): void {
  const offset = matchAt(INI_START, text, start) ? start : text.search(INI_LINE);
  if (offset < 0) return;
  const problem = 'it is in INI or key=value form, which cannot be read.';
  refuseAt(text, offset, [problem, 'Write it as YAML (key: value) or as JSON.']);
}

/** YAML would take a `//` comment for part of a key or value. */
function findSlashComment(text: string, isBracketed: boolean): number | undefined {
  let scalarIndent = Infinity;
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const indent = line.search(/\S/);
    if (indent < 0 || indent > scalarIndent) continue;
    const bare = line.replace(STRING, (string) => '0'.padEnd(string.length));
    // A block scalar, or a quote that stays open, goes on in the deeper lines.
    scalarIndent = OPENS_SCALAR.test(bare) ? indent - Number(/^\s*["']/.test(bare)) : Infinity;
    const places = Array.from(bare.matchAll(isBracketed ? PLACE_IN_BRACKETS : PLACE_IN_YAML), (at) => index + at.index);
    const comment = places.find((offset) => matchAt(COMMENT, text, offset));
    if (comment !== undefined) return comment;
  }
  return undefined;
}

export function refuseOtherFormats(text: string, start: number, filePath: string): void {
  const hasContent = start < text.length;
  const code = hasContent ? text.search(JAVASCRIPT) : -1;
  if (code >= 0) {
    const problem = 'it holds the text of a JavaScript module, but a file with no extension is never run.';
    refuseAt(text, code, [problem, `Rename it to ${basename(filePath)}.js.`], 'ERR_PROLOAD_INVALID');
  }
  refuseIni(text, start);

  const isBracketed = /[[{]/.test(text.charAt(start));
  const comment = hasContent ? findSlashComment(text, isBracketed) : undefined;
  if (comment === undefined) return;
  const mistake: Mistake = isBracketed
    ? ['it mixes "#" comments, which make it YAML, with comments of JSON.', 'Use only // comments, or only "#".']
    : ['it is read as YAML, which has no // or /* comments.', 'Start the comment with "#".'];
  refuseAt(text, comment, mistake);
}
