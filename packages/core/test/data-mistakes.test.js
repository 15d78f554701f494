import assert from 'node:assert/strict';
import { loadSync } from '@proloader/core';
import { assertFails, createProject, plugins } from '@proloader/devkit';
import { test } from 'uvu';

/** Each mistake is a text, the line of its error, and what the message must say. */
function explains(format, filePath, pluginNames, mistakes) {
  for (const [name, [text, line, advice, code = 'PARSE']] of Object.entries(mistakes)) {
    test(`${format}: ${name} is named, at its line`, async () => {
      for (const lineEnding of ['\n', '\r\n']) {
        const cwd = createProject({ [filePath]: text.replaceAll('\n', lineEnding) }).at();
        const load = () => loadSync('donut', { cwd, filePath, plugins: plugins(...pluginNames) });
        assert.equal((await assertFails(load, code, advice)).line, line);
      }
    });
  }
}

const IN_ANY_JSON = {
  'a missing comma between keys': ['{\n "a": {}\n "b": 2\n}', 3, /comma is missing.*\n.*on line 2/],
  'a missing comma between items': ['[\n 1\n 2]', 3, /comma is missing/],
  'a doubled comma': ['{\n "a": 1,,\n}', 2, /this comma has no value before it/],
  'a missing colon': ['{\n "a" = 1}', 2, /colon is missing/],
  'a missing value': ['{\n "a": }', 2, /value is missing/],
  'an unquoted string': ['{\n "a": True}', 2, /Put it in double quotes/],
  'an unescaped quote': ['{\n "a": "say "hi""}', 2, /a quote ends this string early/],
  'an open string': ['{\n "a": "x\n}', 2, /string is not closed/],
  'an open bracket': ['{\n "a": [1', 2, /ends too early.*\n.*bracket/],
  'the wrong bracket': ['{\n "a": [1\n}', 3, /closes none that is open/],
  'a Windows path': ['{\n "a": "C:\\dir"}', 2, /Write each backslash/],
  'a Windows path that starts an escape': ['{\n "a": "C:\\users"}', 2, /Write each backslash/],
  'an unquoted path': ['{\n "a": ./src}', 2, /Put it in double quotes/],
  'a lack of braces': ['\n"a": 1', 2, /Put the settings in braces/],
  'a "#" comment': ['{\n # why\n}', 2, /"#" does not start a comment/],
  'a curly quote': ['{\n “a”: 1}', 2, /curly quotes/],
  JavaScript: ['module.exports = {}', 1, /it holds JavaScript/],
};
explains('JSON', 'a.json', ['json'], {
  ...IN_ANY_JSON,
  'an open comment': ['{}\n/* x', 2, /comment that is still open/],
});
explains('strict JSON', 'a.json', [], {
  ...IN_ANY_JSON,
  'a comment': ['{\n // why\n}', 2, /no comments.*\n.*plugin-json/],
  'a trailing comma': ['[1,\n]', 2, /no trailing commas.*\n.*plugin-json/],
});

