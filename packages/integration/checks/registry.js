// A registry on loopback, and the variables of a shell that knows no other.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createProject, npmInstall, pnpm, registryIn, repositoryRoot, run } from '@proloader/devkit';

// The last version that runs on Node 20.
const VERDACCIO = 'verdaccio@6.8.0';

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function untilAnswers(url, server) {
  while (server.exitCode === null) {
    if (await fetch(`${url}-/ping`).catch(() => false)) return;
    await setTimeout(200);
  }
  throw new Error(`Verdaccio has ended with code ${server.exitCode}.`);
}

/** Only the packages that match `ownNames` can be published. Any other is read from the user's usual registry. */
export async function startRegistry(ownNames) {
  const home = createProject({ 'package.json': { private: true } });
  npmInstall(home.at(), VERDACCIO);
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  home.write({
    'verdaccio.json': {
      storage: home.at('storage'),
      uplinks: { usual: { url: registryIn(home.at()) } },
      packages: {
        ...Object.fromEntries(ownNames.map((name) => [name, { access: '$all', publish: '$all' }])),
        '**': { access: '$all', proxy: 'usual' },
      },
    },
    // Anyone may publish, but a package manager does not try without a token.
    '.npmrc': `registry=${url}\n//${address}/:_authToken=none\n`,
  });
  const args = ['node_modules/verdaccio/bin/verdaccio', '--config', 'verdaccio.json', '--listen', address];
  const server = spawn(process.execPath, args, { cwd: home.at(), stdio: 'ignore' });
  server.unref();
  process.prependListener('exit', () => server.kill('SIGKILL'));
  await untilAnswers(url, server);

  // With a home of its own and none of the user's settings, the shell has no token for any other registry.
  const settings = Object.keys(process.env).filter((name) => /^(p?npm_|xdg_)/i.test(name));
  const env = {
    ...Object.fromEntries(settings.map((name) => [name, undefined])),
    HOME: home.at(),
    npm_config_globalconfig: home.at('no-global-npmrc'),
    // Changesets reads no .npmrc.
    npm_config_registry: url,
    // The workspace's dependencies are there already.
    pnpm_config_store_dir: path.dirname(run(repositoryRoot, [...pnpm, 'store', 'path']).stdout.trim()),
  };
  return { url, env };
}
