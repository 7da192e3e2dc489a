#!/usr/bin/env node
// This becomes dist/figlint.js. It runs dist/cli.cjs from V8's code cache, which spares most of a short run's
// parsing and compiling. `npm run build` leaves a cache of what a lint runs. The first `figlint build` leaves a
// fuller one among the user's caches, which also serves a Node other than the one that built the package.
const builtin = (name) => process.getBuiltinModule(name);
const [fs, path, { Script }] = ['fs', 'path', 'vm'].map(builtin);

// In a run this short, eager optimising and a small young heap cost more than they save. Other versions of V8 have
// other flags. Node's own modules are loaded first, since a change of flags voids their code cache.
if (process.versions.v8.startsWith('11.3.')) {
  for (const name of ['child_process', 'crypto', 'os', 'zlib']) builtin(name);
  builtin('v8').setFlagsFromString(
    '--interrupt-budget=800000 --wasm-tiering-budget=500000000 --semi-space-growth-factor=16',
  );
}

const file = builtin('url').fileURLToPath(new URL('cli.cjs', import.meta.url));
const source = fs.readFileSync(file, 'latin1');
const home =
  process.env.XDG_CACHE_HOME ||
  process.env.LOCALAPPDATA ||
  (process.env.HOME && path.join(process.env.HOME, '.cache'));
const shipped = `${file}.cache`;
const own =
  home && path.isAbsolute(home)
    ? path.join(home, 'figlint', `code-${process.version}-${process.arch}`)
    : undefined;

const sealLength = 128;

/** V8 checks neither the source nor the cache, and may crash on a wrong one. The source ends in its own hash. */
function sealOf(data) {
  return `${source.slice(-33)}${process.versions.v8} ${process.arch} ${builtin('zlib').crc32(data)}`.padEnd(
    sealLength,
  );
}

function read(cache) {
  try {
    if (process.getuid && cache === own && fs.statSync(cache).uid !== process.getuid()) return undefined;
    const bytes = fs.readFileSync(cache);
    const data = bytes.subarray(sealLength);
    return bytes.toString('latin1', 0, sealLength) === sealOf(data) ? data : undefined;
  } catch {
    return undefined;
  }
}

function write(cache, data) {
  const draft = `${cache}.${process.pid}.tmp`;
  try {
    fs.mkdirSync(path.dirname(cache), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, Buffer.concat([Buffer.from(sealOf(data)), data]));
    fs.renameSync(draft, cache);
  } catch {
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

const isWarming = process.env.FIGLINT_WARM_CODE === '1';
const isBuild = process.argv[2] === 'build';
const fuller = isBuild ? read(own) : undefined;
// The shipped cache is the smaller, and so the faster where it will do.
const cachedData = isWarming ? undefined : (fuller ?? read(shipped) ?? read(own));
const script = new Script(source, { filename: file, cachedData });
const stale = isWarming ? shipped : isBuild && (!fuller || script.cachedDataRejected) && own;
if (stale) process.on('exit', () => write(stale, script.createCachedData()));
script.runInThisContext()(builtin('module').createRequire(file), import.meta.url, (name) => import(name));
