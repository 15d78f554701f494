// npm cannot install one directory of a git repository, so it gets the root. This builds every package into the
// root's dist/, where they reach each other through the root's own name.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { readManifest } from './manifest.ts';

const SIBLING = /((?:require\(|import\(|from )["'])@proloader\//g;

const packages = path.join(import.meta.dirname, '../..');
const buildScript = path.join(import.meta.dirname, '../bin/build.js');

for (const name of fs.readdirSync(packages)) {
  const directory = path.join(packages, name);
  if (!fs.existsSync(path.join(directory, 'package.json')) || readManifest(directory).private) continue;
  execFileSync(process.execPath, [buildScript], { cwd: directory, stdio: 'inherit' });
  const target = path.join(packages, '../dist', name);
  fs.mkdirSync(target, { recursive: true });
  for (const file of fs.readdirSync(path.join(directory, 'dist'))) {
    const text = fs.readFileSync(path.join(directory, 'dist', file), 'utf8');
    fs.writeFileSync(path.join(target, file), text.replace(SIBLING, '$1proloader/'));
  }
}
