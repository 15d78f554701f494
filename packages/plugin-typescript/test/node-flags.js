import { createProject, packageEntry, run } from '@proloader/devkit';

/** Loads a config in a process with these flags. Gives the number of its keys, or the error. */
export function loadWith(flags, source) {
  const [core, plugin] = ['core', 'plugin-typescript'].map((name) => `require(${JSON.stringify(packageEntry(name))})`);
  const script = `${core}.load('donut', { plugins: [${plugin}] })
    .then(({ value }) => Object.keys(value).length, ({ code, message }) => code + ' ' + message).then(console.log)`;
  return run(createProject({ 'donut.config.ts': source }).at(), [
    process.execPath,
    ...flags,
    '-e',
    script,
  ]).stdout.trim();
}
