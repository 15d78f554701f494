// The lazy entry for all that well-formed YAML never needs.
export { parseWithClosingLines } from './closing-lines.ts';
export { createScalarCheck, refuseCollectionKey, refuseLaterDocument, refuseMisreadNumber } from './doubts.ts';
export { explainFailure } from './failure.ts';
