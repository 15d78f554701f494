const DATA = ['.json', '.yaml', '.yml'];
const CODE_SYNC = ['.js', '.ts', '.cjs'];
const CODE = [...CODE_SYNC, '.mjs'];

const named = (stem: string, extensions: string[]): string[] => extensions.map((extension) => stem + extension);

function toolPlaces(moduleName: string, code: string[]): string[] {
  const rc = named(`${moduleName}rc`, ['', ...DATA, ...code]);
  return ['package.json', ...named('.', rc), ...named('.config/', rc), ...named(`${moduleName}.config`, code)];
}

export function getDefaultSearchPlaces(moduleName: string): string[] {
  return toolPlaces(moduleName, CODE);
}

export function getDefaultSearchPlacesSync(moduleName: string): string[] {
  return toolPlaces(moduleName, CODE_SYNC);
}

/** The files that a `'global'` search tries in the user's config directory for the tool. */
export const globalConfigSearchPlaces: string[] = named('config', ['', ...DATA, ...CODE]);
export const globalConfigSearchPlacesSync: string[] = named('config', ['', ...DATA, ...CODE_SYNC]);

export const metaPlaces: string[] = ['package.json', 'package.yaml', ...named('.config/config', [...DATA, ...CODE])];
