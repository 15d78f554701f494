import { join } from 'node:path';
import { listFolder } from '../files/disk.ts';
import type { Request } from '../options/request.ts';
import { firstFile, matchUsualNames, observeFolder } from './match.ts';
import { userConfigFolder } from './user-folder.ts';

export function findGlobalConfig(request: Request): string | undefined {
  const home = process.getBuiltinModule('node:os').homedir();
  const directory = join(userConfigFolder(process.env, home, process.getBuiltinModule('node:path')), request.namespace);
  const wanted = request.extensions.map((extension) => `config${extension}`);
  for (const name of wanted) request.observe?.(join(directory, name));
  observeFolder(home, request);
  return firstFile(directory, listFolder(directory), wanted) ?? matchUsualNames(home, listFolder(home), request);
}
