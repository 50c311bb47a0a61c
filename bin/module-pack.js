// The built modules in one file, each with its V8 bytecode, so that a start neither searches for them nor parses them.
// Layout: the index's length (4 bytes), the index as JSON, then each module's bytecode and source.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join, posix, sep } = require('node:path');
const { Script } = require('node:vm');

const BUILD = join(__dirname, '..', '.build');
const PACK = join(BUILD, 'modules.pack');
/** Marks an import that the pack has resolved to one of its own modules. */
const PACKED = '#';

function writePack() {
  const { setFlagsFromString } = require('node:v8');
  const files = fs.readdirSync(BUILD, { recursive: true }).filter((file) => file.endsWith('.js'));
  const names = new Set(files.map((file) => file.replaceAll(sep, '/').slice(0, -'.js'.length)));
  const index = {};
  const chunks = [];
  let offset = 0;
  for (const name of names) {
    const linked = fs
      .readFileSync(join(BUILD, `${name}.js`), 'utf8')
      .replace(/require\("(\.[^"]*)"\)/g, (call, path) => {
        const other = posix.join(posix.dirname(name), path);
        return names.has(other) ? `require("${PACKED}${other}")` : call;
      });
    const source = `(function (exports, require, module, __filename, __dirname) {${linked}\n})`;
    // V8 would leave inner functions for their first call. It accepts bytecode only under the flags that wrote it.
    setFlagsFromString('--no-lazy');
    const script = new Script(source, { filename: `beanery/${name}.js` });
    setFlagsFromString('--lazy');
    const parts = [script.createCachedData(), Buffer.from(source)];
    index[name] = [offset, parts[0].length, parts[1].length];
    chunks.push(...parts);
    offset += parts[0].length + parts[1].length;
  }
  const head = Buffer.from(`....${JSON.stringify(index)}`);
  head.writeUInt32LE(head.length);
  fs.writeFileSync(`${PACK}.new`, Buffer.concat([head, ...chunks]));
  fs.renameSync(`${PACK}.new`, PACK);
}

/** Loads a built module, from the pack if there is one. Bytecode of another Node is passed over for the source. */
function loadBuilt(entry) {
  if (!fs.existsSync(PACK)) return require(join(BUILD, entry));
  const pack = fs.openSync(PACK);
  let buffer = Buffer.allocUnsafeSlow(128 * 1024);
  const read = (position, length) => {
    if (length > buffer.length) buffer = Buffer.allocUnsafeSlow(length);
    fs.readSync(pack, buffer, 0, length, position);
    return buffer;
  };
  const start = read(0, 4).readUInt32LE();
  const index = JSON.parse(read(0, start).toString('utf8', 4, start));
  const modules = new Map();

  const load = (name) => {
    if (modules.has(name)) return modules.get(name).exports;
    const filename = `${BUILD}${sep}${name.replaceAll('/', sep)}.js`;
    // Sharing Node's cache keeps one copy of each module, whoever asks for it.
    if (require.cache[filename]) return require.cache[filename].exports;
    const [offset, codeLength, sourceLength] = index[name];
    const bytes = read(start + offset, codeLength + sourceLength);
    const source = bytes.toString('utf8', codeLength, codeLength + sourceLength);
    const script = new Script(source, { filename, cachedData: bytes.subarray(0, codeLength) });
    const module = { id: filename, filename, loaded: true, exports: {} };
    modules.set(name, (require.cache[filename] = module));
    const requireFrom = (specifier) => {
      if (specifier.startsWith(PACKED)) return load(specifier.slice(PACKED.length));
      if (specifier.startsWith('node:')) return require(specifier);
      const other = specifier.startsWith(BUILD) && specifier.slice(BUILD.length + 1).replaceAll(sep, '/');
      return other && Object.hasOwn(index, other) ? load(other) : createRequire(filename)(specifier);
    };
    requireFrom.resolve = (specifier) => createRequire(filename).resolve(specifier);
    try {
      script.runInThisContext()(module.exports, requireFrom, module, filename, dirname(filename));
    } catch (error) {
      modules.delete(name);
      delete require.cache[filename];
      throw error;
    }
    return module.exports;
  };
  return load(entry);
}

module.exports = { BUILD, PACK, loadBuilt, writePack };
