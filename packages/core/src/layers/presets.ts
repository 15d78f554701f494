// Reads what configs extend, and puts each preset in its place.
import { dirname } from 'node:path';
import { MAX_DEPTH } from '@proloader/common/limits';
import { isObject, isPromise, ownValue } from '@proloader/common/values';
import { describeLayer, describeSetting, fault, type ProloadError } from '../base/errors.ts';
import { startingAt, startOf } from '../base/provenance.ts';
import type { Task } from '../base/task.ts';
import { realPathOf } from '../read/disk.ts';
import { addDependencies, defaultOf, isFromData, sourceOf } from '../source/source.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import { type GlobStart, withBlocks, withoutDirectives, wrongDirective } from './blocks.ts';
import { prepare, prepareLayer } from './hooks.ts';
import { isFromString, openFile, whyEmpty } from './open.ts';
import { findPreset } from './specifiers.ts';

/** One entry of `extends`. */
interface Entry {
  preset: string | object;
  keyPath: KeyPath;
  namer: Layer;
}

/** A vertex in the graph of `extends`. */
interface Vertex {
  /** A config, then its blocks that apply. */
  layers: Layer[];
  presets: Vertex[];
}

/** A config or an extra file, with the root that goes with it. */
export interface Opened {
  file: Layer;
  root: string;
}

/** Files by their real paths, and objects in `extends` by themselves. */
type Graph = Map<unknown, Vertex>;

function entriesOf(namer: Layer, load: Load): Entry[] {
  const named = (load.extends === false ? undefined : ownValue(namer.value, 'extends')) ?? [];
  return [named].flat().map((preset, index) => {
    const keys = Array.isArray(named) ? ['extends', index] : ['extends'];
    if (isObject(preset) || (typeof preset === 'string' && preset !== '')) {
      return { preset, namer, keyPath: [...startOf(namer), ...(isFromString(namer, load) ? [] : keys)] };
    }
    throw wrongDirective(namer, keys, 'a name or an array of names and config objects', preset);
  });
}

function refuse(kind: Parameters<typeof fault>[0], message: string, { namer, keyPath }: Entry): ProloadError {
  return fault(kind, message, { filePath: namer.filePath, keyPath });
}

function checkChain(known: Vertex | undefined, chain: Vertex[], entry: Entry): void {
  const nameOf = (vertex: Vertex | undefined): string => describeLayer(vertex?.layers[0] as Layer);
  if (known && chain.includes(known)) {
    const cycle = [...chain.slice(chain.indexOf(known)), known].map(nameOf).join('\n  extends ');
    const message = `These configs extend each other in a cycle:\n  ${cycle}\nRemove one of these entries.`;
    throw refuse('CYCLE', message, entry);
  }
  if (chain.length > MAX_DEPTH) {
    const message = `Cannot load ${nameOf(chain[0])}: its presets are nested over ${MAX_DEPTH} deep, at ${describeLayer(entry.namer)}.\nName them side by side in one "extends" array.`;
    throw refuse('LIMIT', message, entry);
  }
}

/** A file's real path, or the object that the entry holds. Undefined where a plugin omits the entry. */
function* identify(entry: Entry, isUsersOwn: boolean, load: Load): Task<string | object | undefined> {
  const { namer, keyPath } = entry;
  if (typeof entry.preset === 'string') {
    const written = { ...namer, value: entry.preset, provenance: { start: keyPath } };
    const name = (yield* prepareLayer(written, () => undefined, load)).value as string | undefined;
    if (name === undefined) return undefined;
    if (name === '') {
      const message = `Cannot load ${namer.filePath}: the name of the preset "${entry.preset}" became empty.`;
      throw refuse('EXTENDS', message, entry);
    }
    const { filePath, fix } = findPreset(name, namer, isUsersOwn ? { ...load, project: undefined } : load);
    if (filePath) return realPathOf(filePath);
    throw refuse('EXTENDS', `Cannot find the preset "${name}", named in ${describeLayer(namer)}.\n${fix}`, entry);
  }
  const preset = defaultOf(entry.preset);
  if (isObject(preset) && !isPromise(preset)) return preset;
  const problem = isPromise(preset)
    ? 'a promise.\nAwait it.'
    : `a module that exports ${describeSetting(preset)}.\nName its file instead.`;
  throw refuse('INVALID', `Cannot load ${describeLayer(namer)}: an entry of "extends" is ${problem}`, entry);
}

