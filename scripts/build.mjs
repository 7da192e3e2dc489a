// Bundles src/ into dist/. One bundle starts several times faster than the hundreds of modules in it.
import { build } from 'esbuild';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = path.join(root, 'dist');

/** Packages that hold native code, find their own files on disk, or serve one rare command. */
const external = [
  '@duckdb/node-api',
  '@mathjax/*',
  '@modelcontextprotocol/sdk',
  '@sparticuz/chromium',
  'bufferutil',
  'harfbuzzjs',
  'mathjax',
  'openai',
  'sharp',
  'subset-font',
  'utf-8-validate',
];

const common = { absWorkingDir: root, bundle: true, write: false, logLevel: 'error', outdir: dist };

const forNode = {
  ...common,
  entryPoints: { figlint: 'src/hosts/cli/main.ts', index: 'src/index.ts', lint: 'src/lint.ts' },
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

/** Each `NAME.browser.ts` is a script for a page, and becomes `dist/browser/NAME.js`. */
const forPages = readdirSync(path.join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.browser.ts'))
  .map((file) => ({
    ...common,
    entryPoints: { [`browser/${path.basename(file, '.browser.ts')}`]: path.join('src', file) },
    format: 'iife',
    target: 'chrome110',
  }));

async function bundle(options) {
  const { outputFiles } = await build(options);
  // Chunks go first, so that an entry never names a file that is not there yet.
  for (const file of outputFiles.toReversed()) {
    const draft = `${file.path}.${process.pid}.tmp`;
    mkdirSync(path.dirname(file.path), { recursive: true });
    writeFileSync(draft, file.contents, { mode: file.text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(draft, file.path);
  }
}

if (process.argv.includes('--clean')) rmSync(dist, { recursive: true, force: true });
const results = await Promise.allSettled([forNode, ...forPages].map(bundle));
if (results.some((result) => result.status === 'rejected')) process.exitCode = 1;
