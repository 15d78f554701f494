// Turns flags into layers. Their strings are read as those of variables are, once the lower layers are known.
import { idOf } from '@proloader/common/key-paths';
import { andThen } from '@proloader/common/keys/consult';
import { overlay } from '@proloader/common/keys/overlay';
import { KeyTable } from '@proloader/common/keys/table';
import type { Plugin, VariableLayer } from '@proloader/core';
import { type Target, wrongFlag } from './names.ts';

/** One flag of a call. It has a `text` that is yet to get its type, or else a `value`. */
export interface Given {
  target: Target;
  text?: string | string[];
  value?: unknown;
}

type Setter = Pick<Given, 'text' | 'value'> & { flag: string; path: string[] };

/** Lowest first. The repeats of an array are one flag, and a flag for a key lies above one for the object around it. */
function settersOf(flags: Given[]): Setter[] {
  const setters: Setter[] = [];
  const arrays = new Map<string, Setter>();
  for (const { target, text, value } of flags) {
    if (target.option) continue;
    const { flag, path, known } = target;
    const first = arrays.get(idOf(path));
    if (first?.text !== undefined && typeof text === 'string') {
      if (typeof first.text === 'string') first.text = [first.text];
      first.text.push(text);
      continue;
    }
    const setter = { flag, path, text, value };
    setters.push(setter);
    if (known.types.includes('array')) arrays.set(idOf(path), setter);
  }
  return setters.sort((first, second) => first.path.length - second.path.length);
}

export function createFlagsPlugin(flags: Given[]): Plugin {
  const setters = settersOf(flags);
  return {
    name: '@proloader/tool/flags',
    addLayers(lower, host) {
      const table = new KeyTable(host, lower);
      const choices = setters.map(({ flag, path, text }) => {
        const refuse = (reason: string): never => {
          throw wrongFlag(flag, `Cannot use the flag ${flag}: ${reason}`);
        };
        return text === undefined ? undefined : table.read(text, path, refuse);
      });
      const toLayer = ({ flag, path, value }: Setter, index: number): VariableLayer => {
        const nested = overlay({}, [{ path, value: choices[index] ? choices[index].value : value }]) as object;
        return { kind: 'flag', name: flag, sets: path, value: nested };
      };
      const open = choices.filter((choice) => choice !== undefined);
      const typed = setters.filter(({ text }) => text === undefined);
      const base = overlay(
        lower,
        typed.map(({ path, value }) => ({ path: table.current(path), value })),
      );
      return andThen(table.settle(open, base), () => setters.map(toLayer));
    },
  };
}
