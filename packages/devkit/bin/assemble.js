// npm cannot install one folder of a git repository, so it gets the root. This builds every package into the
// root's dist/, where they reach each other through the root's own name.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { publishedPackages, repositoryRoot } from '../src/repository.js';

// pnpm runs `prepare` at each install of the workspace, which needs none of this.
if (process.env.npm_config_user_agent?.startsWith('pnpm')) process.exit(0);

const SIBLING = /((?:require\(|import\(|from )["'])@proloader\//g;

for (const { name, directory } of publishedPackages()) {
  execFileSync(process.execPath, [fileURLToPath(new URL('build.js', import.meta.url))], {
    cwd: directory,
    stdio: 'inherit',
  });
  const target = path.join(repositoryRoot, 'dist', name);
  fs.mkdirSync(target, { recursive: true });
  for (const file of fs.readdirSync(path.join(directory, 'dist'))) {
    const text = fs.readFileSync(path.join(directory, 'dist', file), 'utf8');
    fs.writeFileSync(path.join(target, file), text.replace(SIBLING, '$1proloader/'));
  }
}
