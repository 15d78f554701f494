// Runs the examples of the manual. The blocks of one page share a directory, and run in order.
// - A block whose first line is a comment with a file name writes that file. TypeScript in src/ is built to dist/.
// - A `js` block runs, and so does a `ts` block that starts with an import. `expression; // => value` is checked.
// - A `console` block is a session, whose output is compared.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  blocksOf,
  createProject,
  fixture,
  manualPages,
  needs,
  publishedPackages,
  readManifest,
  readPage,
  repositoryRoot,
  run,
  stripTypes,
} from '@proloader/devkit';
import { test } from 'uvu';

const devkit = fileURLToPath(new URL('..', import.meta.url));
const packages = publishedPackages();
const pages = manualPages();

/** Holds our packages, and the validators among devkit's own dependencies. */
function createExampleProject() {
  needs('symlinks');
  const project = createProject();
  const libraries = Object.keys(readManifest(devkit).devDependencies);
  const directories = [
    ...packages.map(({ name, directory }) => [`@proloader/${name}`, directory]),
    ...libraries.map((name) => [name, fs.realpathSync(path.join(devkit, 'node_modules', name))]),
  ];
  for (const [name, directory] of directories) {
    fs.mkdirSync(path.dirname(project.at(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(directory, project.at(`node_modules/${name}`), 'junction');
  }
  return project;
}

function writeFile(project, { fileName, code }) {
  project.write({ [fileName]: code });
  const built = fileName.replace(/^src\/(.*)\.ts$/, 'dist/$1.js');
  if (built !== fileName) project.write({ [built]: stripTypes(code) });
}

function runProgram(project, { language, code }) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1;check($2, $3);');
  const header = `import { deepStrictEqual } from 'node:assert';
    let checks = 0;
    const check = (actual, expected) => (deepStrictEqual(actual, expected), checks++);
    process.on('exit', () => deepStrictEqual(checks, ${code.split('// =>').length - 1}));`;
  project.write({ 'example.mjs': `${header}\n${language === 'ts' ? stripTypes(checked) : checked}` });
  assert.equal(run(project.at(), [process.execPath, 'example.mjs']).stderr, '');
}

/** `proloader` shows its result, and `cat` a file. `node`, a `bin` or NAME.mjs shows all that it prints. */
function outputOf(project, commandLine) {
  const [, assignments, rest] = /^((?:\w+=\S* )*)(.*)/.exec(commandLine);
  const env = Object.fromEntries([...assignments.matchAll(/(\w+)=(\S*)/g)].map((match) => match.slice(1)));
  const [command, ...args] = [...rest.matchAll(/'([^']*)'|\S+/g)].map(([word, quoted]) => quoted ?? word);
  if (command === 'cat') return project.read(args[0]);
  if (command === 'proloader') {
    const bin = path.join(repositoryRoot, 'packages/cli/dist/bin.mjs');
    return run(project.at(), [process.execPath, bin, ...args], env).stdout;
  }
  const manifest = fs.existsSync(project.at('package.json')) ? readManifest(project.at()) : {};
  const bin = command === 'node' ? args.shift() : (manifest.bin?.[command] ?? `${command}.mjs`);
  assert.ok(fs.existsSync(project.at(bin)), `This page has no ${bin}. A block that must not run is \`sh\`.`);
  const options = { cwd: project.at(), env: { ...process.env, ...env }, encoding: 'utf8', timeout: 60_000 };
  const { stdout, stderr } = spawnSync(process.execPath, [bin, ...args], options);
  return stdout + stderr;
}

function runSession(project, { code }) {
  for (const step of code.split(/^\$ /m).slice(1)) {
    const [commandLine, ...output] = step.split('\n');
    assert.equal(outputOf(project, commandLine).replaceAll(project.at(), '/project'), output.join('\n'));
  }
}

const isExample = ({ kind }) => kind === 'program' || kind === 'session';
const pagesWithExamples = pages.filter((page) => blocksOf(page).some(isExample));

for (const page of pagesWithExamples) {
  test(`the examples of ${page} run as shown`, () => {
    const project = createExampleProject();
    for (const block of blocksOf(page)) {
      if (block.kind === 'file') writeFile(project, block);
      else if (block.kind === 'program') runProgram(project, block);
      else if (block.kind === 'session') runSession(project, block);
    }
  });
}

test('examples of each kind are found, also in the README and the tutorial', () => {
  const languages = pages.flatMap(blocksOf).flatMap((block) => (isExample(block) ? block.language : []));
  assert.deepEqual(new Set(languages), new Set(['js', 'ts', 'console']));
  for (const page of ['README.md', 'docs/tutorial.md']) assert.ok(pagesWithExamples.includes(page), page);
});

test('the tutorial ends with the source of the example tool', () => {
  const written = new Map(blocksOf('docs/tutorial.md').map(({ fileName, code }) => [fileName, code]));
  const sources = fs.readdirSync(fixture('example-tool/src'));
  assert.ok(sources.length > 0);
  for (const name of sources) assert.equal(written.get(`src/${name}`), readPage(fixture(`example-tool/src/${name}`)));
});

test("no package's README has a relative link, which would lead nowhere on a registry", () => {
  for (const { name } of packages) assert.doesNotMatch(readPage(`packages/${name}/README.md`), /\]\((?!https:)/, name);
});

test('each link between pages leads to a file and a heading', () => {
  for (const page of pages) {
    for (const [link, file, anchor] of readPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      assert.ok(fs.existsSync(path.join(repositoryRoot, target)), `${page}: ${link}`);
      const headings =
        anchor &&
        readPage(target)
          .match(/(?<=^#+ ).*/gm)
          .map((heading) =>
            heading
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
      assert.ok(!anchor || headings.includes(anchor), `${page}: ${link}`);
    }
  }
});

test.run();
