#!/usr/bin/env node
// Builds lib into .build, installing the dependencies first in a fresh clone.
// With --types it is a full build: it adds the type declarations and the module pack.
'use strict';
const { execFileSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { PACK, writePack } = require('./module-pack.js');

const root = join(__dirname, '..');
const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { cwd: root, stdio: 'inherit' });

try {
  if (!existsSync(join(root, 'node_modules', '@swc', 'core'))) {
    if (!process.env.npm_execpath) throw new Error('the dependencies are missing: run "npm ci" first');
    run(process.env.npm_execpath, 'ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund');
  }
  require('./typescript-hook.js');
  require('../lib/compiler/catalogue/build.ts').build(root);
  // A build that changes anything removes the pack.
  if (process.argv.includes('--types') && !existsSync(PACK)) {
    const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin', 'tsc');
    run(tsc, '--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', '.build');
    writePack();
  }
} catch (error) {
  console.error(error.at ? `${error.at.file}:${error.at.line}:${error.at.column}: ${error.message}` : error);
  process.exitCode = 1;
}
