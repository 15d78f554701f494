// One entry, so that the build compiles these together at the first error or warning.
export { annotate } from './annotate.ts';
export { reportFailure } from './failure.ts';
export { formatError, reportError } from './format.ts';
export { handleWarning } from './warnings.ts';
