import { ProloadError } from '@proloader/core';
import type { Edit, UpdateOptions } from '@proloader/edit';
import { createConfigLoader, loadConfig, watchConfig } from './setup/calls.ts';
import { checkOptions, createSetup, type GivenOptions } from './setup/create-setup.ts';
import type { AnyBlocks, Untyped } from './types/config-file.ts';
import type { Setup } from './types/setup.ts';
import type { CommandOptions, Settings, Tool, ToolConfig, ToolOptions, ToolRunOptions } from './types/tool.ts';

const jsonSchema = (): typeof import('./json-schema/json-schema.ts') => require('./json-schema/json-schema.ts');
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
  const own = checkOptions(options);
  const shownWarnings = new Set<string>();
  const setUp = (ofCall?: GivenOptions): Setup => createSetup(name, own, checkOptions(ofCall), shownWarnings);

  async function command(argv: readonly string[], given?: CommandOptions<unknown>): Promise<number> {
    const { runToolCommand } = require('./command/programs.ts') as typeof import('./command/programs.ts');
    const { commandName = `${name} config`, ...ofCall } = given ?? {};
    return runToolCommand(argv, commandName, (ofFlags) => setUp({ ...ofCall, ...ofFlags }));
  }

  return {
    name,
    load: async (ofCall?: GivenOptions) => loadConfig(setUp(ofCall)),
    loadSync: (ofCall?: GivenOptions) => createConfigLoader(setUp(ofCall)).loadSync(),
    createLoader: (ofCall?: GivenOptions) => createConfigLoader(setUp(ofCall)),
    watch: async (ofCall?: GivenOptions) => watchConfig(setUp(ofCall)),
    async update(edits: readonly Edit[], ofCall?: UpdateOptions) {
      const { updateForTool } = require('./update/update.ts') as typeof import('./update/update.ts');
      return updateForTool(setUp(ofCall), edits, ofCall);
    },
    defineConfig: (config: unknown) => config,
    jsonSchema: () => jsonSchema().toJsonSchema(setUp()),
    settings: () => settings().toSettings(setUp()),
    help({ commandName = name, flags: _, ...ofCall }: ToolRunOptions<unknown> = {}) {
      return settings().formatToolHelp(setUp(ofCall), commandName);
    },
    command,
    run(main: (config: ToolConfig<unknown>) => unknown, given?: ToolRunOptions<unknown>) {
      const { runProgram } = require('./run.ts') as typeof import('./run.ts');
      const { commandName = name, flags, ...ofCall } = given ?? {};
      return runProgram({
        name: commandName,
        flags,
        main,
        setUp: (more) => setUp({ ...ofCall, ...more }),
        command: (argv) => command(argv, { ...ofCall, commandName: `${commandName} config` }),
      });
    },
  };
}
