// How each library makes a batch of edits at its fastest, within what its documentation offers.
import type { Extension } from './documents.ts';

/** `source` declares `edit(text, edits)`, which takes Proloader's edits and returns the new text. */
export interface Editor {
  name: string;
  source: string;
}

export const ourEditor = (extension: Extension): Editor => ({
  name: 'Proloader',
  source: `import { editText } from '@proloader/edit';
    const edit = (text, edits) => editText(text, '${extension}', edits);`,
});

// Its documentation rules out applying the results of several calls of modify() at once.
const jsoncParser: Editor = {
  name: 'jsonc-parser',
  source: `import { applyEdits, modify } from 'jsonc-parser';
    const options = { formattingOptions: { insertSpaces: true, tabSize: 2 } };
    const editOnce = (text, { op, path, value }) =>
      applyEdits(text, modify(text, op === 'append' ? [...path, -1] : path, value, options));
    const edit = (text, edits) => edits.reduce(editOnce, text);`,
};

const yaml: Editor = {
  name: 'yaml',
  source: `import { parseDocument } from 'yaml';
    function edit(text, edits) {
      const document = parseDocument(text, { uniqueKeys: false });
      const methods = { set: 'setIn', append: 'addIn', unset: 'deleteIn' };
      for (const { op, path, value } of edits) document[methods[op]](path, value);
      return document.toString();
    }`,
};

const magicast: Editor = {
  name: 'magicast',
  source: `import { generateCode, parseModule } from 'magicast';
    function edit(text, edits) {
      const module = parseModule(text);
      for (const { op, path, value } of edits) {
        const parent = path.slice(0, -1).reduce((object, key) => object[key], module.exports.default);
        if (op === 'set') parent[path.at(-1)] = value;
        else if (op === 'append') parent[path.at(-1)].push(value);
        else delete parent[path.at(-1)];
      }
      return generateCode(module).code;
    }`,
};

/** None of these libraries edits TOML. */
export const PEER_EDITORS: Record<Extension, Editor | undefined> = {
  json: jsoncParser,
  yaml,
  toml: undefined,
  ts: magicast,
};
