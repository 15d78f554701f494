import { loadSync } from '@proloader/core';
import { createProject } from '@proloader/devkit';

const MAX_VALUES = 9;
const names = Array.from({ length: MAX_VALUES }, (_, index) => `./${index}.pick`);
const project = createProject(Object.fromEntries(names.map((name, index) => [name, String(index)])));

/** Loads values as layers, through real files, each of which stands for the value at its index. */
export function loadValues(values, { plugins = [], ...options } = {}) {
  const last = values.length - 1;
  project.write({ 'top.json': { extends: names.slice(0, values.length) } });
  const pick = { name: 'pick', extensions: ['pick'], evaluate: (text) => values[Number(text)] };
  const filePath = project.at(last === 0 ? '0.pick' : 'top.json');
  return loadSync('donut', { filePath, plugins: [pick, ...plugins], ...options });
}

export const isPlain = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
