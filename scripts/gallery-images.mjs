// Writes the pictures of docs/charts.md from the gallery. Run it after a build, whenever the look of a chart changes.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = path.join(root, 'docs', 'images', 'gallery');
const command = ['dist/figlint.js', 'build', 'examples/gallery/manuscript.qmd', '--format', 'json'];
const { figures } = JSON.parse(execFileSync(process.execPath, command, { cwd: root, encoding: 'utf8' }));

/** 90 mm at 300 dpi. */
const columnPixels = 1063;

fs.rmSync(folder, { recursive: true, force: true });
fs.mkdirSync(folder, { recursive: true });
for (const { claims, files } of figures) {
  const file = path.join(root, files.png);
  // A diagram that is narrower than a column is shown in one, at the scale of the others.
  const margin = Math.max(0, Math.round((columnPixels - (await sharp(file).metadata()).width) / 2));
  const framed = await sharp(file).extend({ left: margin, right: margin, background: 'white' }).toBuffer();
  await sharp(framed)
    .resize({ width: 760 })
    .png({ colours: 128, dither: 0, effort: 10 })
    .toFile(path.join(folder, `${claims[0]}.png`));
}
