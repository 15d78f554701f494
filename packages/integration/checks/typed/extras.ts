import load from '@proloader/core';
import * as standIn from '@proloader/cosmiconfig';
import env from '@proloader/plugin-env';
import { defineTool, formatError } from '@proloader/tool';
import type * as original from 'cosmiconfig';
import { z } from 'zod';

type Same<A, B> = [A, B] extends [B, A] ? true : false;

// A program written against cosmiconfig's types compiles against ours.
export const api: typeof original = standIn;
export const types: [
  Same<standIn.CommonOptions, original.CommonOptions>,
  Same<standIn.Config, original.Config>,
  Same<standIn.CosmiconfigResult, original.CosmiconfigResult>,
  Same<standIn.Loader, original.Loader>,
  Same<standIn.LoaderResult, original.LoaderResult>,
  Same<standIn.Loaders, original.Loaders>,
  Same<standIn.LoadersSync, original.LoadersSync>,
  Same<standIn.LoaderSync, original.LoaderSync>,
  Same<standIn.Options, original.Options>,
  Same<standIn.OptionsSync, original.OptionsSync>,
  Same<standIn.PublicExplorer, original.PublicExplorer>,
  Same<standIn.PublicExplorerBase, original.PublicExplorerBase>,
  Same<standIn.PublicExplorerSync, original.PublicExplorerSync>,
  Same<standIn.SearchStrategy, original.SearchStrategy>,
  Same<standIn.Transform, original.Transform>,
  Same<standIn.TransformSync, original.TransformSync>,
] extends true[]
  ? 'same'
  : 'different' = 'same';

// @ts-expect-error There is no such strategy.
standIn.cosmiconfig('donut', { searchStrategy: 'up' });

load('donut', { plugins: [env({ files: ['.env'], prefix: 'DONUT_' })] });
// @ts-expect-error There is no such option.
env({ fils: ['.env'] });

const donut = defineTool('donut', { schema: z.object({ server: z.object({ port: z.number().default(80) }) }) });
export const port: number = donut.loadSync().value.server.port;
export const exitCode: Promise<number | string> = donut.command(['print']).catch(formatError);
donut.defineConfig({ server: {} });
// @ts-expect-error The key is misspelt.
donut.defineConfig({ server: { prot: 1 } });
