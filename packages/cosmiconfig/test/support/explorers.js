import { scenarios } from '@proloader/devkit';

/**
 * As devkit's `scenarios`, for this package. A check runs in the project's directory, and its argument gains `api`,
 * `create(options)` and `loaders` for the mode, `config(file)`, and `thrown(action)`, which returns the error.
 */
export function explorerScenarios(test) {
  const scenario = scenarios(test);
  return (name, files, check, settings) => {
    const extended = settings?.ownProcess ? `(t) => (${check})((${extend})(t))` : (t) => check(extend(t));
    scenario(name, files, extended, settings);
  };
}

function extend(helpers) {
  const { assert, at, mode, use } = helpers;
  process.chdir(at());
  const api = use('cosmiconfig');
  const create = (options) => (mode === 'sync' ? api.cosmiconfigSync : api.cosmiconfig)('donut', options);
  return {
    ...helpers,
    api,
    create,
    loaders: mode === 'sync' ? api.defaultLoadersSync : api.defaultLoaders,
    config: async (file) => (await create().load(file)).config,
    async thrown(action) {
      try {
        await action();
      } catch (error) {
        return error;
      }
      assert.fail('Nothing was thrown.');
    },
  };
}
