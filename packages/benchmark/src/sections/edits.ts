import { type Config, configOf, configOfSize, type Extension, mapValues, times, WRITERS } from '../documents.ts';
import { type Editor, ourEditor, PEER_EDITORS } from '../editors.ts';
import { LOAD_FILE } from '../loaders.ts';
import type { Project } from '../project.ts';
import { raceAll } from '../race.ts';
import type { Section } from '../report.ts';
import { type Sample, sampleScript } from '../sample.ts';
import { type Cell, formatMs } from '../table.ts';

const MANY = 20;
const SECONDS = 3;

type Fields = Record<string, unknown> & { tags: string[] };

/** Each kind of edit, with what it does to a rule. */
const KINDS = [
  { op: 'set', key: 'level', value: 9, apply: (rule: Fields) => Object.assign(rule, { level: 9 }) },
  { op: 'set', key: 'isNew', value: true, apply: (rule: Fields) => Object.assign(rule, { isNew: true }) },
  { op: 'append', key: 'tags', value: 'c', apply: (rule: Fields) => rule.tags.push('c') },
  { op: 'unset', key: 'message', apply: (rule: Fields) => delete rule.message },
];

/** Edits of each kind in turn, spread over the rules, and the value that they should leave. */
function planEdits(config: Config, count: number): { edits: object[]; expected: object } {
  const rules = mapValues(config.rules, (rule): Fields => ({ ...rule, tags: [...rule.tags] }));
  const entries = Object.entries(rules);
  const edits = times(count, (index) => {
    const [name, rule] = entries[Math.floor(((index + 0.5) * entries.length) / count)] as [string, Fields];
    const { op, key, value, apply } = KINDS[index % KINDS.length] as (typeof KINDS)[number];
    apply(rule);
    return { op, path: ['rules', name, key], value };
  });
  return { edits, expected: { ...config, rules } };
}

function samplerOf(project: Project, extension: Extension, size: number, editor: Editor, count: number): () => Sample {
  const config = configOfSize(extension, size);
  const { edits, expected } = planEdits(config, count);
  const [original, edited] = ['original', 'edited'].map((name) => `work/edits/${name}.${extension}`) as [
    string,
    string,
  ];
  project.write({ [original]: WRITERS[extension](config), 'work/edits/package.json': { type: 'module' } });
  const tiny = configOf(1);
  const script = {
    // An edit of a tiny text loads the parser, whose fixed cost would hide that of the edits.
    setup: `import fs from 'node:fs'; ${editor.source} ${LOAD_FILE}
      edit(${JSON.stringify(WRITERS[extension](tiny))}, ${JSON.stringify(planEdits(tiny, 1).edits)});
      const text = fs.readFileSync('${original}', 'utf8'), edits = ${JSON.stringify(edits)};`,
    work: 'return edit(text, edits);',
    answer: `(fs.writeFileSync('${edited}', result), loadFile('${edited}'))`,
  };
  return () => sampleScript(project, script, expected);
}

function measure(project: Project, extension: Extension, size: number): Cell[] {
  const peer = PEER_EDITORS[extension];
  const sampler = (editor: Editor, count: number) => samplerOf(project, extension, size, editor, count);
  const ours = { one: sampler(ourEditor(extension), 1), many: sampler(ourEditor(extension), MANY) };
  const theirs = peer && { peerOne: sampler(peer, 1), peerMany: sampler(peer, MANY) };
  const { one, many, peerOne, peerMany } = raceAll({ ...ours, ...theirs }, SECONDS);
  const ratio = ({ ms }: typeof one, other?: typeof one): string => (other ? (ms / other.ms).toFixed(2) : '');
  return [
    `${size / 1000} kB of \`.${extension}\``,
    peer?.name ?? 'none',
    ...[formatMs(one.ms), ratio(one, peerOne), formatMs(many.ms), ratio(many, peerMany)],
  ];
}

const EXTENSIONS = Object.keys(WRITERS) as Extension[];
const SIZES = [7000, 200_000];

export const edits: Section = {
  headings: ['ms', 'Peer', '1 edit', 'Ratio', `${MANY} edits`, 'Ratio'],
  rows: Object.fromEntries(
    SIZES.flatMap((size) =>
      EXTENSIONS.map((extension): [string, Section['rows'][string]] => [
        `${extension}-${size / 1000}kB`,
        ({ peers }) => measure(peers, extension, size),
      ]),
    ),
  ),
};
