// One entry, so that the build puts these in one lazy file.
export { formatPlace } from '@proloader/common/positions';
export { adoptError, hasProloadCode, parseError } from '../errors/parse-error.ts';
export { noPlugin, pluginFailure, refuseConflict, strictJsonFailure } from '../errors/parse-failures.ts';
export { overLimit, readFailure } from '../errors/read-errors.ts';
export { findRounding } from '../errors/rounded.ts';
export { decode } from './decode.ts';
