// stylelint applies a preset each time that it is named, and Proloader once. This finds where that happens.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { cosmiconfig } from 'cosmiconfig';
import { resolve } from 'import-meta-resolve';
import picomatch from 'picomatch';

function urlOf(name, from) {
  try {
    return pathToFileURL(createRequire(from).resolve(name)).href;
  } catch {
    // Some presets export only for `import`.
    return resolve(name, from);
  }
}

/** The rules of each preset that is named more than once for a source file, in stylelint's normal form. */
export async function repeatedRules(file) {
  const { config, filepath } = await cosmiconfig('stylelint', { searchStrategy: 'global' }).search(file);
  const relative = path.relative(path.dirname(filepath), file);
  const matches = (glob) => picomatch.isMatch(relative, glob, { dot: true, basename: !glob.includes('/') });
  const partsOf = (whole) => [whole, ...(whole.overrides ?? []).filter(({ files }) => [files].flat().some(matches))];
  const applied = [];

  async function apply(whole, from) {
    for (const name of partsOf(whole).flatMap((part) => part.extends ?? [])) {
      const url = urlOf(name, from);
      const { default: preset } = await import(url);
      applied.push(preset);
      await apply(preset, url);
    }
  }

  await apply(config, pathToFileURL(filepath).href);
  const normalize = ([name, setting]) => [name, setting === null ? null : [setting].flat()];
  return applied
    .filter((preset, index) => applied.indexOf(preset) !== index)
    .flatMap(partsOf)
    .map(({ rules = {} }) => Object.fromEntries(Object.entries(rules).map(normalize)));
}
