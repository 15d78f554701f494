import { withoutControls } from './controls.ts';
import { paint } from './terminal.ts';

const COLORS = { '-': 'red', '+': 'green', '@': 'cyan' } as const;

/** A unified diff. */
export function formatDiff(name: string, before: string, after: string): string {
  const { createPatch, OMIT_HEADERS } = require('diff/lib/patch/create.js') as typeof import('diff');
  const [old, edited] = [before, after].map((text) => text.replace(/\r(?!\n)/g, '\n')) as [string, string];
  const hunks = createPatch(name, old, edited, undefined, undefined, { context: 3, headerOptions: OMIT_HEADERS });
  const lines = hunks
    .split('\n')
    .slice(0, -1)
    .map((line) => {
      // In a pipe, CRLF stays, so that the diff applies as a patch.
      const text =
        withoutControls(line.replace(/\r$/, '')) + (line.endsWith('\r') && !process.stdout.isTTY ? '\r' : '');
      const color = COLORS[line[0] as keyof typeof COLORS];
      return color ? paint(color, text) : text;
    });
  return [`--- ${name}`, `+++ ${name}`, ...lines].join('\n');
}
