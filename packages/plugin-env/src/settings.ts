// All that turns variables into settings. It is loaded at first use, since most loads meet no variable.
export { inputSchemaOf, shapeOf } from '@proloader/common/schema/read';
export { expandData } from './expand/data.ts';
export { namesOf } from './keys/names-of.ts';
export { toLayers } from './layers.ts';
