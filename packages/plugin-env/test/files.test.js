import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { explain, loadSync } from '@proloader/core';
import { assertFails, createProject, needs, utf16be, utf16le } from '@proloader/devkit';
import { test } from 'uvu';
import { env, loadWith, observeLoad, withVariables } from './support.js';

const read = (content) =>
  loadWith({}, { files: { '.env': content }, options: { files: ['.env'] }, defaults: {} }).value;

const TEXT = `# ours
export DONUT_A = é 🍩 # why
DONUT_B="one
two # kept\\nthree" # why
DONUT_C='"$HOME" \\n'
DONUT_EMPTY= # nothing
DONUT_PATH="C:\\dir\\"
OTHER=a#b
`;
const SAVED = {
  'as it is': TEXT,
  'with a byte-order mark': `\uFEFF${TEXT}`,
  'in UTF-16 LE': utf16le(TEXT),
  'in UTF-16 BE': utf16be(TEXT),
  'with CRLF': TEXT.replaceAll('\n', '\r\n'),
  'with CR': TEXT.replaceAll('\n', '\r'),
  'joined from two files': TEXT.replace('DONUT_C', '\uFEFFDONUT_C').trimEnd(),
};
for (const [how, content] of Object.entries(SAVED)) {
  test(`a file is read ${how}`, () =>
    assert.deepEqual(read(content), { a: 'é 🍩', b: 'one\ntwo # kept\nthree', c: '"$HOME" \\n', path: 'C:\\dir\\' }));
}

const REFUSED = {
  'a line with no "="': ['DONUT_B hunter2', /:2:1: this line is not NAME=value/],
  'a space in a name': ['DONUT_B C=hunter2', /:2:1: a name may hold only/],
  'an open quote': ['DONUT_B="hunter2\nDONUT_C="c"', /:2:9: the quote that starts the value of DONUT_B is not closed/],
  'text after the quote': ["DONUT_B='it's hunter2'", /:2:9: more text follows the closing quote/],
  'a "#" in a value': ['DONUT_B=hunter2#3', /:2:9: DONUT_B: "#" would start a comment/],
  'a colour': ['DONUT_B=#fff', /"#" would start a comment/],
  'curly quotes': ['DONUT_B=“hunter2”', /curly quotes/],
  'an escaped quote': ['DONUT_B="{\\"a\\":1}"', /the backslash before a quote would stay/],
  'a Windows path with \\n': ['DONUT_B="C:\\new"', /Use single quotes/],
  'a // comment': ['// DONUT_B=hunter2', /only "#" starts a comment/],
  'a merge conflict': ['<<<<<<< HEAD', /merge conflict/],
};
for (const [name, [line, reason]] of Object.entries(REFUSED)) {
  test(`${name} is refused with its line, and no value is shown`, async () => {
    const error = await assertFails(() => read(`DONUT_A=1\n${line}\n`), 'PARSE', /\.env:2:/, reason);
    assert.equal(error.line, 2);
    assert.doesNotMatch(error.message, /hunter2/);
  });
}

test("other programs' lines are passed over, unless populate needs them", () => {
  const text = 'set -a\nPASSED_ON\nOTHER="open\nDONUT_A="a"\nKEY="one\nDONUT_B=two"\n';
  assert.deepEqual(read(text), { a: 'a' });
  const settings = { files: { '.env': text }, options: { files: ['.env'], populate: true } };
  return assertFails(() => loadWith({}, settings), 'PARSE', /\.env:1:1: this line is not NAME=value/);
});

test("a file is held to core's encodings", () =>
  assertFails(() => read(Buffer.from('DONUT_A=é', 'latin1')), 'PARSE', /\.env:1:9: it is not valid UTF-8/));

test('later files win, and real variables win over all', () => {
  const files = { '.env': 'DONUT_A=1\nDONUT_B=x\nDONUT_C=1', '.env.local': 'DONUT_B=2\nDONUT_C=2' };
  const options = { files: ['.env', '.env.missing', '.env.local'] };
  const config = loadWith({ DONUT_C: '3' }, { files, options, defaults: { b: 0 } });
  assert.deepEqual(config.value, { a: '1', b: 2, c: '3' });
  const sources = ['a', 'b', 'c'].map((key) => explain(config, [key]).at(-1).filePath);
  assert.deepEqual(sources, [...config.dependencies, undefined]);
});

test('a value that does not fit has its file and line', async () => {
  const settings = { files: { '.env': '\nexport DONUT_A=x' }, options: { files: ['.env'] }, defaults: { a: 1 } };
  const error = await assertFails(() => loadWith({}, settings), 'INVALID', /DONUT_A in .*\.env:2:8/);
  assert.deepEqual([error.variable, error.line], ['DONUT_A', 2]);
});

test('populate follows the file across loads, and leaves real variables alone', () => {
  const project = createProject({ '.env': 'SHOP=a\nGONE=a\nREAL=a\nTAKEN=a\nDONUT_A=a' });
  const load = () =>
    loadSync('donut', { cwd: project.at(), mustExist: false, plugins: [env({ files: ['.env'], populate: true })] });
  const seen = () => ['SHOP', 'GONE', 'REAL', 'TAKEN'].map((name) => process.env[name]);
  withVariables({ REAL: 'real' }, () => {
    load();
    assert.deepEqual(seen(), ['a', 'a', 'real', 'a']);
    process.env.TAKEN = 'mine';
    project.write({ '.env': 'SHOP=b\nREAL=b\nTAKEN=b\nDONUT_A=b' });
    const config = load();
    assert.deepEqual(seen(), ['b', undefined, 'real', 'mine']);
    assert.deepEqual([config.value, config.layers[0].filePath], [{ a: 'b' }, project.at('.env')]);
  });
});

