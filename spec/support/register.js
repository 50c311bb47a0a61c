// Specs are TypeScript and import from lib; they get the built modules, which are the ones that the catalogue loads.
'use strict';
const Module = require('node:module');
const { dirname, join, resolve, sep } = require('node:path');

process.setSourceMapsEnabled(true);
require('../../bin/typescript-hook.js');

const root = join(__dirname, '..', '..');
const lib = join(root, 'lib');
const resolveFilename = Module._resolveFilename;

Module._resolveFilename = function (request, parent, ...rest) {
  const path = request.startsWith('.') && parent?.filename ? resolve(dirname(parent.filename), request) : '';
  const isLib = path === lib || path.startsWith(lib + sep);
  const built = request === 'beanery' ? join(root, '.build', 'api.js') : join(root, '.build', path.slice(root.length));
  return resolveFilename.call(this, isLib || request === 'beanery' ? built : request, parent, ...rest);
};
