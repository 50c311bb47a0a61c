#!/usr/bin/env node
'use strict';
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { BUILD, loadBuilt } = require('./module-pack.js');

if (existsSync(join(BUILD, 'catalogue.json'))) {
  void loadBuilt('lib/cli/main')
    .main(process.argv.slice(2))
    .then((code) => {
      // The app's own timers must not keep a failed start alive.
      if (code !== undefined) process.stderr.write('', () => process.stdout.write('', () => process.exit(code)));
    });
} else {
  console.error(`beanery is not built yet: run "npm ci" in ${join(__dirname, '..')}`);
  process.exitCode = 2;
}
