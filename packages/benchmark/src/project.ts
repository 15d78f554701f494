import fs from 'node:fs';
import path from 'node:path';

/** By path, a file's text, or data to store as JSON. */
export type Files = Record<string, string | object>;

export interface Project {
  at(file?: string): string;
  read(file: string): string;
  write(files: Files, directory?: string): void;
}

export function openProject(root: string): Project {
  const at = (file = '.') => path.join(root, file);
  return {
    at,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    write(files, directory = '.') {
      for (const [name, content] of Object.entries(files)) {
        const file = path.join(root, directory, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
      }
    },
  };
}

export function filesUnder(directory: string): string[] {
  return fs
    .readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}