explains('YAML', 'a.yaml', ['yaml'], {
  'an unquoted scoped package': ['a:\n  - @scope/x', 2, /reserves "@".*\n.*quotes/],
  'an unquoted glob': ['a: 1\nb: **/*.js', 2, /in quotes/],
  'an unquoted glob as a key': ['a: 1\n*.js: 2', 2, /reserves "\*".*\n.*quotes/],
  'an unquoted negation': ['a:\n  - !keep\n  - b', 2, /in quotes/],
  'an unquoted placeholder': ['a: 1\nb: {{ x }}\nc: 1', 2, /"{{".*\n.*in quotes/],
  'an unquoted range': ['a: 1\nb: >=1.0', 2, /reserves ">"/],
  'an unquoted pattern': ['a: 1\nb: [a-z]+', 2, /follows the closing quote or bracket.*\n.*in quotes/],
  'an unquoted colour': ['a: 1\nb: #fff\n', 2, /"#" starts a comment/],
  'a colon in a value': ['a: 1\nb: Note: hot', 2, /holds ": "/],
  'a missing comma': ['a: [\n  "x"\n  "y"\n]', 3, /comma is missing/],
  'a missing space': ['a:1\nb: 2', 1, /not a key.*\n.*with its space/],
  'an open string': ['a: "x\nb: 1', 1, /string is not closed/],
  'an open bracket': ['a: [1, 2\nb: 1', 1, /bracket that opens here is not closed/],
  'a key that is left of a block scalar': ['a: |\n  text\n b: 1', 3, /does not fit the indentation/],
  'a line with no key': ['a: 1\nb=2\nc: 3', 2, /not a key/],
  'uneven indentation': ['a:\n  b: 1\n c: 2', 3, /does not fit the indentation/],
  'a byte-order mark before a key': ['a: 1\n\uFEFFb: 2', 2, /byte-order mark/],
  'a byte-order mark before a comment': ['a: 1\n\uFEFF# b\nb: 2', 2, /byte-order mark/],
  'a non-breaking space after a colon': ['# a\nb:\u00a0x\nc: 1', 2, /non-breaking/],
  'a non-breaking space after a value': ['a: 1\nb: 2\u00a0', 2, /non-breaking/],
  'a non-breaking space after a quote': ['a: 1\nb: "x"\u00a0', 2, /non-breaking/],
  'a non-breaking space on an empty line': ['a: 1\n\u00a0\nb: 2', 2, /non-breaking/],
  'a timestamp that does not exist': ['a: 1\nb: !!timestamp 2027-04-31', 2, /timestamp/],
});

explains('TOML', 'a.toml', ['toml'], {
  'an unquoted string': ['a = 1\nb = localhost', 2, /Put it in quotes/],
  'an unquoted version': ['a = 1\nb = 1.2.3', 2, /Put it in quotes/],
  'an unquoted item': ['a = [\n  x,\n]', 2, /Put it in quotes/],
  'a missing comma': ['a = [\n  "x"\n  "y"]', 3, /comma or a closing bracket is missing/],
  'a colon for "="': ['a = 1\nb: 2', 2, /Write key = value/],
  'a Windows path': ['a = 1\nb = "C:\\dir"', 2, /Use single quotes/],
  'a repeated key': ['a = 1\na = 2', 2, /defined already/],
  null: ['a = 1\nb = null', 2, /not a number, a date, true or false/],
  'the 31st of April': ['a = "2027-04-31"\nb = [2027-04-31]', 2, /date or time does not exist/],
  'a leap day in another year': ['a = 2028-02-29\nb = 1900-02-29T10:00:00Z', 2, /date or time does not exist/],
});

const INI = /INI or key=value form/;
const JAVASCRIPT = [/JavaScript.*\nRename it to \.donutrc\.js/, 'INVALID'];
explains('an rc file', '.donutrc', ['rc', 'json', 'yaml'], {
  'key=value': ['# ours\na=1\nb=2', 2, INI],
  'key=value with a colon in the value': ['banner=Note: hot', 1, INI],
  'a name with spaces': ['my key = 1', 1, INI],
  'an INI section': ['[core]\nname: x', 1, INI],
  'CommonJS on one line': ["'use strict';\nmodule.exports = { a: 1 }", 2, ...JAVASCRIPT],
  'an ES module': ['export default { a: 1 }', 1, ...JAVASCRIPT],
  'a call': ['defineConfig({ a: 1 })', 1, ...JAVASCRIPT],
  'a function': ['function config() { return { a: 1 } }', 1, ...JAVASCRIPT],
  'a mix of comments': ['# ours\n{\n  // hot\n  "a": 1\n}', 3, /mixes "#" comments/],
  'a // comment in YAML': ['a: 1\n// b: 2', 2, /Start the comment with "#"/],
  'a /* comment that holds a path': ['a: 1\n/* b: c/d*/', 2, /Start the comment with "#"/],
  'a key behind //': ['a: 1\n//b: 2', 2, /Start the comment with "#"/],
  'a /* comment over several lines': ['a: 1\n/**\n * b: 2\n */', 2, /Start the comment with "#"/],
  'a // comment after a number': ['a: 1 // why', 1, /Start the comment with "#"/],
});

test.run();
