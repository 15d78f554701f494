import { basename, extname, join } from 'node:path';
import { fault, type ProloadError } from '../errors/error.ts';
import { pluginFor } from '../errors/known-plugins.ts';
import { isFile, listFolder } from '../files/disk.ts';
import type { Request } from '../options/request.ts';
import { walkUp } from './walk.ts';

/** Why a file with this name was passed over, if it looks meant for the tool. */
function explainMiss(name: string, request: Request): string | undefined {
  const { namespace, stems, extensions, fileNames } = request;
  const sameButCase = fileNames.find((wanted) => wanted !== name && wanted.toLowerCase() === name.toLowerCase());
  if (sameButCase) return `its name must be ${sameButCase}`;

  const rcStems = [`${namespace}rc`, `.${namespace}rc`];
  const stem = [...stems, ...rcStems].find((known) => name === known || name.startsWith(`${known}.`));
  if (!stem || fileNames.includes(name)) return undefined;
  const extension = name.slice(stem.length);
  const needed = [
    stems.includes(stem) ? undefined : '@proloader/plugin-rc',
    extensions.includes(extension) ? undefined : pluginFor(extension),
  ].filter(Boolean);
  if (needed.length > 0) return `the tool must add ${needed.join(' and ')} to read it`;
  return extname(name) && 'no plugin reads its extension';
}

function findNearMiss(start: string, request: Request): string | undefined {
  let note: string | undefined;
  const inspect = (directory: string, names: string[] = []): void => {
    for (const name of names) {
      const reason = !note && explainMiss(name, request);
      if (reason && isFile(join(directory, name))) note = `${join(directory, name)} is there, but ${reason}.`;
    }
  };
  walkUp(start, request.stopDir, {
    enter: () => !note,
    visit(directory, names) {
      inspect(directory, names);
      for (const name of request.directories) inspect(join(directory, name), listFolder(join(directory, name)));
      return true;
    },
  });
  return note;
}

function describeSearch({ accept, acceptOnly, stems, extensions, directories, packageKey }: Request): string {
  if (acceptOnly) return 'a file that the tool accepts';
  const endings = extensions.map((extension) => extension || 'no extension').join(', ');
  return [
    accept && 'a file that the tool accepts',
    `${stems.join(', ')} (${endings}), also in ${directories.map((name) => `${name}/`).join(' and ')}`,
    packageKey && `the key "${packageKey.join('.')}" in package.json`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function notFound(start: string, request: Request): ProloadError {
  const { namespace, filePath, stopDir, packageKey = [] } = request;
  if (filePath !== undefined) {
    const problem = isFile(filePath)
      ? `it has no key "${packageKey.join('.')}".\nAdd the key to ${basename(filePath)}, or name another file.`
      : 'there is no such file.\nCheck the path.';
    return fault('NOT_FOUND', `Cannot load the ${namespace} config from ${filePath}: ${problem}`, { filePath });
  }
  const lines = [
    `Cannot find a ${namespace} config in ${start} or above it${stopDir ? `, up to ${stopDir}` : ''}.`,
    `Looked for ${describeSearch(request)}.`,
    (!request.acceptOnly && findNearMiss(start, request)) || 'Create one of these.',
  ];
  return fault('NOT_FOUND', lines.join('\n'));
}
