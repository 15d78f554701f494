import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { createProject, publishedPackages, repositoryRoot, run } from '@proloader/devkit';
import { test } from 'uvu';

const packages = publishedPackages();
const pages = [
  'README.md',
  ...fs.readdirSync(path.join(repositoryRoot, 'docs')).map((name) => `docs/${name}`),
  ...packages.map(({ name }) => `packages/${name}/README.md`),
];
const read = (page) => fs.readFileSync(path.join(repositoryRoot, page), 'utf8');

function runProgram(project, code) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, '$1;check($2, $3);');
  const header = `import { deepStrictEqual } from 'node:assert';
    let checks = 0;
    const check = (actual, expected) => (deepStrictEqual(actual, expected), checks++);
    process.on('exit', () => deepStrictEqual(checks, ${code.split('// =>').length - 1}));`;
  project.write({ 'example.mjs': `${header}\n${checked}` });
  assert.equal(run(project.at(), [process.execPath, 'example.mjs']).stderr, '');
}

function runSession(project, session) {
  for (const step of session.split(/^\$ proloader /m).slice(1)) {
    const [args, ...output] = step.split('\n');
    const bin = path.join(repositoryRoot, 'packages/cli/dist/bin.mjs');
    assert.equal(run(project.at(), [process.execPath, bin, ...args.split(' ')]).stdout, output.join('\n'));
  }
}

for (const page of pages) {
  const blocks = [...read(page).matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)];
  if (!blocks.some(([, language]) => language === 'js' || language === 'console')) continue;

  test(`the examples of ${page} run as shown`, () => {
    const project = createProject({ 'node_modules/@proloader/': {} });
    for (const { name, directory } of packages)
      fs.symlinkSync(directory, project.at(`node_modules/@proloader/${name}`));
    for (const [, language, code] of blocks) {
      const [heading, fileName] = /^(?:\/\/|#) ([\w/-]*\.[\w.]+)\n/.exec(code) ?? [];
      if (fileName) project.write({ [fileName]: code.slice(heading.length) });
      else if (language === 'js') runProgram(project, code);
      else if (language === 'console') runSession(project, code);
    }
  });
}

test('each link between pages leads to a file and a heading', () => {
  for (const page of pages) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? path.join(path.dirname(page), file) : page;
      assert.ok(fs.existsSync(path.join(repositoryRoot, target)), `${page}: ${link}`);
      const headings =
        anchor &&
        read(target)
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
