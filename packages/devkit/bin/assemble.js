// pnpm runs `prepare` at each install of the workspace. Only npm's install from git needs the root built.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  await import('tsx/esm');
  await import('../build/assemble.ts');
}
