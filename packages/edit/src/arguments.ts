// Checks what a caller passes.
import { MAX_DEPTH } from '@proloader/common/limits';
import { isPlainObject, ownValue } from '@proloader/common/values';
import { describePath, invalidCall, orRefusal, Refusal, toEditError } from './base/refusal.ts';
import type { DataEdit, Edit, Format, ImportEdit, KeyPath, UpdateOptions, WrapEdit } from './base/types.ts';
import { Code, describeValue, isDate } from './base/values.ts';
import { formats } from './formats/index.ts';
import { isVariableName, parseCode } from './formats/script/ast.ts';

const EXAMPLES = {
  set: "{ op: 'set', path: ['server', 'port'], value: 8080 }",
  move: "{ op: 'move', from: ['listen'], to: ['server', 'port'] }",
  wrap: "{ op: 'wrap', call: 'withGlaze', args: [{ thick: true }] }",
  import: "{ op: 'import', from: 'a', default: 'a', named: ['b', 'c as d'] }",
};

type Complaint = (problem: string) => Error;

/** Checks the first two arguments of a call, and gives the text without its byte-order mark. */
export function checkText(text: string, format: Format): string {
  if (typeof text !== 'string') {
    throw invalidCall(`The text must be a string, but is ${describeValue(text)}.\nDecode the file first.`);
  }
  if (!Object.hasOwn(formats, format)) {
    throw invalidCall(`There is no format "${String(format)}".\nUse one of ${Object.keys(formats).join(', ')}.`);
  }
  return text.replace(/^\uFEFF/, '');
}

function isPath(path: unknown): path is KeyPath {
  return Array.isArray(path) && Array.from(path).every((key) => typeof key === 'string' || typeof key === 'number');
}

export function checkPath(path: unknown): KeyPath {
  if (isPath(path)) return path;
  throw invalidCall("The path must be an array of keys and indexes.\nWrite it like ['server', 'port'].");
}

/** Checks the shape of the caller's edits, and returns a copy that the caller can no longer change. */
export function checkEdits(edits: unknown): Edit[] {
  if (!Array.isArray(edits)) {
    throw invalidCall(`The edits must be an array, but are ${describeValue(edits)}.\nWrite [${EXAMPLES.set}].`);
  }
  return Array.from(edits, (edit: Partial<Edit> | undefined, position): Edit => {
    const malformed: Complaint = (problem) =>
      invalidCall(
        `edits[${position}] ${problem}.\nWrite it like ${ownValue(EXAMPLES, String(edit?.op)) ?? EXAMPLES.set}.`,
      );
    if (edit?.op === 'import') return checkImport(edit, malformed);
    if (edit?.op === 'wrap') return checkWrap(edit, malformed);
    if (edit?.op === 'move') {
      const { op, from, to } = edit;
      if (isPath(from) && isPath(to) && from.length > 0 && to.length > 0) return { op, from: [...from], to: [...to] };
      throw malformed('needs a "from" and a "to" that are arrays of keys');
    }
    if (edit?.op !== 'set' && edit?.op !== 'append' && edit?.op !== 'unset') {
      throw malformed('needs an "op" of "set", "append", "unset", "move", "import" or "wrap"');
    }
    if (!isPath(edit.path)) throw malformed('needs a "path" that is an array of keys and indexes');
    const path = [...edit.path];
    if (edit.op === 'unset') return { op: edit.op, path, keepComments: edit.keepComments };
    const { op, value, unique, index } = edit as Extract<DataEdit, { value: unknown }>;
    if (unique !== undefined && typeof unique !== 'boolean') throw malformed('needs a "unique" of true or false');
    if (unique && edit.op === 'set') throw malformed('has "unique", which only "append" takes');
    if (index !== undefined && op === 'set') throw malformed('has "index", which only "append" takes');
    if (index !== undefined && !(Number.isInteger(index) && index >= 0)) {
      throw malformed('needs an "index" that is a whole number, 0 or more');
    }
    return { op, path, unique, index, value: copyValue(value, path, { op, path, value }) };
  });
}

function checkWrap({ call, args = [] }: Partial<WrapEdit>, malformed: Complaint): WrapEdit {
  const [variable, ...keys] = typeof call === 'string' ? call.split('.') : [];
  if (!call || !isVariableName(variable) || !keys.every((key) => isVariableName(`_${key}`) && /^\D/.test(key))) {
    throw malformed('needs a "call" that is the name of a function');
  }
  if (!Array.isArray(args)) throw malformed('needs an "args" that is an array');
  return { op: 'wrap', call, args: copyValue(args, ['args'], { op: 'wrap', call }) as unknown[] };
}

