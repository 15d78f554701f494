import type { Rolldown } from 'tsdown';

const LISTS_OF_STATEMENTS = new Set(['Program', 'BlockStatement', 'ClassBody']);

function statementStarts(node: unknown): number[] {
  if (typeof node !== 'object' || node === null) return [];
  const { type, body } = node as { type: string; body: { start: number }[] };
  const own = LISTS_OF_STATEMENTS.has(type) ? body.map(({ start }) => start) : [];
  return [...own, ...Object.values(node).flatMap(statementStarts)];
}

/** Gives each statement of minified code a line of its own, because Node prints the line of an uncaught error. */
export const statementLines: Rolldown.Plugin = {
  name: 'statement-lines',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk') continue;
      // Not every tool that looks for dependencies knows the minifier's backticks.
      const code = file.code.replace(/\brequire\(`([\w./@-]+)`\)/g, 'require("$1")');
      const starts = [...new Set([0, ...statementStarts(this.parse(code))])].sort((first, second) => first - second);
      file.code = starts.map((start, index) => code.slice(start, starts[index + 1])).join('\n');
    }
  },
};