function* openPreset(preset: string | object, entry: Entry, load: Load): Task<Layer> {
  const { namer } = entry;
  if (typeof preset === 'string') {
    const file = yield* openFile('preset', preset, load);
    addDependencies(file, load);
    if (file.value) return file;
    const message = `Cannot use the preset "${entry.preset}", named in ${describeLayer(namer)}: ${preset} ${whyEmpty(file, load).reason} Or remove it from "extends".`;
    throw refuse('EXTENDS', message, entry);
  }
  // An object counts as written in the file that names it.
  const { filePath } = namer;
  const value = filePath ? yield* prepare(preset, { filePath, kind: 'preset' }, isFromData(namer, load), load) : preset;
  if (isObject(value)) return startingAt(entry.keyPath, { kind: 'preset', ...(filePath && { filePath }), value });
  throw refuse('INVALID', `Cannot load ${filePath}: a prepare hook made ${describeSetting(value)} of a preset.`, entry);
}

/** Reads what the last vertex of `chain` extends, depth first. */
function* readPresets(chain: Vertex[], globStart: GlobStart, graph: Graph, load: Load): Task<void> {
  const { layers, presets } = chain.at(-1) as Vertex;
  for (const entry of layers.flatMap((layer) => entriesOf(layer, load))) {
    const preset = yield* identify(entry, chain[0]?.layers[0]?.kind === 'global', load);
    if (preset === undefined) continue;
    let vertex = graph.get(preset);
    checkChain(vertex, chain, entry);
    if (!vertex) {
      vertex = { layers: withBlocks(yield* openPreset(preset, entry, load), globStart, load), presets: [] };
      graph.set(preset, vertex);
      yield* readPresets([...chain, vertex], globStart, graph, load);
    }
    presets.push(vertex);
  }
}

const globStartOf = ({ file, root }: Opened): GlobStart => ({ directory: dirname(file.filePath as string), root });

/** Undefined for a file that is empty, or has applied as a preset already. */
function* readConfig(opened: Opened, graph: Graph, load: Load): Task<Vertex | undefined> {
  const { file } = opened;
  addDependencies(file, load);
  const [realPath, globStart] = [sourceOf(file, load)?.realPath, globStartOf(opened)];
  if (graph.has(realPath) || !file.value) return undefined;
  const vertex = { layers: withBlocks(file, globStart, load), presets: [] };
  graph.set(realPath, vertex);
  yield* readPresets([vertex], globStart, graph, load);
  return vertex;
}

/** A config applies once. An array claims all its entries first, so that none applies early, under another. */
function inOrder(vertices: (Vertex | undefined)[], claimed: Set<Vertex>): Layer[] {
  const own = [...new Set(vertices)].filter((vertex): vertex is Vertex => !!vertex && !claimed.has(vertex));
  for (const vertex of own) claimed.add(vertex);
  return own.flatMap(({ presets, layers }) => [...inOrder(presets, claimed), ...layers]);
}

/**
 * Turns the options and the configs, with their blocks and presets, into layers. `lower` and `upper` are the files
 * under and over the project's config. All arrays are lowest first.
 */
export function* expand(
  lower: Opened[],
  project: Opened | undefined,
  upper: Opened[],
  load: Load,
): Task<Record<'underVariables' | 'overrides', Layer[]>> {
  const graph: Graph = new Map();
  const globStart = project ? globStartOf(project) : { directory: load.root, root: load.root };
  const layersOf = (kind: 'defaults' | 'overrides'): Layer[] =>
    load[kind] ? withBlocks({ kind, value: load[kind] }, globStart, load) : [];
  const defaults = layersOf('defaults');
  const overrides: Vertex = { layers: layersOf('overrides'), presets: [] };
  if (defaults.some((layer) => layer.block && entriesOf(layer, load).length > 0)) {
    const message = 'A block in the option "defaults" cannot hold "extends". Load the preset, and pass its value.';
    throw fault('INVALID', message);
  }

  const configs: (Vertex | undefined)[] = [];
  for (const file of lower) configs.push(yield* readConfig(file, graph, load));
  const own = (project && (yield* readConfig(project, graph, load))) ?? { layers: [], presets: [] };
  yield* readPresets([overrides], globStart, graph, load);
  // The presets of `overrides` end the config's `extends`, also one that it names itself.
  own.presets = [...own.presets.filter((preset) => !overrides.presets.includes(preset)), ...overrides.presets];
  configs.push(own);
  for (const file of upper) configs.push(yield* readConfig(file, graph, load));

  const claimed = new Set<Vertex>();
  const underVariables = [...defaults, ...configs.flatMap((config) => inOrder([config], claimed))];
  const settingsOf = (layer: Layer): Layer => withoutDirectives(layer, load);
  return { underVariables: underVariables.map(settingsOf), overrides: overrides.layers.map(settingsOf) };
}
