// A program as it would be written for @proload/core 0.3.
import load, {
  type Config,
  type LoadOptions,
  type Plugin,
  ProloadError,
  type ResolveOptions,
  resolve,
} from '@proload/core';
import tsm from '@proload/plugin-tsm';

interface Donut {
  glaze: string;
}

const plugin: Plugin = { name: 'mine', extensions: ['x'], async register() {}, transform: async (value) => value };
load.use([plugin, tsm]);

export async function main(options: LoadOptions<Donut>, where: ResolveOptions): Promise<unknown[]> {
  const config: load.Config<Donut> | undefined = await load('donut', options);
  const loose: Config<Record<string, number>> | undefined = await load('donut', {
    mustExist: false,
    merge: (base, over) => ({ ...base, ...over }),
    accept(name, { directory }) {
      if (name === directory) return true;
    },
  });
  const filePath: string | undefined = await resolve('donut', where);
  const error: ProloadError = new ProloadError({ message: 'no', code: 'MINE' });
  return [config?.raw.glaze, loose, filePath, error.code, (await load('donut'))?.value.anything];
}
