// Edits the file that is meant: the project's config or the user's own, or a first one.

import { existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { holdsPackageKey, MANIFEST } from '@proloader/common/paths';
import { isSamePath, userConfigDirectory } from '@proloader/common/project';
import { loadSync, ProloadError, type ResolveOptions, resolveSync } from '@proloader/core';
import type { DryRunResult, Edit, UpdateOptions, UpdateResult } from '@proloader/edit';
import { annotate } from '../errors/annotate.ts';
import type { Setup } from '../types/setup.ts';
import { withRenames } from './renames.ts';

export interface Destination {
  /** Edits the user's own config. */
  global?: boolean | undefined;
  /** The file to start where there is none, from `cwd`. With `true`, the usual one. */
  create?: string | true | undefined;
}

/** With these, the search finds no project config. */
export const NO_PROJECT: ResolveOptions = { filePath: undefined, accept: () => false, acceptOnly: true };

const find = ({ name, options }: Setup, more: ResolveOptions): string | undefined =>
  resolveSync(name, { ...options, mustExist: false, onWarning: undefined, global: false, ...more });

function refuse(message: string, filePath?: string): never {
  throw new ProloadError({ message, code: 'ERR_PROLOAD_EDIT', filePath });
}

export function defaultFileName({ name, options }: Setup): string {
  const { searchPlaces: places = [] } = options;
  return places.find((place) => !holdsPackageKey(place, options)) ?? places[0] ?? `${name}.config.json`;
}

function userTarget(setup: Setup, own: string | undefined, { create }: Destination): UpdateOptions {
  if (own) return { filePath: own };
  const directory = userConfigDirectory() ?? refuse('Cannot start your own config: there is no home directory.');
  const extension = (typeof create === 'string' && extname(create)) || '.json';
  const filePath = join(directory, setup.name, `config${extension}`);
  return { filePath, create: filePath };
}

/** Core's root for a project with no config. */
function rootOf({ name, options: { cwd, stopDir, stopAt } }: Setup): string {
  return loadSync(name, { ...NO_PROJECT, cwd, stopDir, stopAt, mustExist: false, defaults: {} }).root;
}

/** For a search that has passed the project's root, and found the user's own config. */
function belowUserConfig(setup: Setup, own: string, create: string | undefined): UpdateOptions {
  const { global } = setup.options;
  const root = rootOf(setup);
  const isAtRoot = find(setup, { stopDir: root }) !== undefined;
  // A container may have its project as its home directory.
  if (isAtRoot && !global && existsSync(join(dirname(own), MANIFEST))) return { create };
  // Only a tool that reads both files loses no setting to a new one.
  if (!isAtRoot && global && create) return { create, stopDir: root };
  const fix = `Pass ${global ? '--global' : 'its path to --config'} to edit it, or start a config in the project.`;
  return refuse(`Cannot edit ${own}: it is your own config, and not this project's.\n${fix}`, own);
}

/** The options under which `update` edits the file that is meant. */
function targetOf(setup: Setup, destination: Destination): UpdateOptions {
  const own = find(setup, { ...NO_PROJECT, global: true });
  // The user's own config may be a link out of a home directory that counts as the project.
  if (destination.global) return { ...userTarget(setup, own, destination), dataOnly: false };
  const create = destination.create === true ? join(rootOf(setup), defaultFileName(setup)) : destination.create;
  const found = own && !setup.options.filePath ? find(setup, {}) : undefined;
  return own && found && isSamePath(found, own) ? belowUserConfig(setup, own, create) : { create };
}

export type Updated = UpdateResult & Partial<DryRunResult>;

interface UpdateRequest extends Destination, Pick<UpdateOptions, 'dryRun' | 'rewrite'> {
  /** Values whose secrets an error must not show. */
  seen?: unknown[];
}

/** True where a missing config is started without being asked for. */
export const mayCreate = ({ options }: Setup): boolean => !options.filePath && !options.mustExist;

export async function updateConfig(setup: Setup, edits: readonly Edit[], request: UpdateRequest): Promise<Updated> {
  const { update } = require('@proloader/edit') as typeof import('@proloader/edit');
  const { dryRun, rewrite, seen } = request;
  try {
    const options = { ...setup.options, ...targetOf(setup, request), ...(dryRun && { dryRun }), rewrite };
    return await update(setup.name, edits, { ...options, global: false, onWarning: undefined, mustExist: true });
  } catch (error) {
    throw annotate(error, setup, seen);
  }
}

/** The tool's own `global` only adds a layer to its loads, so it is the call's that counts here. */
export function updateForTool(setup: Setup, edits: readonly Edit[], ofCall?: UpdateOptions): Promise<Updated> {
  const create = ofCall?.create ?? (mayCreate(setup) || undefined);
  const global = ofCall?.global && !ofCall.filePath;
  return updateConfig(setup, edits, { create, global, rewrite: (edit, read) => withRenames(edit, read, setup) });
}
