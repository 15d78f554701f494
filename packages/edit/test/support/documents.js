// Prints data the ways people write it, with numbered comments, sharing no code with the editor.
import fc from 'fast-check';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import JSON5 from 'json5';
import { parse as parseToml } from 'smol-toml';

export const isCollection = (value) => typeof value === 'object' && value !== null;
export const membersOf = (value) => (Array.isArray(value) ? [...value.entries()] : Object.entries(value));
const isTable = (value) => isCollection(value) && !Array.isArray(value);
const isFilled = (value) => isCollection(value) && membersOf(value).length > 0;

export const styles = fc.record({
  indent: fc.constantFrom('  ', '    ', '\t', '   '),
  newline: fc.constantFrom('\n', '\r\n'),
  ending: fc.constantFrom('\n', '', '\n\n'),
  mark: fc.constantFrom('', '', '\uFEFF'),
  quote: fc.constantFrom('"', "'"),
  space: fc.constantFrom(' ', ' ', ''),
  lastComma: fc.boolean(),
  bareKeys: fc.boolean(),
  choices: fc.array(fc.nat(99), { minLength: 41, maxLength: 41 }).map((list) => list.map((n, i) => (n + i * 37) % 100)),
});

function createWriter(style, opener) {
  let turn = 0;
  const chance = (percent) => style.choices[turn++ % style.choices.length] < percent;
  const comments = [];
  const comment = (path) => {
    const text = `${opener} note ${comments.length}, "a": [}`;
    comments.push({ text, path });
    return text;
  };
  const string = (text) =>
    style.quote === "'" && /^[\w ]*$/.test(text)
      ? `'${text}'`
      : JSON.stringify(text).replace(
          /[\x7f-\xa0\u2028\u2029\ufeff]/g,
          (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
        );
  return {
    ...style,
    chance,
    comments,
    string,
    key: (key) => (style.bareKeys && /^[a-m]\w*$/.test(key) && key !== 'false' ? key : string(key)),
    scalar: (value) => (typeof value === 'string' ? string(value) : JSON.stringify(value)),
    /** A comment on a line of its own belongs to the collection, one after a value to that value. */
    above: (path, indent) => (chance(10) ? '\n' : '') + (chance(20) ? `${indent}${comment(path)}\n` : ''),
    after: (path) => (chance(25) ? ` ${comment(path)}` : ''),
  };
}

function brackets(value, path, indent, writer, oneLine = false) {
  if (!isFilled(value)) return writer.scalar(value);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const label = (key) => (Array.isArray(value) ? '' : writer.key(key) + writer.assignment);
  if (oneLine || (path.length > 0 && writer.chance(35)) || (writer.oneLineTables && isTable(value))) {
    const parts = membersOf(value).map(([key, member]) => label(key) + brackets(member, path, '', writer, true));
    const padding = isTable(value) ? writer.space : '';
    return `${open}${padding}${parts.join(`,${writer.space}`)}${padding}${close}`;
  }
  const inner = indent + writer.indent;
  const lines = membersOf(value).map(([key, member], index, all) => {
    const comma = writer.lastComma || index < all.length - 1 ? ',' : '';
    const entry = label(key) + brackets(member, [...path, key], inner, writer);
    return `${writer.above(path, inner)}${inner}${entry}${comma}${writer.after([...path, key])}\n`;
  });
  return `${open}${writer.after(path)}\n${lines.join('')}${writer.above(path, inner)}${indent}${close}`;
}

function yamlBlock(value, path, indent, writer) {
  const lines = membersOf(value).map(([key, member]) => {
    const at = [...path, key];
    const start = `${writer.above(path, indent)}${indent}${Array.isArray(value) ? '-' : `${writer.key(key)}:`}`;
    const inner = indent + writer.indent;
    if (typeof member === 'string' && /^[a-e]+$/.test(member) && writer.chance(60)) {
      return writer.chance(30)
        ? `${start} |-${writer.after(at)}\n${inner}${member}\n`
        : `${start} ${member}${writer.after(at)}\n`;
    }
    if (member === null && writer.chance(50)) return `${start}${writer.after(at)}\n`;
    if (!isFilled(member) || writer.chance(25))
      return `${start} ${brackets(member, at, inner, writer)}${writer.after(at)}\n`;
    if (Array.isArray(value)) {
      const block = yamlBlock(member, at, `${indent}  `, writer);
      return /^ *[^\s#]/.test(block) ? `${start} ${block.trimStart()}` : `${start}\n${block}`;
    }
    return `${start}${writer.after(at)}\n${yamlBlock(member, at, Array.isArray(member) && writer.lastComma ? indent : inner, writer)}`;
  });
  return lines.join('');
}

function tomlTable(table, path, writer) {
  const pair = (keys, value) => {
    const at = [...path, ...keys];
    if (isTable(value) && isFilled(value) && writer.chance(40)) {
      return membersOf(value)
        .map(([key, member]) => pair([...keys, key], member))
        .join('');
    }
    const line = keys.map(writer.key).join('.') + writer.assignment + brackets(value, at, '', writer);
    return `${writer.above(path, '')}${line}${writer.after(at)}\n`;
  };
  const section = (value, at) => {
    if (Array.isArray(value)) return value.map((item, index) => section(item, [...at, index])).join('');
    const name = at
      .filter((key) => typeof key === 'string')
      .map(writer.key)
      .join('.');
    const body = tomlTable(value, at, writer);
    if (typeof at.at(-1) === 'number') return `\n[[${name}]]${writer.after(at)}\n${body}`;
    return body.startsWith('\n[') && writer.chance(60) ? body : `\n[${name}]${writer.after(at)}\n${body}`;
  };
  const fitsHeader = (value) => isTable(value) || (isFilled(value) && value.every(isTable));
  const headed = membersOf(table).filter(([, value]) => fitsHeader(value) && writer.chance(65));
  const pairs = membersOf(table).filter(([key]) => !headed.some(([other]) => other === key));
  return [
    ...pairs.map(([key, value]) => pair([key], value)),
    ...headed.map(([key, value]) => section(value, [...path, key])),
  ].join('');
}

const literal = (value, writer) => brackets(value, [], '', { ...writer, assignment: `:${writer.space}` });

function script(before, after) {
  return {
    opener: '//',
    print(value, writer) {
      const key = (name) => (name === '__proto__' ? '["__proto__"]' : writer.key(name));
      return `${before}${literal(value, { ...writer, key })}${after}`;
    },
    parse(text) {
      const source = text.replaceAll('\r\n', '\n').trim();
      if (!source.startsWith(before) || !source.endsWith(after)) throw new Error(`The code changed:\n${text}`);
      return new Function(`return ${source.slice(before.length, -after.length)}`)();
    },
  };
}

/** Keys that YAML would take for numbers, and that the loader names as they are spelt. */
const NUMERIC_KEY = /^\+?\d[\d.ex]*$/;

const yaml = (print) => ({
  format: 'yaml',
  fileName: 'donut.config.yaml',
  opener: '#',
  print(value, writer) {
    const key = (name) => (writer.bareNumbers && NUMERIC_KEY.test(name) ? name : writer.key(name));
    return print(value, { ...writer, key, indent: writer.indent.replace('\t', '  '), assignment: ': ' });
  },
  parse: (text) => load(text, { schema: CORE_SCHEMA.withTags(mergeTag) }),
});

export const kinds = {
  'strict JSON': {
    format: 'json',
    fileName: 'donut.config.json',
    print: (value, writer) => JSON.stringify(value, null, writer.chance(80) ? writer.indent : ''),
    parse: JSON.parse,
  },
  JSONC: {
    format: 'json',
    fileName: 'donut.config.jsonc',
    opener: '//',
    style: { quote: '"', bareKeys: false },
    print: literal,
    parse: JSON5.parse,
  },
  JSON5: { format: 'json5', fileName: 'donut.config.json5', opener: '//', print: literal, parse: JSON5.parse },
  'block YAML': yaml((value, writer) => yamlBlock(value, [], '', writer).replace(/\n$/, '')),
  'flow YAML': yaml((value, writer) => brackets(value, [], '', writer)),
  TOML: {
    format: 'toml',
    fileName: 'donut.config.toml',
    opener: '#',
    print(value, writer) {
      const assignment = `${writer.space}=${writer.space}`;
      return tomlTable(value, [], { ...writer, assignment, oneLineTables: true }).trim();
    },
    parse: (text) => structuredClone(parseToml(text)),
  },
  JavaScript: {
    format: 'js',
    fileName: 'donut.config.cjs',
    ...script('const unused = { a: 1 };\nmodule.exports = ', ';'),
  },
  TypeScript: {
    format: 'ts',
    fileName: 'donut.config.ts',
    ...script('const config: Config = defineConfig(', ' as const);\nexport default config'),
  },
};

/** With these, only the loader can say what a text holds. */
const loaderOnly = (kind, more) => ({ ...kind, parse: undefined, ...more });

export const fileKinds = {
  ...kinds,
  'YAML with numbers as keys': loaderOnly(kinds['block YAML'], { style: { bareNumbers: true } }),
  'an rc file in JSON': { ...kinds.JSONC, fileName: '.donutrc' },
  'an rc file in block YAML': loaderOnly(kinds['block YAML'], { fileName: '.donutrc', style: { bareNumbers: true } }),
  'an rc file in flow YAML': loaderOnly(kinds['flow YAML'], {
    fileName: '.donutrc',
    print: (value, writer) => `# ours\n${kinds['flow YAML'].print(value, writer)}`,
  }),
};

export function printDocument(kind, value, style) {
  const writer = createWriter({ ...style, ...kind.style }, kind.opener);
  const text = style.mark + (kind.print(value, writer) + style.ending).replaceAll('\n', style.newline);
  return { text, comments: writer.comments };
}
