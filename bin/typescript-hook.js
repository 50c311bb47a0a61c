// Lets require() run TypeScript: the builder before there is a build, and the tests.
'use strict';
const { readFileSync } = require('node:fs');
const options = require('../lib/compiler/typescript/swc-options.json');

require.extensions['.ts'] = (module, filename) => {
  const { transformSync } = require('@swc/core');
  const { code } = transformSync(readFileSync(filename, 'utf8'), { ...options, filename, sourceMaps: 'inline' });
  module._compile(code, filename);
};
