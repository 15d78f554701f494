import type { Plugin } from '@proloader/core';

/** Where the content starts, after blank space and the comments of either format. */
function skipComments(text: string): { start: number; hasHashComment: boolean } {
  const skippable = /\s+|\/\/.*|\/\*[\s\S]*?\*\/|(#.*)/y;
  let start = 0;
  let hasHashComment = false;
  for (let match = skippable.exec(text); match; match = skippable.exec(text)) {
    start = skippable.lastIndex;
    hasHashComment ||= match[1] !== undefined;
  }
  return { start, hasHashComment };
}

const rcPlugin: Plugin = {
  name: '@proloader/plugin-rc',
  extensions: [''],
  fileNames: ['[name]rc', '.[name]rc'],
  directories: ['.config'],
  parse(text, _filePath, host) {
    const { start, hasHashComment } = skipComments(text);
    if (start === text.length) return undefined;
    // JSON has no "#" comments, and YAML reads the JSON that follows one.
    const isJson = /[[{]/.test(text.charAt(start)) && !hasHashComment;
    return host?.parseAs(isJson ? 'json' : 'yaml');
  },
};

export default rcPlugin;
