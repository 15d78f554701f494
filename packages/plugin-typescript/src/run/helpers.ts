// The helpers that oxc's output imports. Each is named in a `require`, so that bundlers and file tracers find it.
import { requireInstalled } from '../libraries.ts';

const HELPERS: Record<string, () => unknown> = {
  usingCtx: () => require('@oxc-project/runtime/helpers/usingCtx'),
  decorate: () => require('@oxc-project/runtime/helpers/decorate'),
  decorateMetadata: () => require('@oxc-project/runtime/helpers/decorateMetadata'),
  decorateParam: () => require('@oxc-project/runtime/helpers/decorateParam'),
  defineProperty: () => require('@oxc-project/runtime/helpers/defineProperty'),
  toPropertyKey: () => require('@oxc-project/runtime/helpers/toPropertyKey'),
  assertClassBrand: () => require('@oxc-project/runtime/helpers/assertClassBrand'),
  checkInRHS: () => require('@oxc-project/runtime/helpers/checkInRHS'),
  classPrivateFieldGet2: () => require('@oxc-project/runtime/helpers/classPrivateFieldGet2'),
  classPrivateFieldSet2: () => require('@oxc-project/runtime/helpers/classPrivateFieldSet2'),
  classPrivateFieldInitSpec: () => require('@oxc-project/runtime/helpers/classPrivateFieldInitSpec'),
  classPrivateMethodInitSpec: () => require('@oxc-project/runtime/helpers/classPrivateMethodInitSpec'),
  readOnlyError: () => require('@oxc-project/runtime/helpers/readOnlyError'),
  writeOnlyError: () => require('@oxc-project/runtime/helpers/writeOnlyError'),
  superPropGet: () => require('@oxc-project/runtime/helpers/superPropGet'),
  superPropSet: () => require('@oxc-project/runtime/helpers/superPropSet'),
  toSetter: () => require('@oxc-project/runtime/helpers/toSetter'),
};

export function loadHelper(specifier: string): unknown {
  return HELPERS[specifier.slice(specifier.lastIndexOf('/') + 1)]?.() ?? requireInstalled(specifier);
}
