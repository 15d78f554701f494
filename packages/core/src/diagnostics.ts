// One entry, so that the build puts these in one lazy file.
export { findEnvTypo } from './layers/env-typo.ts';
export { notFound } from './search/not-found.ts';
export { SearchWarnings } from './search/warnings.ts';
export { withholdOutside } from './withhold.ts';
