import path from 'node:path';
import { repositoryRoot } from '@proloader/devkit';

/** The binary of a major version of Node that .ci/run installs. */
export const nodeBinary = (major) => path.join(repositoryRoot, `.ci/nodes/node_modules/node-${major}/bin/node`);
