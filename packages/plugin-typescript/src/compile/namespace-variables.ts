// oxc copies an `export let` onto its namespace once, so later assignments would be lost in silence.
// The source is therefore extended: each such variable exports a property descriptor too, and a setter that is put on
// the namespace beforehand turns that into a live property.
import type { OxcError } from 'oxc-transform';
import { tokensOf } from './tokens.ts';

interface Block {
  /** Such as `export namespace A.B`. */
  heading: string;
  name: string;
  start: number;
  end: number;
}

type Insertion = [offset: number, text: string];

const HEADING = /(export )?\b(?:namespace|module) (\S+(?: \. \S+)*) $/;

/** Outer blocks come before those inside them. */
function namespaceBlocksOf(source: string): Block[] {
  const blocks: Block[] = [];
  const open: (Block | undefined)[] = [];
  let before = '';
  for (const { text, start } of tokensOf(source)) {
    const [, exporting = '', name] = (text === '{' && HEADING.exec(before)) || [];
    const path = name?.replaceAll(' ', '');
    const block = path ? { heading: `${exporting}namespace ${path}`, name: path, start, end: start } : undefined;
    if (block) blocks.push(block);
    if (text === '{') open.push(block);
    if (text === '}') Object.assign(open.pop() ?? {}, { end: start });
    before = /^[{};]$/.test(text) ? '' : `${before}${text} `;
  }
  return blocks;
}

function makeLive(variable: string, end: number, { heading, name, start }: Block): Insertion[] {
  const key = `${variable}__live__`;
  const define = '({}).constructor.defineProperty';
  const setter = `set(property) { delete this.${key}; ${define}(this, "${variable}", property); }`;
  const accessors = `get: () => ${variable}, set: (${variable}_) => { ${variable} = ${variable}_; }`;
  return [
    // The first block, which is nearly empty, creates the namespace.
    [start, `{ 0; } ${define}(${name}, "${key}", { configurable: true, ${setter} }); ${heading} `],
    [end, `, ${key} = { enumerable: true, configurable: true, ${accessors} }`],
  ];
}

/** Extends the source for each variable that oxc warned of. Lines stay as they are. */
export function withLiveVariables(text: string, warnings: OxcError[]): string {
  const labels = warnings
    .filter(({ message }) => message.startsWith('Namespaces exporting non-const'))
    .flatMap((warning) => warning.labels);
  if (labels.length === 0) return text;
  const bytes = Buffer.from(text);
  const blocks = namespaceBlocksOf(text);
  const insertions = labels.flatMap((label) => {
    // A destructuring pattern has no single name, and keeps its copies.
    const [variable] = /^[^\s:=!/{[]+/.exec(bytes.toString('utf8', label.start, label.end)) ?? [];
    const end = bytes.toString('utf8', 0, label.end).length;
    const block = blocks.findLast((candidate) => candidate.start < end && end <= candidate.end);
    return variable && block ? makeLive(variable, end, block) : [];
  });
  return insertions
    .sort(([first], [second]) => second - first)
    .reduce((source, [offset, added]) => source.slice(0, offset) + added + source.slice(offset), text);
}
