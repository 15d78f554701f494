import load = require('@proloader/core');
import json = require('@proloader/plugin-json');

const plugins: load.Plugin[] = [json];
const config: load.Config<{ port: number }> = load.loadSync('donut', { plugins });
const error: load.ProloadError = new load.ProloadError({ message: config.filePath });

export = [load.default, error];
