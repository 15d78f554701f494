// Follows the README in this checkout: its demo, its tarballs, and its example in a project that installs them.
// usage: node packages/integration/readme.js
import path from 'node:path';
import { repositoryRoot } from '@proloader/devkit';
import { followDocs } from './checks/follow-docs.js';

const docs = followDocs(path.resolve(repositoryRoot));
docs.assertDemoPrints();
docs.packTarballs();
docs.assertExampleRuns(docs.commandIn('README.md', /^npm install/));
console.log('The demo and the example print what they should.');
