// Draws the README's picture from the penguins example: `npx tsx scripts/readme-picture.ts`, after a build.
import fs from 'node:fs';
import sharp from 'sharp';
import { packageFile } from '../src/base/package.js';
import { runBuild } from '../src/engine/run.js';
import type { ClaimFigure } from '../src/paper/types.js';
import { plainText } from '../src/prose/sentence.js';
import { escapeXml } from '../src/render/files/xml.js';
import { openBrowser } from '../test/hosts/preview/browser.js';

const { paper, build } = await runBuild(packageFile('examples', 'penguins', 'manuscript.qmd'));
const figure = paper.figures[0] as ClaimFigure;
const claim = /^## C1[^]*?^```$/m.exec(paper.sections[0]!.source.text)![0];
const svg = fs.readFileSync(build!.drawn.get(figure)!.files.svg!).toString('base64');

const html = `<style>
  body { margin: 0; font: 14px/1.4 Arimo, Arial, sans-serif; color: #1b1f23; background: #fff }
  main { display: grid; grid-template-columns: 400px 40px 480px; width: max-content; padding: 20px; align-items: center }
  h2 { margin: 14px 0 4px; font-size: 13px; font-weight: normal; color: #57606a }
  pre { margin: 0; padding: 12px; font: 13px/1.45 'DejaVu Sans Mono', monospace; white-space: pre-wrap; background: #f3f5f7; border-radius: 6px }
  p { margin: 8px 0 0; font-size: 12.5px } img { width: 100% } i { font: 24px Arimo; text-align: center }
</style><main>
  <div><h2>planning/results_claims.md</h2><pre>${escapeXml(claim)}</pre>
    <h2>manuscript.qmd</h2><pre>:::figure&lt;claim=C1&gt;\n:::</pre></div>
  <i>→</i>
  <div><img src="data:image/svg+xml;base64,${svg}">
    <p><b>${escapeXml(plainText(figure.caption.lead))}</b> ${escapeXml(plainText(figure.caption.body))}</p></div>
</main>`;

const browser = await openBrowser();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 1000, height: 700, deviceScaleFactor: 2 });
  await page.setContent(html);
  const picture = await (await page.$('main'))!.screenshot();
  await sharp(picture)
    .png({ palette: true })
    .toFile(packageFile('docs', 'images', 'claim-to-figure.png'));
} finally {
  await browser.close();
}
