/** Runs a tool's subcommand in this process, which is far quicker than starting one. */
export async function capture(tool, args, options) {
  const output = { stdout: '', stderr: '' };
  const writers = Object.keys(output).map((name) => [name, process[name].write]);
  for (const [name] of writers) {
    process[name].write = (text) => {
      output[name] += text;
    };
  }
  try {
    const status = await tool.command(args, options);
    return { status, ...output };
  } finally {
    for (const [name, write] of writers) process[name].write = write;
  }
}
