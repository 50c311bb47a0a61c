// The built modules in one file, each with its V8 bytecode, so that a start neither searches for them nor parses them.
// Layout: the index's length (4 bytes), the index as JSON, then each module's source and bytecode.
'use strict';
const fs = require('node:fs');
const { createRequire } = require('node:module');
const { dirname, join, posix } = require('node:path');
const { Script } = require('node:vm');

const BUILD = join(__dirname, '..', '.build');
const PACK = join(BUILD, 'modules.pack');

function writePack() {
  const { setFlagsFromString } = require('node:v8');
  const index = {};
  const chunks = [];
  let offset = 0;
  for (const name of fs.readdirSync(BUILD, { recursive: true }).filter((file) => file.endsWith('.js'))) {
    const source = `(function (exports, require, module, __filename, __dirname) {${fs.readFileSync(join(BUILD, name), 'utf8')}\n})`;
    // V8 would leave inner functions for their first call. It accepts bytecode only under the flags that wrote it.
    setFlagsFromString('--no-lazy');
    const script = new Script(source, { filename: `beanery/${name.replaceAll('\\', '/')}` });
    setFlagsFromString('--lazy');
    const parts = [Buffer.from(source), script.createCachedData()];
    index[name.replaceAll('\\', '/').slice(0, -'.js'.length)] = [offset, parts[0].length, parts[1].length];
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
  const read = (position, length) => {
    const bytes = Buffer.allocUnsafeSlow(length);
    fs.readSync(pack, bytes, 0, length, position);
    return bytes;
  };
  const start = read(0, 4).readUInt32LE();
  const index = JSON.parse(read(4, start - 4).toString());

  const load = (name) => {
    const filename = join(BUILD, `${name}.js`);
    // Sharing Node's cache keeps one copy of each module, whoever asks for it.
    if (require.cache[filename]) return require.cache[filename].exports;
    const [offset, sourceLength, codeLength] = index[name];
    const bytes = read(start + offset, sourceLength + codeLength);
    const script = new Script(bytes.toString('utf8', 0, sourceLength), {
      filename,
      cachedData: bytes.subarray(sourceLength),
    });
    const module = (require.cache[filename] = { id: filename, filename, loaded: true, exports: {} });
    const requireFrom = (specifier) => {
      if (specifier.startsWith('node:')) return require(specifier);
      const inBuild = specifier.startsWith(BUILD) ? specifier.slice(BUILD.length + 1).replaceAll('\\', '/') : '';
      const other = (specifier.startsWith('.') ? posix.join(posix.dirname(name), specifier) : inBuild).replace(
        /\.js$/,
        '',
      );
      return Object.hasOwn(index, other) ? load(other) : createRequire(filename)(specifier);
    };
    requireFrom.resolve = (specifier) => createRequire(filename).resolve(specifier);
    try {
      script.runInThisContext()(module.exports, requireFrom, module, filename, dirname(filename));
    } catch (error) {
      delete require.cache[filename];
      throw error;
    }
    return module.exports;
  };
  return load(entry);
}

module.exports = { BUILD, loadBuilt, writePack };