test('processEnv is read and populated in place of process.env', () => {
  const processEnv = { DONUT_A: 'given' };
  const options = { files: ['.env'], populate: true, processEnv };
  const { value } = loadWith({ DONUT_C: 'real' }, { files: { '.env': 'DONUT_A=1\nDONUT_B=2' }, options });
  assert.deepEqual(
    [value, processEnv],
    [
      { a: 'given', b: '2' },
      { DONUT_A: 'given', DONUT_B: '2' },
    ],
  );
  assert.deepEqual(loadWith({}, { files: { '.env': 'DONUT_B=3' }, options }).value, { a: 'given', b: '3' });
});

test('populate is refused under dataOnly', () =>
  assertFails(() => loadWith({}, { options: { populate: true }, dataOnly: true }), 'UNTRUSTED', /populate/));

test('an empty variable hides the same name in a lower file', () => {
  const files = { '.env': 'DONUT_A=1\nDONUT_B=1\nDONUT_C=1', '.env.local': 'DONUT_B=' };
  assert.deepEqual(loadWith({ DONUT_A: '' }, { files, options: { files: Object.keys(files) } }).value, { c: '1' });
});

test('files are read beside the config, in the directory that was searched, and then in cwd', () => {
  const files = {
    'config/donut.config.cjs': 'module.exports = {}',
    'config/.env': 'DONUT_A=beside\nDONUT_B=beside\nDONUT_C=beside',
    '.env': 'DONUT_B=project\nDONUT_C=project',
    'src/.env': 'DONUT_C=cwd',
  };
  const { value } = loadWith({}, { files, from: 'src', options: { files: ['.env'] } });
  assert.deepEqual(value, { a: 'beside', b: 'project', c: 'cwd' });
});

test('a layer has the line of the statement that won', () => {
  const files = { '.env': 'DONUT_A=1\r\n  export DONUT_A=2\r\nKEY="\r\nDONUT_A=3"' };
  const [{ line, column }] = loadWith({}, { files, options: { files: ['.env'] } }).layers;
  assert.deepEqual([line, column], [2, 10]);
});

test('a Windows path in double quotes is refused where it would change', async () => {
  const paths = ['src\\routes', '.\\new', '..\\new', '\\\\nas\\new', '%APPDATA%\\npm', 'C:\\\\new', 'my app\\lib\\new'];
  for (const path of [...paths, 'app\\node_modules', 'src\\new.js', '--out D:\\new'])
    await assertFails(() => read(`DONUT_A="${path}"`), 'PARSE', /Use single quotes/);
  await assertFails(() => read('DONUT_OUT_DIR="src\\new"'), 'PARSE', /Use single quotes/);
  assert.deepEqual(read('DONUT_A="C:\\dir\\"\nDONUT_B="#fff"'), { a: 'C:\\dir\\', b: '#fff' });
});

test('line breaks in double quotes stay, with a warning where they could be a path', () => {
  const text = 'DONUT_A="one\\ntwo"\nDONUT_KEY_FILE="-----BEGIN-----\\nabc\\n"\nDONUT_C="a\\r\\nb"\nDONUT_D="\\nHi"';
  const { config, warnings } = observeLoad({}, { files: { '.env': text }, options: { files: ['.env'] } });
  assert.deepEqual(config.value, { a: 'one\ntwo', keyFile: '-----BEGIN-----\nabc\n', c: 'a\r\nb', d: '\nHi' });
  assert.deepEqual(
    warnings.map(({ code, variable }) => [code, variable]),
    [['LINE_BREAK', 'DONUT_A']],
  );
});

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test("other programs' lines are passed over in any encoding", () => {
  const others = [
    Buffer.from('# café\nOTHER=é\nNAMÉ=1\n', 'latin1'),
    bytes('OTHER="', [0x95, 0x5c], '"\n'),
    Buffer.from('OTHER=1\r\n', 'utf16le'),
    'MY_DONUT_TOKEN\necho $DONUT_A\n=======\nMY VAR=DONUT_A\n',
  ];
  for (const other of others) assert.deepEqual(read(bytes('DONUT_A=é\n', other, 'DONUT_B="b"')), { a: 'é', b: 'b' });
  assert.deepEqual(read(bytes(utf16le('DONUT_A=é\n'), 'OTHER=12\n')), { a: 'é' });
  assert.deepEqual(read(Buffer.from('DONUT_A=a # café', 'latin1')), { a: 'a' });
  assert.deepEqual(read('<<<<<<< HEAD\nOTHER=1\n'), {});
});

test('a line of ours in another encoding is refused', async () => {
  const unmarked = Buffer.from('DONUT_B=1\r\n', 'utf16le');
  for (const content of [unmarked, bytes('A=1\n', unmarked), bytes(utf16le('A=1\n'), 'B=2\nDONUT_B=1\n')])
    await assertFails(() => read(content), 'PARSE', /Save the file as UTF-8/);
});

test('a named pipe is read, except under dataOnly', async () => {
  needs('named pipes', 'sh');
  const { at } = createProject({});
  execFileSync('mkfifo', [at('.env')]);
  const options = { cwd: at(), stopDir: at(), mustExist: false, plugins: [env({ files: ['.env'] })] };
  await assertFails(() => loadSync('donut', { ...options, dataOnly: true }), 'LIMIT', /not a regular file/);
  const writer = spawn('sh', ['-c', 'echo DONUT_A=1 > .env'], { cwd: at(), stdio: 'ignore' });
  try {
    assert.deepEqual(loadSync('donut', options).value, { a: '1' });
  } finally {
    writer.kill();
  }
});

test.run();
