import load, { createLoader, explain, type Layer, loadSync, resolve, resolveSync } from '@proloader/core';
import detectIndent, { detectNewline, type Indent } from '@proloader/detect-indent';
import { update } from '@proloader/edit';
import json from '@proloader/plugin-json';
import { type Change, watch } from '@proloader/watch';
import * as v from 'valibot';
import { z } from 'zod';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** Compiles only where the argument has exactly the expected type. */
declare function is<Expected>(): <Actual>(
  actual: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void;

type Port = { port: number };

export async function main(flag: boolean): Promise<void> {
  is<Port>()((await load<Port>('donut', { plugins: [json] })).value);
  is<string>()(loadSync('donut').filePath);
  is<Port | undefined>()((await load<Port>('donut', { mustExist: flag }))?.value);
  is<Port>()(loadSync<Port>('donut', { mustExist: false, defaults: { port: 1 } }).value);
  is<string | undefined>()((await load('donut', { mustExist: false, overrides: {} })).filePath);

  const schema = z.object({ port: z.string().transform(Number) });
  is<Port>()((await load('donut', { schema, defaults: { port: '1' } })).value);
  is<number | undefined>()(loadSync('donut', { schema: v.object({ port: v.number() }), mustExist: false })?.value.port);
  is<Port>()(createLoader('donut', { schema }).loadSync('a.js').value);
  is<string | undefined>()(await createLoader('donut', { mustExist: false }).resolve());
  is<string>()(await resolve('donut'));
  is<string | undefined>()(resolveSync('donut', { mustExist: false }));
  is<Layer[]>()(explain(loadSync('donut'), ['list', 0]));

  const watcher = await watch('donut', {
    schema,
    onChange(config, changes) {
      is<Port>()(config.value);
      is<Change[]>()(changes);
    },
  });
  is<Port>()(watcher.config.value);
  is<Port | undefined>()((await watch('donut', { schema, mustExist: false })).config?.value);
  is<boolean>()((await update('donut', [{ op: 'unset', path: ['a'] }])).changed);
  is<Indent>()(detectIndent(detectNewline('') ?? ''));

  // @ts-expect-error: no such mode
  await load('donut', { arrays: 'merge' });
  // @ts-expect-error: the result may be undefined
  loadSync('donut', { mustExist: false }).value;
  // @ts-expect-error: the check itself can fail
  is<string>()(loadSync<Port>('donut').value.port);
}
