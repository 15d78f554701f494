import { dirname } from 'node:path';
import { fault } from '../errors/error.ts';
import { merging } from '../merge/merger.ts';
import type { Task } from '../task/task.ts';
import type { LoadOptions } from '../types/options.ts';
import type { SplitSettings, Splitting } from './blocks.ts';
import type { PresetSettings } from './find-preset.ts';
import { addDependencies, type Graph, type Node } from './graph.ts';
import { type ConfigFile, toWritten } from './open.ts';
import { type Parts, splitConfig } from './split.ts';
import { fileInCwd, type Written } from './written.ts';

interface ExpandSettings extends SplitSettings, PresetSettings, Pick<LoadOptions, 'defaults' | 'overrides'> {
  baseDirectory: string;
}

type Services = Omit<Graph, 'nodes'> & Omit<Splitting, 'configDirectory'>;

/** Turns the configs of one result, with their blocks and presets, into layers. */
export class Expansion {
  readonly #settings: ExpandSettings;
  readonly #graph: Graph & Services;
  readonly #claimed = new Set<Node>();

  constructor(settings: ExpandSettings, services: Services) {
    this.#settings = settings;
    this.#graph = { ...services, nodes: new Map() };
  }

  /** `lower` and `upper` are the files under and over the project's config. All arrays are lowest first. */
  *expand(
    lower: ConfigFile[],
    project: ConfigFile | undefined,
    upper: ConfigFile[],
  ): Task<Record<'underVariables' | 'overrides', Written[]>> {
    const directory = project ? dirname(project.filePath) : this.#settings.baseDirectory;
    const defaults = this.#splitOption('defaults', directory);
    const overrides = this.#splitOption('overrides', directory);
    if (defaults.entries.some(({ namer }) => namer.block)) {
      throw fault(
        'INVALID',
        'A block in the option "defaults" cannot hold "extends". Load the preset, and pass its value.',
      );
    }

    const layers = [defaults.layers];
    for (const file of lower) layers.push(this.#layersOf(yield* this.#read(file)));
    const own = project ? yield* this.#read(project) : [];
    const flagged = yield* this.#readPresets({ ...overrides, layers: [], presets: [] }, directory);
    // The presets of `overrides` end the config's `extends`, also one that it names itself.
    const node = own[0] ?? { entries: [], layers: [], presets: [] };
    node.presets = [...node.presets.filter((preset) => !flagged.presets.includes(preset)), ...flagged.presets];
    layers.push(this.#layersOf([node]));
    for (const file of upper) layers.push(this.#layersOf(yield* this.#read(file)));

    return {
      underVariables: layers.flat(),
      overrides: overrides.layers.map((layer) => ({ ...layer, value: merging().withoutUnset(layer.value as object) })),
    };
  }

  #split(written: Written, configDirectory: string): Parts {
    return splitConfig(written, this.#settings, { ...this.#graph, configDirectory });
  }

  #splitOption(kind: 'defaults' | 'overrides', configDirectory: string): Parts {
    const [value, fromFile] = [this.#settings[kind], fileInCwd(this.#settings)];
    return value ? this.#split({ kind, value, keyPath: [], fromFile }, configDirectory) : { entries: [], layers: [] };
  }

  /** The file's node with its presets, unless it is empty or has applied as a preset already. */
  *#read(file: ConfigFile): Task<Node[]> {
    const { nodes, dependencies } = this.#graph;
    addDependencies(file, dependencies);
    if (nodes.has(file.source.realPath) || !file.value) return [];
    const directory = dirname(file.filePath);
    const node = { ...this.#split(toWritten(file), directory), presets: [] };
    nodes.set(file.source.realPath, node);
    return [yield* this.#readPresets(node, directory)];
  }

  *#readPresets(node: Node, configDirectory: string): Task<Node> {
    if (node.entries.length === 0) return node;
    const { readPresets } = require('./presets.ts') as typeof import('./presets.ts');
    yield* readPresets(node, this.#graph, this.#settings, (written) => this.#split(written, configDirectory));
    return node;
  }

  /** A config applies once. An array claims all its entries first, so that none applies early, under another. */
  #layersOf(nodes: Node[]): Written[] {
    const own = [...new Set(nodes)].filter((node) => !this.#claimed.has(node));
    for (const node of own) this.#claimed.add(node);
    return own.flatMap((node) => [...this.#layersOf(node.presets), ...node.layers]);
  }
}
