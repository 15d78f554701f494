import fs from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from './repository.js';

export const readPage = (page) => fs.readFileSync(path.resolve(repositoryRoot, page), 'utf8').replaceAll('\r\n', '\n');

/**
 * A page's code blocks. Each is a `file` if its first line is a comment with a file name, a `program` if it is `js`
 * or is `ts` that starts with an import, a `session` if it is `console`, and else `prose`.
 */
export function blocksOf(page) {
  return [...readPage(page).matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)].map(([, language, code]) => {
    const [heading = '', fileName] = /^(?:\/\/|#) ([\w/.-]*\.[\w.]+)\n/.exec(code) ?? [];
    const isProgram = language === 'js' || (language === 'ts' && code.startsWith('import '));
    const kind = fileName ? 'file' : isProgram ? 'program' : language === 'console' ? 'session' : 'prose';
    return { kind, language, fileName, code: code.slice(heading.length) };
  });
}
