// Lets tests that share a process leave it as they found it.

/** Returns a function that puts the variables back as they are now. */
export function saveVariables() {
  const saved = { ...process.env };
  return () => {
    for (const name of Object.keys(process.env)) if (!Object.hasOwn(saved, name)) delete process.env[name];
    Object.assign(process.env, saved);
  };
}

/** Runs `action`, then puts back the working directory and the variables, and removes the globals that it added. */
export async function restoringProcess(action) {
  const [cwd, restoreVariables, globals] = [process.cwd(), saveVariables(), new Set(Object.keys(globalThis))];
  try {
    return await action();
  } finally {
    process.chdir(cwd);
    restoreVariables();
    for (const name of Object.keys(globalThis)) if (!globals.has(name)) delete globalThis[name];
  }
}

/** Runs a command in this process, which is far quicker than starting one. `action` returns its exit code. */
export async function captureOutput(action) {
  const output = { stdout: '', stderr: '' };
  const writers = Object.keys(output).map((name) => [name, process[name].write]);
  for (const [name] of writers) {
    process[name].write = (text) => {
      output[name] += text;
    };
  }
  try {
    const status = await action();
    return { status, ...output };
  } finally {
    for (const [name, write] of writers) process[name].write = write;
  }
}
