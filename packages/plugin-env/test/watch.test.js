import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { modes: ['async'], ownProcess: true });

scenario(
  'under watch, a file that appears or changes reaches the config and the layers',
  { 'donut.config.mjs': 'export default { shop: process.env.SHOP, port: 1 };' },
  async (t) => {
    const plugins = [t.use('plugin-env')({ files: ['.env'], populate: true })];
    const watcher = await t.use('watch').watch('donut', { ...t.options, plugins });
    for (const [shop, port] of [
      ['corner', 2],
      ['mall', 3],
    ]) {
      t.write({ '.env': `SHOP=${shop}\nDONUT_PORT=${port}` });
      await t.until(() => watcher.config.value.port === port);
      t.assert.equal(watcher.config.value.shop, shop);
    }
    await watcher.close();
  },
);

test.run();
