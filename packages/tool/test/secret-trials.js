// Plants a secret in generated configs, breaks them, and finds each output that shows six characters of it.
import { inspect } from 'node:util';
import { createProject } from '@proloader/devkit';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { defineTool, formatError } from '../dist/index.mjs';
import { capture } from './tools.js';

let seed = Number(process.env.SEED ?? 1);
function below(limit) {
  seed = (seed * 48271) % 2147483647;
  return Math.floor((seed / 2147483647) * limit);
}
const pick = (items) => items[below(items.length)];
const letters = (count) => Array.from({ length: count }, () => pick('QZXJKVWqzxjkvw0123456789')).join('');

const SCHEMAS = [
  (secret) =>
    z.strictObject({
      port: z.number().optional(),
      db: z
        .strictObject({
          password: z
            .string()
            .max(pick([5, 99]))
            .default(secret),
        })
        .optional(),
    }),
  () =>
    toStandardJsonSchema(
      v.strictObject({
        port: v.optional(v.number()),
        db: v.optional(v.strictObject({ password: pick([v.string(), v.number()]) })),
      }),
    ),
  () =>
    type({ '+': 'reject', 'port?': 'number', 'db?': { '+': 'reject', password: pick(['string', 'string.email']) } }),
];

const json = JSON.stringify;
const entries = (value, write) => Object.entries(value).map(([key, item]) => write(key, item));
const isObject = (value) => typeof value === 'object';
const yaml = (value, indent = '') =>
  entries(value, (key, item) => {
    const label = indent + (Array.isArray(value) ? '-' : `${key}:`);
    return isObject(item)
      ? `${label}\n${yaml(item, `${indent}  `)}`
      : `${label} ${/^\w/.test(item) ? pick([item, json(item)]) : json(item)}\n`;
  }).join('');
const inline = (value) => {
  if (Array.isArray(value)) return `[${value.map(inline)}]`;
  return isObject(value)
    ? `{ ${entries(value, (key, item) => `${json(key)} = ${inline(item)}`).join(', ')} }`
    : json(value);
};
const toml = ({ db, ...rest }) =>
  entries(rest, (key, item) => `${json(key)} = ${inline(item)}\n`).join('') +
  (db ? `[db]\npassword = ${json(db.password)}\n` : '');
const script = (start) => (value, secret) => {
  const code = inspect(value, { depth: null, compact: pick([false, 3]) });
  const spelling = pick([
    `'${secret}'`,
    'key',
    `process.env.UNSET ?? '${secret}'`,
    `'${secret.slice(0, 8)}' +\n'${secret.slice(8)}'`,
  ]);
  return `${spelling === 'key' ? `const key = '${secret}';\n` : ''}${start} ${code.replace(`'${secret}'`, spelling)};\n`;
};
const FORMATS = {
  json: (value) => json(value, null, pick([0, 2])),
  json5: (value) => inspect(value, { depth: null }),
  yaml: (value) => yaml(value),
  toml,
  cjs: script('module.exports ='),
  mjs: script('export default'),
  ts: script('export default'),
};

/** One slip of the hand. The secret's own key stays readable, or nothing could tell that it is one. */
function broken(text, secret) {
  const start = text.indexOf(secret.slice(0, 8));
  const places = [...text.matchAll(/\W/g)]
    .map(({ index }) => index)
    .filter((index) => index < start || index >= start + secret.length);
  const at = pick(places);
  return pick([
    () => text.slice(0, at) + text.slice(at + 1),
    () => text.slice(0, at) + pick('"\':,={}[]\n\t *&!`') + text.slice(at + below(2)),
    () => text.slice(0, Math.max(below(text.length), text.search(/(?<=password|login)/i))),
    () => text.replace('password', 'pasword'),
    () => text.replace('8080', pick(['"x"', 'nope'])),
    () => text.replace(new RegExp(`["']${secret}["']`), secret),
    () => `${text}<<<<<<< ours\n`,
    () => text,
  ])();
}

function plant(secret) {
  const [extension, write] = pick(Object.entries(FORMATS));
  const config = extension === 'yaml' ? pick(['donut.config.yaml', '.donutrc']) : `donut.config.${extension}`;
  const holder = { db: { password: secret } };
  const file = (value) => broken(write({ port: 8080, ...value }, secret), secret);
  return pick([
    () => ({ files: { [config]: file(holder) } }),
    () => ({ files: { [config]: file(holder) } }),
    () => ({ files: { [`base.${extension}`]: file(holder), 'donut.config.json': { extends: `./base.${extension}` } } }),
    () => ({ files: { [config]: file({ $env: { ci: holder } }) } }),
    () => ({ files: { [config]: file({ overrides: [{ files: '*.css', ...holder }] }) } }),
    () => ({ files: { [config]: file({ login: secret }) } }),
    () => ({ files: { [config]: file({}) }, variable: secret }),
    () => ({
      files: { 'donut.config.mjs': 'export default JSON.parse(process.env.DONUT_DB_PASSWORD)' },
      variable: secret,
    }),
    () => ({ files: { '.env': broken(`DONUT_DB_PASSWORD="${secret}"\nDONUT_PORT=8080\n`, secret) } }),
    () => ({ files: { [config]: file({}) }, options: { [pick(['defaults', 'overrides'])]: holder } }),
  ])();
}

/** Returns the outputs that show a secret, and how many calls failed. */
export async function plantSecrets(rounds, secrets) {
  const leaks = [];
  let failures = 0;
  for (let round = 0; round < rounds; round++) {
    const secret = pick([`Q${letters(30)}`, `Z${letters(11)}`, `sk-${letters(6)}-${letters(9)}`]);
    const { files, options, variable } = plant(secret);
    const outputs = [];
    const donut = defineTool('donut', {
      cwd: createProject({ '.git/': {}, ...files }).at(),
      schema: pick(SCHEMAS)(secret),
      secrets,
      renamed: { login: 'db.password' },
      variables: { files: ['.env'] },
      blocks: true,
      env: pick(['ci', undefined]),
      onWarning: (warning) => outputs.push(json(warning)),
      ...options,
    });
    if (variable) process.env.DONUT_DB_PASSWORD = variable;
    const report = (error) => {
      const causes = error.issues?.map(({ cause }) => cause);
      outputs.push(formatError(error), json(error), inspect([error, causes], { depth: null, showHidden: true }));
      failures++;
    };
    await donut.load({ forFile: 'a.css' }).catch(report);
    await donut.update([{ op: 'set', path: ['db', 'password', 'a'], value: 1 }], { dryRun: true }).catch(report);
    const edits = [
      ['set', 'port', '1'],
      ['set', 'db.password', secret],
      ['append', 'db.password', secret],
      ['unset', 'db.password'],
    ];
    const readings = [
      ['print', '--for=a.css'],
      ['explain', '--for=a.css'],
      ['check'],
      ['find'],
      ['schema'],
      ['get', 'port'],
    ];
    for (const args of [...readings, ...[...edits, ['init']].map((edit) => [...edit, '--dry-run'])]) {
      const { stdout, stderr } = await capture(donut, [...args, ...pick([[], ['--json']])]);
      outputs.push(`${stdout}${stderr}`);
    }
    delete process.env.DONUT_DB_PASSWORD;

    const parts = Array.from(secret.slice(5), (_, index) => secret.slice(index, index + 6));
    const leak = outputs.find((output) => parts.some((part) => output.includes(part)));
    if (leak) leaks.push({ secret, files, leak });
  }
  return { leaks, failures };
}
