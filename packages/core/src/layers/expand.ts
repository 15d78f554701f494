import { dirname } from 'node:path';
import type { Source } from '../source/source.ts';
import type { Task } from '../task/task.ts';
import type { Layer, LayerKind } from '../types/config.ts';
import type { PresetSettings } from './find-preset.ts';
import { type Entry, type SplitSettings, splitLayer } from './split.ts';

export type ExpandSettings = SplitSettings & PresetSettings;

export interface ConfigFile {
  kind: LayerKind;
  filePath: string;
  realPath: string;
  source: Source;
}

export type Open = (kind: LayerKind, filePath: string) => Task<ConfigFile>;

/** A config, in a file of its own or as an object in `extends`. */
export interface Node {
  file: ConfigFile;
  layers: Layer[];
  entries: Entry[];
  /** What the entries lead to. */
  presets: Node[];
}

/** What one load has read: files by their real paths, and objects in `extends` by themselves. */
export interface Graph {
  nodes: Map<string | object, Node>;
  dependencies: Set<string>;
}

export interface Expansion {
  layers: Layer[];
  dependencies: Set<string>;
}

export function addDependencies({ filePath, realPath, source }: ConfigFile, { dependencies }: Graph): void {
  // Where the system ignores case, the real path may be another spelling of the same one.
  if (filePath.toLowerCase() !== realPath.toLowerCase()) dependencies.add(filePath);
  for (const dependency of source.dependencies) dependencies.add(dependency);
}

export function toNode(file: ConfigFile, settings: SplitSettings): Node {
  const { kind, filePath, realPath, source } = file;
  const written = { kind, filePath, value: source.value, keyPath: source.keyPath, directory: dirname(realPath) };
  return { file, ...splitLayer(written, settings), presets: [] };
}

/** A config applies once. An array claims all its entries first, so that none applies early, under another. */
function layersOf(nodes: Node[], claimed: Set<Node>): Layer[] {
  const own = [...new Set(nodes)].filter((node) => !claimed.has(node));
  for (const node of own) claimed.add(node);
  return own.flatMap((node) => [...layersOf(node.presets, claimed), ...node.layers]);
}

/** Lists the layers of `files` and of their presets, lowest first. */
export function* expand(files: ConfigFile[], settings: ExpandSettings, open: Open): Task<Expansion> {
  const graph: Graph = { nodes: new Map(), dependencies: new Set() };
  const claimed = new Set<Node>();
  let layers: Layer[] = [];
  for (const file of files) {
    addDependencies(file, graph);
    if (graph.nodes.has(file.realPath) || !file.source.value) continue;
    const node = toNode(file, settings);
    graph.nodes.set(file.realPath, node);
    if (node.entries.length > 0) {
      const { readPresets } = require('./presets.ts') as typeof import('./presets.ts');
      yield* readPresets(node, graph, settings, open);
    }
    layers = layers.concat(layersOf([node], claimed));
  }
  return { layers, dependencies: graph.dependencies };
}
