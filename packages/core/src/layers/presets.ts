// The entry of the lazy file that resolves the names of presets and modules.
import { MAX_DEPTH } from '@proloader/common/limits';
import { isObject, isPromise } from '@proloader/common/values';
import { fault, type ProloadError } from '../errors/error.ts';
import { realPathOf } from '../files/disk.ts';
import { defaultOf } from '../source/exports.ts';
import { describeValue } from '../support/describe-value.ts';
import { describeLayer } from '../support/provenance.ts';
import type { Task } from '../task/task.ts';
import { findPreset, type PresetSettings } from './find-preset.ts';
import { addDependencies, type Graph, type Node } from './graph.ts';
import { toWritten } from './open.ts';
import type { Entry, Parts } from './split.ts';
import type { Written } from './written.ts';

export { findModule } from './find-module.ts';

function refuse(kind: Parameters<typeof fault>[0], message: string, { namer, keyPath }: Entry): ProloadError {
  return fault(kind, message, { filePath: namer.filePath, keyPath });
}

/** Each node in a chain of presets has an entry, which leads to the next. */
const nameOf = ({ entries }: Node): string => describeLayer((entries[0] as Entry).namer);

function checkChain(known: Node | undefined, chain: Node[], entry: Entry): void {
  if (known && chain.includes(known)) {
    const cycle = [...chain.slice(chain.indexOf(known)), known].map(nameOf).join('\n  extends ');
    const message = `These configs extend each other in a cycle:\n  ${cycle}\nRemove one of these entries.`;
    throw refuse('CYCLE', message, entry);
  }
  if (chain.length > MAX_DEPTH) {
    const message = `Cannot load ${nameOf(chain[0] as Node)}: its presets are nested over ${MAX_DEPTH} deep, at ${describeLayer(entry.namer)}.\nName them side by side in one "extends" array.`;
    throw refuse('LIMIT', message, entry);
  }
}

/** A file's real path, or the object that the entry holds. */
function identify(entry: Entry, settings: PresetSettings): string | object {
  const namer = describeLayer(entry.namer);
  if (typeof entry.preset === 'string') {
    const found = findPreset(entry.preset, entry.namer, settings);
    if (found.filePath) return realPathOf(found.filePath);
    throw refuse('EXTENDS', `Cannot find the preset "${entry.preset}", named in ${namer}.\n${found.fix}`, entry);
  }
  const preset = defaultOf(entry.preset);
  if (isObject(preset) && !isPromise(preset)) return preset;
  const problem = isPromise(preset)
    ? 'a promise.\nAwait it.'
    : `a module that exports ${describeValue(preset)}.\nName its file instead.`;
  throw refuse('INVALID', `Cannot load ${namer}: an entry of "extends" is ${problem}`, entry);
}

function* openFile(filePath: string, entry: Entry, graph: Graph): Task<Written> {
  const file = yield* graph.open(filePath);
  const { empty } = file.source;
  if (empty && !file.value) {
    const message = `Cannot use the preset "${entry.preset}", named in ${describeLayer(entry.namer)}: ${filePath} ${empty.reason}.\n${empty.fix} Or remove it from "extends".`;
    throw refuse('EXTENDS', message, entry);
  }
  addDependencies(file, graph.dependencies);
  return toWritten(file);
}

/** An object counts as written in the file that names it. */
function* openObject(preset: object, entry: Entry, { hooks }: Graph): Task<Written> {
  const { filePath, fromFile, isData = false } = entry.namer;
  const value = hooks && filePath ? yield* hooks.prepare(preset, { filePath, kind: 'preset' }, isData) : preset;
  if (!isObject(value)) {
    throw refuse('INVALID', `Cannot load ${filePath}: a prepare hook made ${describeValue(value)} of a preset.`, entry);
  }
  return { kind: 'preset', ...(filePath && { filePath }), value, keyPath: entry.keyPath, fromFile, isData };
}

/** Reads what `root` extends, depth first, and adds it to the graph. */
export function readPresets(
  root: Node,
  graph: Graph,
  settings: PresetSettings,
  split: (written: Written) => Parts,
): Task<void> {
  function* read(namer: Node, chain: Node[]): Task<void> {
    for (const written of namer.entries) {
      const entry = graph.hooks ? yield* graph.hooks.prepareEntry(written) : written;
      const preset = identify(entry, settings);
      let node = graph.nodes.get(preset);
      checkChain(node, chain, entry);
      if (!node) {
        const opening = typeof preset === 'string' ? openFile(preset, entry, graph) : openObject(preset, entry, graph);
        node = { ...split(yield* opening), presets: [] };
        graph.nodes.set(preset, node);
        yield* read(node, [...chain, node]);
      }
      namer.presets.push(node);
    }
  }

  return read(root, [root]);
}