function checkImport({ from, default: local, named = [] }: Partial<ImportEdit>, malformed: Complaint): ImportEdit {
  if (typeof from !== 'string' || from === '') throw malformed('needs a "from" that names a module');
  if (local !== undefined && !isVariableName(local)) throw malformed('needs a "default" that can name a variable');
  if (!Array.isArray(named)) throw malformed('needs a "named" that is an array of names');
  const names = Array.from(named, (spelt: unknown) => {
    const [, name, alias] =
      (typeof spelt === 'string' && /^([\p{ID_Start}$_][\p{ID_Continue}$]*)(?: +as +(.+))?$/u.exec(spelt)) || [];
    if (!isVariableName(alias ?? name))
      throw malformed(`has ${JSON.stringify(String(spelt))} in "named", which cannot name a variable`);
    return alias ? `${name} as ${alias}` : (name as string);
  });
  return { op: 'import', from, default: local, named: names };
}

function copyValue(value: unknown, place: KeyPath, edit: Edit): unknown {
  const refuse = (reason: string): Error => {
    const advice =
      'Give plain data: objects, arrays, strings, numbers, booleans and null. Write an expression with code(). To remove a key, unset it.';
    return toEditError(new Refusal(reason, { advice }), { edit });
  };
  const copy = (part: unknown, path: KeyPath): unknown => {
    if (path.length > MAX_DEPTH) throw refuse(`the value holds itself, or is nested over ${MAX_DEPTH} deep`);
    if (Array.isArray(part)) return Array.from(part, (item, index) => copy(item, [...path, index]));
    if (isPlainObject(part)) {
      return Object.fromEntries(Object.entries(part).map(([key, member]) => [key, copy(member, [...path, key])]));
    }
    if (part instanceof Code) return part;
    if (part === null || ['string', 'number', 'boolean', 'bigint'].includes(typeof part)) return part;
    if (isDate(part) && !Number.isNaN(part.getTime())) return part;
    const what = isDate(part) ? 'an invalid date' : describeValue(part);
    throw refuse(`the value for ${describePath(path)} is ${what}, which is not data`);
  };
  return copy(value, place);
}

/** Checks the options of this package. Core checks those of the search. */
export function checkOptions(options: UpdateOptions | undefined | null): UpdateOptions {
  if (options === undefined || options === null) return {};
  if (typeof options !== 'object' || Array.isArray(options)) {
    throw invalidCall(`The options must be an object, not ${describeValue(options)}.`);
  }
  const { create, template, dryRun } = options;
  if (create !== undefined && (typeof create !== 'string' || !/[^/\\]$/.test(create) || create.includes('\0'))) {
    throw invalidCall('The option "create" must be a file name, such as "donut.config.json".');
  }
  if (template !== undefined && typeof template !== 'string') {
    throw invalidCall(`The option "template" must be the text of a config, not ${describeValue(template)}.`);
  }
  if (dryRun !== undefined && typeof dryRun !== 'boolean') {
    throw invalidCall(`The option "dryRun" must be true or false, not ${describeValue(dryRun)}.`);
  }
  // Passing over this typo would write to a file that the caller meant to leave alone.
  const typo = Object.keys(options).find((name) => name !== 'dryRun' && /^dry[-_]?(run)?$/i.test(name));
  if (typo && dryRun === undefined) throw invalidCall(`There is no option "${typo}". Did you mean "dryRun"?`);
  return options;
}

/**
 * Marks one JavaScript or TypeScript expression, to be written as code and not as a string.
 * Never build `source` from what a user typed: it will run with the config.
 */
export function code(source: string): Code {
  if (typeof source !== 'string') {
    throw invalidCall(`code() needs a string, not ${describeValue(source)}.\nWrite it like code('react()').`);
  }
  const trimmed = source.trim().replace(/\r\n?/g, '\n');
  const parsed = orRefusal(() => parseCode(trimmed));
  if (!(parsed instanceof Refusal)) return new Code(trimmed);
  const advice = "Give one expression, such as code('react()'), with no semicolon and no // comment at its end.";
  throw invalidCall(`Cannot use code(${JSON.stringify(source)}): ${parsed.message}.\n${advice}`);
}
