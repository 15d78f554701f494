import { pluginNamesOf } from '@proloader/common/formats';
import type { Plugin } from '@proloader/core';

const mistakes = () => require('./mistakes.ts') as typeof import('./mistakes.ts');

/** Where the content starts, after whitespace and the comments of either format. */
function skipComments(text: string): { start: number; hasHashComment: boolean } {
  // A registry, as in `//host/: token`, is a key.
  const skippable = /\s+|\/\/(?!\S*\/:\s).*|\/\*[\s\S]*?\*\/|(#.*)/y;
  let start = 0;
  let hasHashComment = false;
  for (let match = skippable.exec(text); match; match = skippable.exec(text)) {
    start = skippable.lastIndex;
    hasHashComment ||= match[1] !== undefined;
  }
  return { start, hasHashComment };
}

const rcPlugin: Plugin = {
  ...pluginNamesOf('rc'),
  parse(text, filePath, host) {
    const { start, hasHashComment } = skipComments(text);
    const isBracketed = /[[{]/.test(text.charAt(start));
    // JSON has no "#" comments, and YAML reads the JSON that follows one.
    if (isBracketed && !hasHashComment) {
      try {
        return host?.parseAs('json');
      } catch (error) {
        if (text[start] === '[') mistakes().refuseIni(text, start);
        throw error;
      }
    }
    // YAML would read much of what is not meant as YAML.
    if (/[={]|\/[/*]|(?:ex|im)port\b/.test(text)) mistakes().refuseOtherFormats(text, start, filePath);
    return start === text.length ? undefined : host?.parseAs('yaml');
  },
};

export default rcPlugin;
