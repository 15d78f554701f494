export { assertFails } from './assert-fails.js';
export { createProject, link, utf16be, utf16le } from './project.js';
export { fixture, packageEntry, plugins, repositoryRoot } from './repository.js';
export { scenarios } from './scenario.js';
