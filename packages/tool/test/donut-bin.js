import { defineDonut } from './donut.js';

process.exitCode = await defineDonut().command(process.argv.slice(2));
