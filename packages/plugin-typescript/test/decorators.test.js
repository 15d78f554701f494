import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });

const tsconfig = (options, more) => ({
  'tsconfig.json': {
    compilerOptions: { target: 'es2022', experimentalDecorators: true, emitDecoratorMetadata: true, ...options },
    ...more,
  },
});

/** Keeps the name of each member's type in `types`, and of its parameters' types in `parameters`. */
const orm = {
  'orm.ts': `export const [types, parameters, relations] = [{}, {}, []] as any[];
    Object.assign(Reflect, { metadata: (kind: string, value: any) => (target: any, key = target.name) => {
      if (kind === 'design:type') types[key] = value?.name;
      if (kind === 'design:paramtypes') parameters[key] = value.map((type: any) => type.name);
    } });
    export type Relation<T> = T;
    export const Mark = (related?: () => unknown): any => () => void (related && relations.push(related));`,
};

const columns = {
  ...orm,
  'donut.config.ts': `import { Mark, types } from './orm'; import { Glaze } from './glaze';
    class Donut {
      @Mark() name: string | null;
      @Mark() baked: Date | null | undefined;
      @Mark() glaze: (null | Glaze);
      @Mark() later:
        | undefined
        | Promise<Glaze | null>;
      @Mark() either: Date | string | null;
    }
    export default { ...types, text: 'a | null' };`,
  'glaze.ts': 'export class Glaze {}',
};
const text = 'a | null';
const loose = { name: 'String', baked: 'Date', glaze: 'Glaze', later: 'Promise', either: 'Object', text };
const strict = { name: 'Object', baked: 'Object', glaze: 'Object', later: 'Object', either: 'Object', text };

for (const [options, expected, more] of [
  [{}, loose],
  [{ strict: true }, strict],
  [{ strict: true, strictNullChecks: false }, loose],
  [{ strict: false, strictNullChecks: true }, strict],
  [{ strict: true }, strict, { include: ['src'] }],
]) {
  scenario(
    `the metadata of nullable types follows ${JSON.stringify({ ...options, ...more })}`,
    { ...columns, ...tsconfig(options, more) },
    async (t) => t.assert.deepEqual(await t.value(), expected),
    { modes: ['sync'] },
  );
}

scenario(
  '"| null" in an expression keeps its meaning',
  {
    ...orm,
    ...tsconfig(),
    'donut.config.ts': 'import { Mark } from "./orm"; class A { @Mark() a: Date | null } export default [2.5 | null]',
  },
  async (t) => t.assert.deepEqual(await t.value(), [2]),
  { modes: ['sync'] },
);

/** How an entity is exported, imported and named, where X is its class and x its file. */
const shapes = {
  'named exports': ['export', 'import { X } from "./x"', 'X'],
  'default exports': ['export default', 'import X from "./x"', 'X'],
  'namespace imports': ['export', 'import * as x from "./x"', 'x.X'],
  'an index file': ['export', 'import { X } from "./index"', 'X'],
  'an index file as a namespace': ['export', 'import * as x from "./index"', 'x.X'],
};

function entity(name, other, [exporting, importing, naming]) {
  const fill = (text) => text.replace(/\bX\b/, other).replace(/\bx\b/g, other.toLowerCase());
  const type = fill(naming);
  return `import { Mark, Relation } from './orm'; ${fill(importing)};
    @Mark() ${exporting} class ${name} {
      @Mark(() => ${type}) one${other}: ${type};
      @Mark() optional${other}?: ${type} | null;
      @Mark() wrapped${other}: Relation<${type}>;
      @Mark() parent${name}: ${name};
      constructor(other?: ${type}, name?: string) {}
      @Mark() make(): ${type} { return new ${type}() }
    }`;
}

for (const [name, shape] of Object.entries(shapes)) {
  for (const options of [{ module: 'commonjs', target: 'es2020' }, { module: 'nodenext' }]) {
    scenario(
      `entities import each other through ${name}, under ${options.module}`,
      {
        ...orm,
        ...tsconfig(options),
        'package.json': options.module === 'nodenext' ? { type: 'module' } : {},
        'user.ts': entity('User', 'Post', shape),
        'post.ts': entity('Post', 'User', shape),
        'index.ts': 'export * from "./post"; export * from "./user";',
        'donut.config.ts': `import './user'; import { parameters, relations, types } from './orm';
          export default { parameters, types, related: relations.map((related: any) => related().name) };`,
      },
      async (t) => {
        const { parameters, types, related } = await t.value();
        t.assert.deepEqual(related, ['User', 'Post']);
        t.assert.deepEqual(
          [parameters.Post, parameters.User],
          [
            ['Object', 'String'],
            ['Post', 'String'],
          ],
        );
        t.assert.deepEqual(
          [types.oneUser, types.onePost, types.optionalPost, types.wrappedPost, types.parentUser],
          ['Object', 'Post', 'Post', 'Object', 'User'],
        );
      },
      { modes: [options.module === 'commonjs' ? 'sync' : 'async'] },
    );
  }
}

scenario(
  'a class further down the file, an interface and an imported enum are Object, and stacks keep their lines',
  {
    ...orm,
    ...tsconfig(),
    'kinds.ts': 'export enum Kind { A } export interface Shape {}',
    'donut.config.ts': `import { Mark, types } from './orm'; import { Kind, Shape } from './kinds';
      class Post { @Mark() author: User; @Mark() kind: Kind; @Mark() shape: Shape | null }
      class User { @Mark() post: Post }
      export default { types, stack: new Error().stack };`,
  },
  async (t) => {
    const { types, stack } = await t.value();
    t.assert.deepEqual(types, { author: 'Object', kind: 'Object', shape: 'Object', post: 'Post' });
    t.assert.match(stack, /donut\.config\.ts:4:38/);
  },
);

scenario(
  'imports run before the statements above them, also under "module": "commonjs"',
  {
    ...tsconfig({ module: 'commonjs' }),
    'seen.ts': 'export default process.env.DONUT_LATE ?? "unset"',
    'donut.config.ts': 'process.env.DONUT_LATE = "set"; import seen from "./seen"; export default { seen }',
  },
  async (t) => t.assert.deepEqual(await t.value(), { seen: 'unset' }),
);

test.run();
