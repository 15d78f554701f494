import { fault, type ProloadError } from '../errors/error.ts';
import { realPathOf } from '../files/disk.ts';
import { defaultOf } from '../source/exports.ts';
import { describeValue, isObject } from '../support/values.ts';
import { isPromise, type Task } from '../task/task.ts';
import {
  addDependencies,
  type ConfigFile,
  type ExpandSettings,
  type Graph,
  type Node,
  type Open,
  toNode,
} from './expand.ts';
import { findPreset } from './find-preset.ts';
import type { Entry } from './split.ts';

const MAX_DEPTH = 100;

function refuse(kind: Parameters<typeof fault>[0], message: string, { file }: Node, entry: Entry): ProloadError {
  // A string as the key of package.json is the entry itself.
  const keyPath = typeof file.source.raw === 'string' ? file.source.keyPath : entry.keyPath;
  return fault(kind, message, { filePath: file.filePath, keyPath });
}

function checkChain(known: Node | undefined, chain: Node[], entry: Entry): void {
  const namer = chain.at(-1) as Node;
  if (known && chain.includes(known)) {
    const cycle = [...chain.slice(chain.indexOf(known)), known].map(({ file }) => file.filePath).join('\n  extends ');
    throw refuse(
      'CYCLE',
      `These configs extend each other in a cycle:\n  ${cycle}\nRemove one of these entries.`,
      namer,
      entry,
    );
  }
  if (chain.length > MAX_DEPTH) {
    const message = `Cannot load ${chain[0]?.file.filePath}: its presets are nested over ${MAX_DEPTH} deep, at ${namer.file.filePath}.\nName them side by side in one "extends" array.`;
    throw refuse('LIMIT', message, namer, entry);
  }
}

/** A file's real path, or the object that the entry holds. */
function identify(entry: Entry, namer: Node, settings: ExpandSettings): string | object {
  const { filePath } = namer.file;
  if (typeof entry.preset === 'string') {
    const found = findPreset(entry.preset, namer.file, settings);
    if (found.filePath) return realPathOf(found.filePath);
    throw refuse(
      'EXTENDS',
      `Cannot find the preset "${entry.preset}", named in ${filePath}.\n${found.fix}`,
      namer,
      entry,
    );
  }
  const preset = defaultOf(entry.preset);
  if (isObject(preset) && !isPromise(preset)) return preset;
  const problem = isPromise(preset)
    ? 'a promise.\nAwait it.'
    : `a module that exports ${describeValue(preset)}.\nName its file instead.`;
  throw refuse('INVALID', `Cannot load ${filePath}: an entry of "extends" is ${problem}`, namer, entry);
}

/** Reads what `root` extends, depth first, and adds it to the graph. */
export function readPresets(root: Node, graph: Graph, settings: ExpandSettings, open: Open): Task<void> {
  function* openPreset(preset: string | object, entry: Entry, namer: Node): Task<ConfigFile> {
    if (typeof preset !== 'string') {
      const source = { ...namer.file.source, value: preset, keyPath: entry.keyPath };
      return { ...namer.file, kind: 'preset', source };
    }
    const file = yield* open('preset', preset);
    const { lack } = file.source;
    if (lack) {
      const message = `Cannot use the preset "${entry.preset}", named in ${namer.file.filePath}: ${preset} ${lack.reason}.\n${lack.fix} Or remove it from "extends".`;
      throw refuse('EXTENDS', message, namer, entry);
    }
    addDependencies(file, graph);
    return file;
  }

  function* read(namer: Node, chain: Node[]): Task<void> {
    for (const entry of namer.entries) {
      const preset = identify(entry, namer, settings);
      let node = graph.nodes.get(preset);
      checkChain(node, chain, entry);
      if (!node) {
        node = toNode(yield* openPreset(preset, entry, namer), settings);
        graph.nodes.set(preset, node);
        yield* read(node, [...chain, node]);
      }
      namer.presets.push(node);
    }
  }

  return read(root, [root]);
}
