import { ProloadError } from '@proloader/core';
import type { Edit, UpdateOptions } from '@proloader/edit';
import { createConfigLoader, loadConfig, watchConfig } from './setup/calls.ts';
import { createSetUp, type GivenOptions } from './setup/create-setup.ts';
import type { AnyBlocks, Untyped } from './types/config-file.ts';
import type { CommandOptions, Settings, Tool, ToolConfig, ToolOptions, ToolRunOptions } from './types/tool.ts';

const jsonSchema = (): typeof import('./json-schema/json-schema.ts') => require('./json-schema/json-schema.ts');
const programs = (): typeof import('./command/programs.ts') => require('./command/programs.ts');
const updates = (): typeof import('./update/update.ts') => require('./update/update.ts');
const settings = (): typeof import('./settings/settings.ts') => require('./settings/settings.ts');

/** Gives a tool everything around its config. Nothing is read until one of its functions is called. */
export function defineTool<Output = Settings, Input = Output, Context = Untyped, Blocks extends AnyBlocks = AnyBlocks>(
  name: string,
  options?: ToolOptions<Output, Input, Context, Blocks>,
): Tool<Output, Input, Context, Blocks>;
export function defineTool(name: string, options?: GivenOptions): unknown {
  if (typeof name !== 'string' || name === '') {
    throw new ProloadError({ message: 'defineTool takes the name of the tool first, such as "donut".' });
  }
  const setUp = createSetUp(name, options);
  return {
    name,
    load: async (ofCall?: GivenOptions) => loadConfig(setUp(ofCall)),
    loadSync: (ofCall?: GivenOptions) => createConfigLoader(setUp(ofCall)).loadSync(),
    createLoader: (ofCall?: GivenOptions) => createConfigLoader(setUp(ofCall)),
    watch: async (ofCall?: GivenOptions) => watchConfig(setUp(ofCall)),
    update: async (edits: readonly Edit[], ofCall?: UpdateOptions) =>
      updates().updateForTool(setUp(ofCall), edits, ofCall),
    defineConfig: (config: unknown) => config,
    jsonSchema: () => jsonSchema().toJsonSchema(setUp()),
    settings: () => settings().toSettings(setUp()),
    help({ commandName = name, flags: _, ...ofCall }: ToolRunOptions<unknown> = {}) {
      return settings().formatToolHelp(setUp(ofCall), commandName);
    },
    async command(argv: readonly string[], given?: CommandOptions<unknown>) {
      const { commandName = `${name} config`, ...ofCall } = given ?? {};
      return programs().runToolCommand(argv, commandName, (more) => setUp({ ...ofCall, ...more }));
    },
    run(main: (config: ToolConfig<unknown>) => unknown, given?: ToolRunOptions<unknown>) {
      const { runProgram } = require('./run.ts') as typeof import('./run.ts');
      const { commandName = name, flags = process.argv.slice(2), ...ofCall } = given ?? {};
      return runProgram(main, flags, commandName, (more) => setUp({ ...ofCall, ...more }));
    },
  };
}
