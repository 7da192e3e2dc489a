// Bundles src/ into dist/. One bundle starts several times faster than the hundreds of modules in it.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');

/** Packages that hold native code, find their own files on disk, or serve one rare command. */
const external = [
  '@citation-js/*',
  '@duckdb/node-api',
  '@modelcontextprotocol/sdk',
  '@puppeteer/browsers',
  '@sparticuz/chromium',
  'bufferutil',
  'chromium-bidi',
  'harfbuzzjs',
  'mathjax',
  'openai',
  'sharp',
  'utf-8-validate',
];

const common = { absWorkingDir: root, bundle: true, write: false, logLevel: 'error', outdir: dist };

const forNode = {
  ...common,
  entryPoints: { index: 'src/index.ts', lint: 'src/lint.ts' },
  platform: 'node',
  target: 'node20',
  format: 'esm',
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  external,
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
};

/** One script in ASCII, as a function that the launcher calls. Each module in it still runs only when it is needed. */
const forCommandLine = {
  ...common,
  entryPoints: ['src/hosts/cli/main.ts'],
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external,
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  define: { 'import.meta.url': 'bundleUrl' },
  // With templates spelt out, only regular expressions are left with characters beyond ASCII.
  supported: { 'dynamic-import': false, 'template-literal': false },
  // A cached script cannot import, and this package can only be imported.
  plugins: [importedLate('harfbuzzjs')],
};

function importedLate(name) {
  function setup(plugin) {
    plugin.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path: name, namespace: 'late' }));
    plugin.onLoad({ filter: /./, namespace: 'late' }, () => ({
      contents: `export function then(resolve, reject) { importLate('${name}').then(resolve, reject); }`,
    }));
  }
  return { name, setup };
}

/** Each `NAME.browser.ts` is a script for a page, and becomes `dist/browser/NAME.js`. */
const forPages = readdirSync(path.join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.browser.ts'))
  .map((file) => ({
    ...common,
    entryPoints: { [`browser/${path.basename(file, '.browser.ts')}`]: path.join('src', file) },
    format: 'iife',
    target: 'chrome110',
  }));

function write(file, contents) {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(draft, contents, { mode: path.basename(file) === 'figlint.js' ? 0o755 : 0o644 });
  renameSync(draft, file);
}

async function bundle(options) {
  const { outputFiles } = await build(options);
  // Chunks go first, so that an entry never names a file that is not there yet.
  for (const file of outputFiles.toReversed()) write(file.path, file.contents);
}

async function bundleCommandLine() {
  const [{ text }] = (await build(forCommandLine)).outputFiles;
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = text
    .replace(/^#!.*/, '')
    .replace(/\\\\|\\?([\u0080-\uffff])/g, (all, unit) => (unit ? escaped(unit) : all));
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 32);
  const script = `(function (require, bundleUrl, importLate) {'use strict';${code}\n}) // ${hash}\n`;
  write(path.join(dist, 'cli.cjs'), script);
  write(path.join(dist, 'cli.hash'), hash);
  write(path.join(dist, 'figlint.js'), readFileSync(path.join(root, 'scripts', 'launcher.mjs')));
}

/** Lints an example, so that the launcher can keep the compiled code. Without that, figlint only starts slower. */
function warm() {
  const lint = [path.join(dist, 'figlint.js'), path.join(root, 'examples', 'gallery')];
  spawnSync(process.execPath, [...lint, path.join(root, 'examples', 'penguins')], {
    env: { ...process.env, FIGLINT_WARM_CODE: '1' },
  });
}

const isRelease = process.argv.includes('--clean');
if (isRelease) rmSync(dist, { recursive: true, force: true });
const results = await Promise.allSettled([bundleCommandLine(), ...[forNode, ...forPages].map(bundle)]);
if (results.some((result) => result.status === 'rejected')) process.exitCode = 1;
else if (isRelease || process.argv.includes('--warm')) warm();
