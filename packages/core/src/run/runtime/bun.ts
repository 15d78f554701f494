import { isAbsolute } from 'node:path';
import { isInstalled } from '@proloader/common/paths';
import { requireCache } from '../../base/node-internals.ts';
import type { Observe } from '../../read/packages.ts';
import type { LocalFile, OpaqueModule } from '../link/modules.ts';
import { createPackage } from './packages.ts';

/**
 * Bun runs TypeScript, and its `require` hooks, only through its cache. It forgets a module whose entry goes, so the
 * local files that a load adds are taken out again.
 */
export function createBunModule(file: LocalFile, observe: Observe): OpaqueModule {
  const { filePath, suffix } = file;
  const module = createPackage({ filePath, suffix, interop: 'require' }, filePath);
  const { load } = module;
  module.load = (sync) => {
    const before = new Set(Object.keys(requireCache()));
    function sweep(): void {
      for (const added of Object.keys(requireCache())) {
        if (before.has(added) || isInstalled(added) || !isAbsolute(added) || added.endsWith('.node')) continue;
        observe(added);
        file.uses.add(added);
        delete requireCache()[added];
      }
    }
    let loading: Promise<void> | undefined;
    try {
      loading = load(sync)?.finally(sweep);
      return loading;
    } finally {
      if (!loading) sweep();
    }
  };
  return module;
}
